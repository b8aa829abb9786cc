package org.uavc.internal.proof;

import java.util.List;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Window;

/** How near one UAV can come to a station in each slot, given where it must and must not be. */
record Sightline(ReachEnvelope envelope, List<PlaceRule> forbidden) {
  static Sightline of(ReachEnvelope envelope) {
    return new Sightline(envelope, envelope.forbidden());
  }

  /**
   * Returns the least range by slot. A station that moves may be anywhere, at any of its heights.
   */
  double[] ranges(Station station) {
    Track track = station.track();
    var heights = track.fixes().stream().mapToDouble(fix -> fix.place().z()).summaryStatistics();
    double drift = track.drift().z() * envelope.mission.horizon().longest();
    double bottom = heights.getMin() + Math.min(0, drift);
    double top = heights.getMax() + Math.max(0, drift);
    double[] distance = new double[envelope.mission.slots() + 1];
    if (!track.moves()) {
      GroundArea point = GroundArea.disc(station.position(), 0);
      envelope.known.required.forEach(
          place -> raise(distance, place.window(), point.gap(place.area())));
      forbidden.forEach(place -> raise(distance, place.window(), point.depth(place.area())));
      spread(distance);
    }
    double[] ranges = new double[envelope.mission.slots()];
    for (int n = 0; n < ranges.length; n++) {
      double height = envelope.heights.gap(n, bottom, top);
      ranges[n] = Math.sqrt(distance[n] * distance[n] + height * height);
    }
    return ranges;
  }

  private void raise(double[] distance, Window window, double least) {
    int end = distance.length - 1;
    for (int n = window.first(); least > 0 && n <= window.last(); n++) {
      distance[n] = Math.max(distance[n], least);
    }
    if (envelope.closed()) {
      distance[0] = distance[end] = Math.max(distance[0], distance[end]);
    }
  }

  private void spread(double[] distance) {
    for (int n = 0; n + 1 < distance.length; n++) {
      distance[n + 1] = Math.max(distance[n + 1], distance[n] - envelope.step(n));
    }
    for (int n = distance.length - 2; n >= 0; n--) {
      distance[n] = Math.max(distance[n], distance[n + 1] - envelope.step(n));
    }
  }
}
