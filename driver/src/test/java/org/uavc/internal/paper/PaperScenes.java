package org.uavc.internal.paper;

import org.uavc.internal.joint.Scenes;
import org.uavc.internal.mission.Mission;

/** Small missions of the paper's kind. */
final class PaperScenes {
  /** Two multirotors, and two stations 400 m apart. */
  static final String PAIR =
      """
      uav a, b: quad { altitude = 100 m }
      station west at (0 m, 0 m)
      station east at (400 m, 0 m)
      """;

  private PaperScenes() {}

  /** Returns a mission of one-second slots at up to 50 m/s and 0.1 W. */
  static Mission mission(int seconds, String declarations, String rules, String objective) {
    return Scenes.mission(
        """
        horizon { duration = %d s; slot = 1 s }
        %s
        constraints rules { speed <= 50 m/s; power <= 0.1 W; %s }
        %s
        """
            .formatted(seconds, declarations, rules, objective));
  }
}
