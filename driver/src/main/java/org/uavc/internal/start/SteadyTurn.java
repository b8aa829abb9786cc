package org.uavc.internal.start;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;

/**
 * A flight at one airspeed, whose heading changes by about as much in every slot: a line, an arc or
 * some laps of a circle. Few numbers describe it, and it keeps narrow limits on speed by its
 * nature.
 *
 * @param centre the mean of its places, unless a pin decides where it lies
 * @param turn in radians for each slot, at the middle of the flight
 * @param tightening how much more it turns in the last slot than in the middle
 * @param drift 1 if the wind carries it along, and 0 if it keeps its shape over the ground
 */
record SteadyTurn(
    Vec centre, double heading, double speed, double turn, double tightening, double drift) {
  /** Returns a UAV's control points, moved and sheared so that they meet its first and last pin. */
  Vec[] control(Mission mission, int uav, double slot) {
    int slots = mission.slots();
    boolean closed = !mission.on(uav, Constraint.ClosedLoop.class).isEmpty();
    double lap = 2 * Math.PI / slots;
    double[] headings = new double[slots + 1];
    for (int n = 0; n < slots; n++) {
      headings[n + 1] =
          headings[n]
              + (closed ? lap * Math.rint(turn / lap) : turn)
              + tightening * ((2.0 * n + 1) / slots - 1);
    }
    Vec carried = mission.wind().times(closed ? 0 : drift);
    double first = heading - headings[slots / 2];
    double airspeed = speed;
    for (Constraint.VelocityPin pin : mission.on(uav, Constraint.VelocityPin.class)) {
      Vec air = pin.velocity().minus(carried);
      first = Math.atan2(air.y(), air.x()) - headings[pin.state()];
      airspeed = air.norm();
    }
    Vec[] control = new Vec[slots + 2];
    control[0] = Vec.ZERO;
    for (int n = 0; n <= slots; n++) {
      // The speed eases from a pinned one to its own.
      double own =
          airspeed + (speed - airspeed) * Math.min(1, 4.0 * Math.min(n, slots - n) / slots);
      control[n + 1] = control[n].plus(slot, carried.plus(Vec.polar(own, first + headings[n])));
    }
    return placed(control, mission.on(uav, Constraint.PositionPin.class));
  }

  private Vec[] placed(Vec[] control, List<Constraint.PositionPin> pins) {
    Vec shift = centre.minus(Vec.mean(Arrays.asList(control)));
    Vec shear = Vec.ZERO;
    if (!pins.isEmpty()) {
      Constraint.PositionPin first =
          Collections.min(pins, Comparator.comparingInt(Constraint.PositionPin::state));
      Constraint.PositionPin last =
          Collections.max(pins, Comparator.comparingInt(Constraint.PositionPin::state));
      shear =
          miss(control, last)
              .minus(miss(control, first))
              .times(1.0 / Math.max(1, last.state() - first.state()));
      shift = miss(control, first).plus(-first.state(), shear);
    }
    for (int i = 0; i < control.length; i++) {
      control[i] = control[i].plus(shift).plus(i - 0.5, shear);
    }
    return control;
  }

  private static Vec miss(Vec[] control, Constraint.PositionPin pin) {
    return pin.position().minus(control[pin.state()].plus(control[pin.state() + 1]).times(0.5));
  }
}
