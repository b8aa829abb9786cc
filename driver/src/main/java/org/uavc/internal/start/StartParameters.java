package org.uavc.internal.start;

import java.util.List;
import java.util.SplittableRandom;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;

/**
 * The choices that tell one start from another.
 *
 * @param thrift 0 for the boldest pace that the budget allows, 1 for the cheapest
 * @param turn the part of the acceleration limit to circle with
 * @param reach the part of the way to its stations that a UAV goes
 * @param ease how widely corners are rounded
 * @param orbits whether UAVs without appointments fly circles instead of tours
 */
record StartParameters(double thrift, double turn, double reach, double ease, boolean orbits) {
  /** Returns the temper of start number index, from 0. The first ones are the most usual. */
  static StartParameters of(
      int index, Mission mission, List<FlightEnvelope> envelopes, SplittableRandom random) {
    boolean costly = mission.goal().minimizes() || mission.goal() == Goal.MAX_EFFICIENCY;
    boolean lean =
        costly || envelopes.stream().anyMatch(envelope -> envelope.isLean(mission.duration()));
    return new StartParameters(
        costly ? 1 - 0.3 * random.nextDouble() * (index % 2) : 0,
        lean && index > 0 ? 0.9 * Math.pow(costly ? 0.1 : 0.6, random.nextDouble()) : 0.8,
        index < 2 || (!costly && index % 8 != 5) ? 1 : 0.3 + 0.7 * random.nextDouble(),
        index % 3 == 2 ? 0.5 : 1,
        lean ? index % 3 != 0 : index % 8 == 7);
  }
}
