package org.uavc.internal.planner;

import java.nio.file.Path;
import java.util.Map;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;

/** Missions for the planner's tests, on the examples' airframes and the usual channel. */
final class SmallMissions {
  /** Two multirotors and two stations. */
  static final String PAIR =
      "uav a, b: quad { altitude = 100 m }\nstation west at (0 m, 0 m)\nstation east at (400 m, 0 m)\n";

  private SmallMissions() {}

  static Mission parse(String text) {
    String common =
        """
        import "parts/airframes.uav"
        channel free_space { gain_at_1m = -60 dB; noise = -110 dBm; bandwidth = 1 MHz }
        """;
    return MissionLoader.parse(common + text, "test.uav", Path.of("../examples"), Map.of());
  }

  /** Returns a mission in slots of a second, at up to 50 m/s and 0.1 W. */
  static Mission mission(int seconds, String declarations, String rules, String objective) {
    return parse(
        """
        horizon { duration = %d s; slot = 1 s }
        %s
        constraints rules {
        speed <= 50 m/s
        power <= 0.1 W
        %s
        }
        %s
        """
            .formatted(seconds, declarations, rules.replace("; ", "\n"), objective));
  }
}
