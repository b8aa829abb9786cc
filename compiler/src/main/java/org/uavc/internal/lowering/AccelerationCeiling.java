package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;

/**
 * ‖τ²a‖ ≤ (2τ − 1)·A in each slot, for the whole vector a. The tangent 2τ − 1 lies below τ², so
 * this is safe for any duration, and exact for a fixed one.
 */
record AccelerationCeiling(Constraint.MaxAcceleration limit) implements Lowering {
  @Override
  public Traits traits() {

    return Traits.relative("acceleration", 1, Double.POSITIVE_INFINITY);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    double unit = limit.limit();
    for (int n = limit.window().first(); n < limit.window().last(); n++) {
      int slot = n;
      out.add(
          n,
          1 - Math.sqrt(at.path(limit.uav()).squaredAcceleration(n)) / unit,
          (step, give) -> {
            MotionVariables motion = step.motion();
            Point acceleration = motion.scaledAcceleration(limit.uav(), slot);
            if (!acceleration.isFixed()
                || (motion.stretches() && acceleration.place().norm() > 0)) {
              step.builder()
                  .secondOrder(
                      give.plus(2, motion.stretch()).plus(-1), acceleration.coordinates(1 / unit));
            }
          });
    }
  }
}
