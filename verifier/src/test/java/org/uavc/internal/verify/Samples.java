package org.uavc.internal.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Vec;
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

  private Samples() {}

  /** Returns a mission with the usual channel and the airframes {@code glider} and {@code quad}. */
  public static Mission parse(String text) {
    return MissionLoader.parse(COMMON + text, "test.uav", Path.of("."), Map.of());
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
  public static Sortie fly(
      Mission mission,
      Vec start,
      Vec initial,
      IntFunction<Vec> steering,
      IntUnaryOperator station) {
    int slots = mission.slots();
    double slot = mission.slot();
    Sortie sortie =
        new Sortie(
            new Vec[slots + 1],
            new Vec[slots + 1],
            new Vec[slots],
            new double[slots],
            new int[slots]);
    sortie.position()[0] = start;
    sortie.velocity()[0] = initial;
    for (int n = 0; n < slots; n++) {
      sortie.acceleration()[n] = steering.apply(n);
      sortie.velocity()[n + 1] = sortie.velocity()[n].plus(slot, sortie.acceleration()[n]);
      sortie.position()[n + 1] =
          sortie.position()[n].plus(slot / 2, sortie.velocity()[n].plus(sortie.velocity()[n + 1]));
      sortie.serves()[n] = station.applyAsInt(n);
      sortie.power()[n] = sortie.serves()[n] == Sortie.IDLE ? 0 : 0.1;
    }
    return sortie;
  }

  /** Returns a straight flight that serves one station throughout. */
  public static Sortie cruise(Mission mission, Vec start, Vec velocity, int station) {
    return fly(mission, start, velocity, n -> Vec.ZERO, n -> station);
  }

  /** Returns the record of a search that never ran. */
  public static Run noSearch() {
    Run.Stage idle = new Run.Stage("none", 0, 0, 0, 0, 0);
    return new Run("none", 1, 1, 0, idle, idle, List.of(), 1, List.of(), List.of());
  }
}
