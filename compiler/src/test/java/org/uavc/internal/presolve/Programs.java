package org.uavc.internal.presolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

/** Missions of four slots that are about their variables alone. */
final class Programs {
  private Programs() {}

  /** Lines are split at ";". */
  static Model model(String variables, String rules, String objective) {
    String text =
        """
        horizon { duration = 4 s; slot = 1 s }
        channel free_space { gain_at_1m = -60 dB; noise = -110 dBm }
        uav u { altitude = 100 m }
        site k at (0 m, 0 m)
        %s
        constraints all { speed <= 9 m/s; %s }
        %s
        """
            .formatted(variables.replace("; ", "\n"), rules, objective);
    return new Model(MissionLoader.parse(text, "m.uav", Path.of("."), Map.of()));
  }

  /** Returns the iterate that hovers over the site, with its variables at their first values. */
  static Iterate hovering(Model model) {
    return model.flying(List.of(Spline.along(time -> Vec.ZERO, 4, 1)));
  }
}
