package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Horizon;

/**
 * ‖τ²a‖ ≤ (2τ − 1)·A in each slot, for the whole vector a. The tangent 2τ − 1 lies below τ², so
 * this is safe for any duration, and exact for a fixed one.
 */
record AccelerationCeiling(Model model, Constraint.MaxAcceleration limit) implements Lowering {
  /**
   * The margin for each unit of stiffness. An acceleration is a second difference of control
   * points, so short slots magnify the solver's residual. A wider margin absorbs that far more
   * cheaply than a tighter tolerance would.
   */
  private static final double MARGIN_PER_STIFFNESS = 1e-6;

  /** The most of the limit that is given up for that. */
  private static final double WIDEST_MARGIN = 1e-3;

  @Override
  public Traits traits() {

    Horizon horizon = model.mission().horizon();
    double stiffness =
        model.length() / (limit.limit() * horizon.shortestSlot() * horizon.longestSlot());
    double margin =
        Math.max(LimitWriter.MARGIN, Math.min(WIDEST_MARGIN, MARGIN_PER_STIFFNESS * stiffness));
    return new Traits("acceleration", 1, Double.POSITIVE_INFINITY, RELATIVE_TOLERANCE, margin);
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
