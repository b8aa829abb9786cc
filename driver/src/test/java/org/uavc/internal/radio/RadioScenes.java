package org.uavc.internal.radio;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.motion.Spline;

/** Missions for the tests of the radio and the schedule. Their UAVs have no airframe. */
public final class RadioScenes {
  /** At 0.1 W from 100 m overhead, this channel gives an SNR of 1000. */
  public static final String FREE_SPACE =
      "channel free_space { gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 1 MHz }\n";

  public static final String CITY =
      """
      channel air_to_ground {
        frequency = 2 GHz; noise = -100 dBm; bandwidth = 1 MHz; gap = 3 dB
        a = 9.61; b = 0.16; los_loss = 1 dB; nlos_loss = 20 dB
      }
      """;

  public static final String RICIAN =
      """
      channel formula {
        gain = 1e-6 * (range / 1 m)^-2.2 / (1 + exp(4.3 - 6.1 * sin(elevation)))
        noise = -110 dBm; bandwidth = 1 MHz
      }
      """;

  /** The rate of a lone link at an SNR of 1000. */
  public static final double OVERHEAD = Math.log(1001) / Math.log(2);

  private RadioScenes() {}

  public static String pathLoss(double exponent) {
    return "channel path_loss { gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 1 MHz; gap = 2 dB; exponent = %s }\n"
        .formatted(exponent);
  }

  public static Mission mission(String text) {
    return MissionLoader.parse(text, "scene.uav", Path.of("."), Map.of());
  }

  /** Returns stations g0, g1 and so on in a row. */
  public static String stations(int count, double spacing) {
    return IntStream.range(0, count)
        .mapToObj(k -> "station g" + k + " at (" + k * spacing + " m, 0 m)\n")
        .collect(Collectors.joining());
  }

  /**
   * Returns UAVs that hover in silence over the first stations, one each, through slots of 1 s. The
   * text has the stations, the power limit and the objective.
   */
  public static Iterate hovering(int uavs, int slots, String text) {
    Mission mission =
        mission(
            FREE_SPACE
                + "horizon { duration = %d s; slot = 1 s }\n".formatted(slots)
                + "uav u[%d] { altitude = 100 m }\n".formatted(uavs)
                + "constraints flight { speed <= 20 m/s }\n"
                + text);
    List<Spline> paths =
        mission.stations().stream()
            .limit(uavs)
            .map(station -> Spline.along(time -> station.position(), slots, 1))
            .toList();
    return new Model(mission).flying(paths);
  }
}
