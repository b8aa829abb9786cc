package org.uavc.internal.start;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;

/**
 * A stretch of one UAV's flight between two appointments, in which it is free to visit stations.
 *
 * @param from null if it may start anywhere
 * @param to null if it may end anywhere
 * @param loop whether it has no fixed ends but must return to where it began
 * @param speed the pace to reckon with
 */
record Leg(
    int uav,
    Window window,
    @Nullable Vec from,
    @Nullable Vec to,
    boolean loop,
    double speed,
    Airspace airspace) {
  /** Returns the length of straight lines from the leg's start through the stops to its end. */
  double length(Vec[] places, List<Integer> stops) {
    double length = 0;
    Vec at = loop && !stops.isEmpty() ? places[stops.get(stops.size() - 1)] : from;
    for (int stop : stops) {
      length += at == null ? 0 : at.distance(places[stop]);
      at = places[stop];
    }
    return length + (at == null || to == null ? 0 : at.distance(to));
  }
}
