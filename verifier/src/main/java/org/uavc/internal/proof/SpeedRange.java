package org.uavc.internal.proof;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Quantities;

/** The speeds that one constraint allows through a window. */
record SpeedRange(Constraint source, Window window, double least, double most) {
  static List<SpeedRange> among(List<Constraint.OnUav> constraints) {
    List<SpeedRange> ranges = new ArrayList<>();
    for (Constraint constraint : constraints) {
      if (constraint instanceof Constraint.MaxSpeed it) {
        ranges.add(new SpeedRange(it, it.window(), 0, it.limit()));
      } else if (constraint instanceof Constraint.MinSpeed it) {
        ranges.add(new SpeedRange(it, it.window(), it.limit(), Double.POSITIVE_INFINITY));
      } else if (constraint instanceof Constraint.VelocityPin it) {
        double speed = it.velocity().norm();
        ranges.add(new SpeedRange(it, new Window(it.state(), it.state()), speed, speed));
      }
    }
    return ranges;
  }

  /** Returns the least change of velocity that leads from this range into another. */
  double gap(SpeedRange other) {
    return source instanceof Constraint.VelocityPin one
            && other.source instanceof Constraint.VelocityPin two
        ? one.velocity().distance(two.velocity())
        : Math.max(least - other.most, other.least - most);
  }

  /** Completes "it must fly …". */
  String phrase(Mission mission) {
    String speed;
    if (source instanceof Constraint.VelocityPin pin) {
      speed = Quantities.of(pin.velocity(), "m/s");
    } else if (source instanceof Constraint.MinSpeed) {
      speed = Quantities.of(least, "m/s") + " or more";
    } else {
      speed = Quantities.of(most, "m/s") + " or less";
    }
    return "at " + speed + " " + Quantities.when(mission, window);
  }
}
