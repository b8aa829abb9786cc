package org.uavc.internal.proof;

import java.util.List;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.physics.Radio;

/** How near one UAV can come to a station in each slot, given where it must and must not be. */
record Sightline(Envelope envelope, List<Place> required, List<Place> forbidden) {
  static Sightline of(Envelope envelope) {
    return new Sightline(envelope, Place.required(envelope), Place.forbidden(envelope));
  }

  /** Returns the strongest signal in W that a station can get from this UAV, by slot. */
  double[] signals(Station station) {
    Mission mission = envelope.mission();
    Zone point = Shapes.disc(station.position(), 0);
    double[] distance = new double[mission.slots() + 1];
    required.forEach(place -> raise(distance, place.window(), Shapes.gap(point, place.area())));
    forbidden.forEach(place -> raise(distance, place.window(), Shapes.depth(point, place.area())));
    if (!required.isEmpty() || !forbidden.isEmpty()) {
      spread(distance);
    }
    double[] signals = new double[mission.slots()];
    for (int n = 0; n < signals.length; n++) {
      signals[n] =
          envelope.power(n)
              * Radio.gain(
                  mission.channel(),
                  new org.uavc.internal.mission.Vec3(distance[n], 0, envelope.uav().altitude()),
                  false);
    }
    return signals;
  }

  private void raise(double[] distance, Window window, double least) {
    int end = distance.length - 1;
    for (int n = window.first(); n <= window.last(); n++) {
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
