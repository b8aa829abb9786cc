package org.uavc.internal.joint;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uavc.backend.Backend;
import org.uavc.backend.Backends;
import org.uavc.backend.Solver;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.search.Settings;
import org.uavc.ir.ConicProgram;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** Small missions and settings for the tests of the method and its lowerings. */
public final class Scenes {
  public static final Backend SPARSE = Backends.named("sparse");

  public static final String PHYSICS =
      """
      channel free_space { gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 1 MHz }
      airframe wing: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }
      airframe quad: rotary_wing {
        blade_power = 79.86 W; induced_power = 88.63 W; tip_speed = 120 m/s; induced_velocity = 4.03 m/s
        drag_ratio = 0.6; air_density = 1.225 kg/m^3; solidity = 0.05; disc_area = 0.503 m^2
      }
      """;

  /** A mission that none of the simple plans solves. */
  public static final String DETOUR =
      """
      horizon { duration = 60 s; slot = 1 s }
      uav u: quad { altitude = 100 m }
      zone wall = rectangle((-100 m, -20 m), (100 m, 20 m))
      constraints all { speed <= 20 m/s; position outside wall; position == (0 m, -99 m) at start; position == (0 m, 99 m) at end }
      minimize sum(energy)
      """;

  private Scenes() {}

  /** Reads a mission that may use the airframes wing and quad. Its line numbers are its own. */
  public static Mission mission(String text) {
    return MissionLoader.parse(text + PHYSICS, "scene.uav", Path.of("."), Map.of());
  }

  public static Settings settings(Backend convex, @Nullable Integer starts, int threads) {
    return settings(convex, starts, threads, () -> false);
  }

  static Settings settings(
      Backend convex, @Nullable Integer starts, int threads, BooleanSupplier cancelled) {
    return new Settings(
        "joint",
        EnergyRule.INTEGRAL,
        SPARSE,
        convex,
        1,
        starts,
        Settings.DEFAULT_TOLERANCE,
        null,
        threads,
        progress -> {},
        cancelled);
  }

  /** Returns the sparse backend, with a watcher that sees each program before it is solved. */
  public static Backend watched(Consumer<ConicProgram> watcher) {
    return new Backend() {
      @Override
      public Info info() {
        return SPARSE.info();
      }

      @Override
      public Solver newSolver() {
        Solver solver = SPARSE.newSolver();
        return (program, request) -> {
          watcher.accept(program);
          return solver.solve(program, request);
        };
      }
    };
  }

  public static Run noRun() {
    Run.Stage idle = new Run.Stage("none", 0, 0, 0, 0, 0);
    return new Run("none", 0, 0, 0, idle, idle, List.of(), 0, List.of(), List.of());
  }

  public static Plan plan(String text) {
    return Planner.plan(mission(text), settings(SPARSE, 2, 1));
  }
}
