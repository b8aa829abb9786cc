package org.uavc.internal.verify;

import java.nio.file.Path;
import java.util.Map;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;

/** Missions of ten seconds with a wall 20 cm thick and 120 m high, from 104 m east on. */
public final class TownSamples {
  /** At 0.1 W, a link of 100 m has an SNR of 1,000 in sight, and of 10 out of it. */
  public static final String SHADOWED = "free_space { gain_at_1m = -60 dB; blocked_loss = 20 dB";

  public static final String WALL =
      "building wall = prism(rectangle((104 m, -500 m), (104.2 m, 500 m)), 120 m)";

  private TownSamples() {}

  /** Takes a channel without its noise and closing brace, and rules that are split at ";". */
  public static Mission mission(Path folder, String channel, String declarations, String rules) {
    return MissionLoader.parse(
        "horizon { duration = 10 s; slot = 1 s }\nchannel "
            + channel
            + "; noise = -110 dBm }\n"
            + Samples.HEAVY
            + declarations
            + "\nconstraints rules {\nspeed <= 50 m/s\npower <= 0.1 W\n"
            + rules.replace("; ", "\n")
            + "\n}\nmaximize sum(rate)\n",
        "test.uav",
        folder,
        Map.of());
  }

  public static Mission mission(String declarations, String rules) {
    return mission(Path.of("."), SHADOWED, declarations, rules);
  }
}
