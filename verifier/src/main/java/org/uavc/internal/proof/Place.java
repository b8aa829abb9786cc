package org.uavc.internal.proof;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.physics.Quantities;

/**
 * Ground that a UAV must stay over, or keep off, through a window. A pin is a disc of radius 0.
 *
 * @param phrase completes "it must be …"
 */
record Place(Constraint source, Zone area, Window window, String phrase) {
  static List<Place> required(Envelope envelope) {
    List<Place> places = new ArrayList<>();
    for (Constraint constraint : envelope.constraints()) {
      if (constraint instanceof Constraint.PositionPin it) {
        places.add(
            place(
                envelope,
                it,
                Shapes.disc(it.position(), 0),
                new Window(it.state(), it.state()),
                "at " + Quantities.of(it.position(), "m")));
      } else if (constraint instanceof Constraint.Inside it) {
        places.add(place(envelope, it, it.zone(), it.window(), "inside " + it.zone().name()));
      } else if (constraint instanceof Constraint.MaxDistance it
          && it.target() instanceof Constraint.Target.Point point) {
        places.add(
            place(
                envelope,
                it,
                Shapes.disc(point.position(), it.limit()),
                it.window(),
                "within " + Quantities.of(it.limit(), "m") + " of " + point.label()));
      }
    }
    return places;
  }

  static List<Place> forbidden(Envelope envelope) {
    List<Place> places = new ArrayList<>();
    for (Constraint constraint : envelope.constraints()) {
      if (constraint instanceof Constraint.Outside it) {
        places.add(place(envelope, it, it.zone(), it.window(), "outside " + it.zone().name()));
      } else if (constraint instanceof Constraint.MinDistance it
          && it.target() instanceof Constraint.Target.Point point) {
        places.add(
            place(
                envelope,
                it,
                Shapes.disc(point.position(), it.limit()),
                it.window(),
                "at least " + Quantities.of(it.limit(), "m") + " from " + point.label()));
      }
    }
    return places;
  }

  private static Place place(
      Envelope envelope, Constraint source, Zone area, Window window, String where) {
    return new Place(
        source, area, window, where + " " + Quantities.when(envelope.mission(), window));
  }
}
