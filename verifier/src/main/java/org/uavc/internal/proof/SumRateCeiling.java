package org.uavc.internal.proof;

import java.util.List;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.physics.Radio;

/**
 * A ceiling on the sum rate of links that share the band.
 *
 * <p>Wherever a UAV is at altitude H, its range to one station is at most r = (D + √(D² + 4H²))/2H
 * times that to another D away, so its signals there differ at most by ρ = r to the path-loss
 * exponent. With the widest D and the lowest H, the links thus do no better than a symmetric
 * network with cross gain 1/ρ, in which the sum rate is greatest with each link either silent or at
 * full power ("Maximizing the sum rate in symmetric networks of interfering links").
 *
 * @param leak 1/ρ; 0 where the argument does not apply, as if nothing interfered
 */
record SumRateCeiling(double leak) {
  /**
   * Accepts a downlink on one band, under a power law without a gap, to still ground stations. A
   * channel that buildings block is no such law: a wall may shut out the interference alone.
   */
  static SumRateCeiling of(Mission mission) {
    List<Station> stations = mission.stations();
    if (!(mission.channel().propagation() instanceof Propagation.PowerLaw law)
        || mission.uavs().size() == 1
        || mission.channel().gap() != 1
        || mission.access().uplink()
        || mission.access().separateBands()
        || stations.stream().anyMatch(it -> it.track().moves() || it.track().at(0).z() != 0)) {
      return new SumRateCeiling(0);
    }
    List<Vec> places = stations.stream().map(Station::position).toList();
    double widest = 0;
    for (int k = 0; k < places.size(); k++) {
      for (int other = 0; other < k; other++) {
        widest = Math.max(widest, places.get(k).distance(places.get(other)));
      }
    }
    double lowest = mission.uavs().stream().mapToDouble(Uav::lowest).min().orElseThrow();
    return new SumRateCeiling(
        lowest > 0
            ? Math.pow(2 * lowest / (widest + Math.hypot(widest, 2 * lowest)), law.exponent())
            : 0);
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
