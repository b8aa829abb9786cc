package org.uavc.internal.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** Small missions and flights for tests. */
public final class Samples {
  /** Two multirotors, a and b, and two stations 400 m apart, over ten slots of a second. */
  public static final String PAIR =
      """
      uav a, b: quad { altitude = 100 m }
      station west at (0 m, 0 m)
      station east at (400 m, 0 m)
      """;

  /** The airframe {@code heavy}: the usual multirotor with a mass of 2 kg, so that it can climb. */
  public static final String HEAVY =
      """
      airframe heavy: rotary_wing {
        blade_power = 79.86 W; induced_power = 88.63 W; tip_speed = 120 m/s; mass = 2 kg
        induced_velocity = 4.03 m/s; drag_ratio = 0.6; air_density = 1.225 kg/m^3
        solidity = 0.05; disc_area = 0.503 m^2
      }
      """;

  private static final String COMMON =
      """
      channel free_space { gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 1 MHz }
      airframe glider: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }
      airframe quad: rotary_wing {
        blade_power = 79.86 W; induced_power = 88.63 W; tip_speed = 120 m/s
        induced_velocity = 4.03 m/s; drag_ratio = 0.6; air_density = 1.225 kg/m^3
        solidity = 0.05; disc_area = 0.503 m^2
      }
      """;

  /** In place of a station's index: the UAV serves nobody. */
  public static final int IDLE = -1;

  /** What a UAV does at its least altitude in whole slots. A test may damage the arrays. */
  public record LevelFlight(
      Vec[] position, Vec[] velocity, Vec[] acceleration, double[] power, int[] serves) {}

  private Samples() {}

  /** Returns a mission with the usual channel and the airframes {@code glider} and {@code quad}. */
  public static Mission parse(String text) {
    return MissionLoader.parse(COMMON + HEAVY + text, "test.uav", Path.of("."), Map.of());
  }

  /** Returns a mission of one-second slots at up to 50 m/s and 0.1 W; rules are split at ";". */
  public static Mission mission(int seconds, String declarations, String rules, String objective) {
    return parse(
        "horizon { duration = "
            + seconds
            + " s; slot = 1 s }\n"
            + declarations
            + "\nconstraints rules {\nspeed <= 50 m/s\npower <= 0.1 W\n"
            + rules.replace("; ", "\n")
            + "\n}\n"
            + objective
            + "\n");
  }

  /** Returns a flight that obeys the laws of motion, and serves at 0.1 W unless it is idle. */
  public static LevelFlight fly(
      Mission mission,
      Vec start,
      Vec initial,
      IntFunction<Vec> steering,
      IntUnaryOperator station) {
    int slots = mission.slots();
    double slot = mission.slot();
    LevelFlight flight =
        new LevelFlight(
            new Vec[slots + 1],
            new Vec[slots + 1],
            new Vec[slots],
            new double[slots],
            new int[slots]);
    flight.position()[0] = start;
    flight.velocity()[0] = initial;
    for (int n = 0; n < slots; n++) {
      flight.acceleration()[n] = steering.apply(n);
      flight.velocity()[n + 1] = flight.velocity()[n].plus(slot, flight.acceleration()[n]);
      flight.position()[n + 1] =
          flight.position()[n].plus(slot / 2, flight.velocity()[n].plus(flight.velocity()[n + 1]));
      flight.serves()[n] = station.applyAsInt(n);
      flight.power()[n] = flight.serves()[n] == IDLE ? 0 : 0.1;
    }
    return flight;
  }

  /** Returns a straight flight that serves one station throughout. */
  public static LevelFlight cruise(Mission mission, Vec start, Vec velocity, int station) {
    return fly(mission, start, velocity, n -> Vec.ZERO, n -> station);
  }

  /** Returns one flight for each UAV as decisions. */
  public static Decisions decisions(Mission mission, List<LevelFlight> flights) {
    List<Trajectory> paths = new ArrayList<>();
    List<Transmission> sent = new ArrayList<>();
    for (LevelFlight it : flights) {
      int uav = paths.size();
      paths.add(
          new Trajectory(
              lift(it.position(), mission.uavs().get(uav).lowest()),
              lift(it.velocity(), 0),
              lift(it.acceleration(), 0)));
      for (int n = 0; n < it.serves().length; n++) {
        if (it.serves()[n] != IDLE) {
          sent.add(new Transmission(n, 0, 1, uav, it.serves()[n], it.power()[n]));
        }
      }
    }
    return new Decisions(mission.slot(), paths, sent, List.of());
  }

  /** Returns the verifier's verdict on one flight for each UAV. */
  public static Verdict check(Mission mission, List<LevelFlight> flights) {
    return Verifier.check(mission, decisions(mission, flights));
  }

  /** Returns a path in three dimensions that obeys the laws of motion. */
  public static Trajectory path(
      int slots, double slot, Vec3 start, Vec3 initial, IntFunction<Vec3> steering) {
    Trajectory path = new Trajectory(new Vec3[slots + 1], new Vec3[slots + 1], new Vec3[slots]);
    path.position()[0] = start;
    path.velocity()[0] = initial;
    for (int n = 0; n < slots; n++) {
      path.acceleration()[n] = steering.apply(n);
      path.velocity()[n + 1] = path.velocity()[n].plus(slot, path.acceleration()[n]);
      path.position()[n + 1] =
          path.position()[n].plus(slot / 2, path.velocity()[n].plus(path.velocity()[n + 1]));
    }
    return path;
  }

  /** Returns ten one-second slots of hovering 100 m above a point on the x axis. */
  public static Trajectory hover(double east) {
    return path(10, 1, new Vec3(east, 0, 100), Vec3.ZERO, n -> Vec3.ZERO);
  }

  /** Verifies decisions, and returns their plan. */
  public static Plan plan(Mission mission, Decisions decisions) {
    return Plans.assemble(mission, decisions, Plan.Status.CONVERGED, null, noSearch());
  }

  private static Vec3[] lift(Vec[] vectors, double z) {
    return Arrays.stream(vectors).map(it -> Vec3.of(it, z)).toArray(Vec3[]::new);
  }

  /** Returns the record of a search that never ran. */
  public static Run noSearch() {
    Run.Stage idle = new Run.Stage("none", 0, 0, 0, 0, 0);
    return new Run("none", 1, 1, 0, idle, idle, List.of(), 1, List.of(), List.of());
  }

  /** Audits a plan, where any scheme holds a and b above the two stations of {@link #PAIR}. */
  public static Verdict audit(Mission mission, StatedPlan plan) {
    return Audit.check(mission, plan, (held, scheme, seed) -> List.of(hover(0), hover(400)));
  }
}
