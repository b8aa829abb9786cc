package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;

/** ‖a‖ ≤ A in each slot. */
record AccelerationCeiling(Constraint.MaxAcceleration limit) implements Lowering {
  @Override
  public Traits traits() {
    return Traits.relative("acceleration", 1, Double.POSITIVE_INFINITY);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    double unit = limit.limit() > 0 ? limit.limit() : 1;
    double radius = limit.limit() / unit;
    for (int n = limit.window().first(); n < limit.window().last(); n++) {
      int slot = n;
      out.add(
          n,
          radius - at.path(limit.uav()).acceleration(n).norm() / unit,
          (step, give) ->
              step.motion()
                  .within(step.motion().acceleration(limit.uav(), slot), unit, give.plus(radius)));
    }
  }
}
