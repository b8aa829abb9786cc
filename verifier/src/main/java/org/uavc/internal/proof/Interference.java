package org.uavc.internal.proof;

import java.util.List;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.physics.Radio;

/**
 * A ceiling on the sum rate of links that share the band.
 *
 * <p>Wherever a UAV is at altitude H, its signal at one station is at most ρ = ((D + √(D² +
 * 4H²))/2H)² times that at another D away. With the widest D and the lowest H, the links thus do no
 * better than a symmetric network with cross gain 1/ρ, in which the sum rate is greatest with each
 * link either silent or at full power ("Maximizing the sum rate in symmetric networks of
 * interfering links").
 *
 * @param leak 1/ρ
 */
record Interference(double leak) {
  static Interference of(Mission mission) {
    double widest = 0;
    List<Station> stations = mission.stations();
    for (int k = 0; k < stations.size(); k++) {
      for (int other = 0; other < k; other++) {
        widest =
            Math.max(widest, stations.get(k).position().distance(stations.get(other).position()));
      }
    }
    double lowest = mission.uavs().stream().mapToDouble(Uav::altitude).min().orElseThrow();
    return new Interference(Math.pow(2 * lowest / (widest + Math.hypot(widest, 2 * lowest)), 2));
  }

  /** Returns the most that some links carry together, if none gets a stronger signal in W. */
  double sumRate(Channel channel, int links, double signal) {
    double best = 0;
    for (int on = 1; on <= links; on++) {
      best = Math.max(best, on * Radio.rate(channel, signal, (on - 1) * leak * signal));
    }
    return best;
  }
}
