package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;

/** ‖v‖ ≤ V at each state. Velocity is linear within a slot, so it then holds at every instant. */
record SpeedCeiling(Constraint.MaxSpeed limit) implements Lowering {
  @Override
  public Traits traits() {
    return Traits.relative("top speed", 1, Double.POSITIVE_INFINITY);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    double unit = limit.limit() > 0 ? limit.limit() : 1;
    double radius = limit.limit() / unit;
    for (int n = limit.window().first(); n <= limit.window().last(); n++) {
      int state = n;
      out.add(
          n,
          radius - at.path(limit.uav()).velocity(n).norm() / unit,
          (step, give) ->
              step.motion()
                  .within(step.motion().velocity(limit.uav(), state), unit, give.plus(radius)));
    }
  }
}
