package org.uavc.internal.start;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

/** Flights at one velocity, in a mission whose duration is fixed. */
public final class StraightFlight {
  private StraightFlight() {}

  /** Returns the line from one place to another. */
  public static Spline between(Mission mission, Vec from, Vec to) {
    return Spline.along(
        time -> from.plus(time / mission.duration(), to.minus(from)),
        mission.slots(),
        mission.slot());
  }

  /**
   * Returns a line that keeps a UAV's pins as far as a line can, and passes some places at the
   * least speed allowed. It is all that a UAV can fly whose least and top speeds are equal.
   *
   * @param heading for a line that nothing else directs; null to run along the places' long axis
   */
  static Spline past(Mission mission, int uav, List<Vec> places, @Nullable Vec heading) {
    List<Constraint.PositionPin> pins =
        mission.on(uav, Constraint.PositionPin.class).stream()
            .sorted(Comparator.comparingInt(Constraint.PositionPin::state))
            .toList();
    Vec centre = places.isEmpty() ? Vec.ZERO : Vec.mean(places);
    Vec anchor = pins.isEmpty() ? centre : pins.get(0).position();
    double when =
        pins.isEmpty()
            ? (mission.duration() - mission.slot()) / 2
            : pins.get(0).state() * mission.slot();
    Vec axis = Objects.requireNonNullElse(heading, longAxis(places, centre));
    Vec course = centre.minus(anchor).times(2 * when > mission.duration() ? -1 : 1).unitOr(axis);
    double least = FlightEnvelope.of(mission, uav).least();
    Vec velocity = least > 0 ? mission.wind().plus(least, course) : Vec.ZERO;
    for (Constraint.VelocityPin pin : mission.on(uav, Constraint.VelocityPin.class)) {
      velocity = pin.velocity();
    }
    for (Constraint.PositionPin pin : pins) {
      if (pin.state() > pins.get(0).state()) {
        velocity = pin.position().minus(anchor).times(1 / (pin.state() * mission.slot() - when));
      }
    }
    return between(
        mission, anchor.plus(-when, velocity), anchor.plus(mission.duration() - when, velocity));
  }

  /** Returns the direction in which the places spread most: their first principal component. */
  private static Vec longAxis(List<Vec> places, Vec centre) {
    double difference = 0;
    double product = 0;
    for (Vec place : places) {
      Vec offset = place.minus(centre);
      difference += offset.x() * offset.x() - offset.y() * offset.y();
      product += 2 * offset.x() * offset.y();
    }
    return Vec.polar(1, Math.atan2(product, difference) / 2);
  }
}
