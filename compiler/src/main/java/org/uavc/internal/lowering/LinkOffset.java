package org.uavc.internal.lowering;

import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.radio.PathLoss;
import org.uavc.ir.Affine;

/** The vector from a station to a UAV in one slot, as a function of a step's variables. */
final class LinkOffset {
  /** The elevation's effect is left out of a bound if it bends the gain's logarithm less. */
  private static final double NEGLIGIBLE = 1e-2;

  private final Point flat;
  private final Affine rise;
  private final Vec3 now;
  private final double range;
  private final double distance;
  private final PathLoss.Slopes slopes;

  /** Takes the horizontal part, and the vertical one with its value at the iterate. */
  LinkOffset(Point flat, Affine rise, double riseNow, PathLoss pathLoss) {
    this.flat = flat;
    this.rise = rise;
    now = Vec3.of(flat.now(), riseNow);
    range = Math.sqrt(PathLoss.squaredRange(flat.now().squaredNorm(), riseNow));
    distance = flat.now().norm();
    slopes =
        pathLoss.slopes(range, pathLoss.isPowerLaw() ? 0 : Math.atan2(Math.abs(riseNow), distance));
  }

  /** Returns the range at the iterate. */
  double range() {
    return range;
  }

  /** Returns the exponent of the power law that the gain follows near the iterate. */
  double exponent() {
    return -slopes.byRange();
  }

  /** Returns the three coordinates over the range at the iterate. */
  Affine[] scaled() {
    return new Affine[] {rise.times(1 / range), flat.x(1 / range), flat.y(1 / range)};
  }

  /** Returns the tangent of the change in the gain's logarithm. */
  Affine logGainTangent() {
    Affine change = outward().times(slopes.byRange());
    return slopes.byElevation() == 0
        ? change
        : change.plus(slopes.byElevation(), upward(distanceTangent()));
  }

  /**
   * Returns a concave model of the change in the gain's logarithm, and writes its cones.
   *
   * <p>For a power law it is a lower bound, as −α·ln(d/d̄) ≥ α·(1 − d/d̄). Another channel is taken
   * as the power law that fits it here, times a factor. That factor's logarithm is kept to first
   * order, with the concave part of its curvature.
   */
  Affine logGain(ConvexStep step) {
    Affine stretch = outward();
    if (exponent() > 0) {
      Affine ratio = step.variable("link", 1);
      step.builder().secondOrder(ratio, scaled());
      stretch = ratio.plus(-1);
    }
    Affine change = stretch.times(slopes.byRange());
    if (slopes.byElevation() == 0 && slopes.byElevationTwice() == 0) {
      return change;
    }
    // The elevation has a kink straight overhead, which the distance's own cone shows the step.
    Affine farther = distanceTangent();
    if (slopes.byElevation() > -NEGLIGIBLE * NEGLIGIBLE) {
      Affine ratio = step.variable("link", distance / range);
      step.builder().secondOrder(ratio, flat.x(1 / range), flat.y(1 / range));
      farther = ratio.plus(-distance / range);
    }
    Affine turn = upward(farther);
    return change.plus(slopes.byElevation(), turn).minus(bend(step, turn));
  }

  /**
   * Returns what the curvature costs. In the moves outward and upward, the part of the Hessian that
   * the range's cone lacks is [[a, b], [b, c]], and its least eigenvalue is kept if it is negative.
   */
  private Affine bend(ConvexStep step, Affine turn) {
    double a = slopes.byRangeTwice() - slopes.byRange();
    double b = slopes.byBoth() - slopes.byElevation();
    double c = slopes.byElevationTwice();
    double least = (a + c) / 2 - Math.hypot((a - c) / 2, b);
    if (least > -NEGLIGIBLE) {
      return Affine.ZERO;
    }
    double angle = Math.atan2(-2 * b, c - a) / 2;
    Affine along = outward().times(Math.cos(angle)).plus(Math.sin(angle), turn);
    Affine cost = step.variable("link", 0);
    step.builder().rotated(cost, Affine.ONE, along.times(Math.sqrt(-least / 2)));
    return cost;
  }

  /** Returns the tangent of d/d̄ − 1. */
  private Affine outward() {
    double squared = range * range;
    return flat.dot(now.horizontal().times(1 / squared))
        .plus(now.z() / squared, rise)
        .plus(-now.squaredNorm() / squared);
  }

  /** Returns the tangent of the change in the horizontal distance, over the range. */
  private Affine distanceTangent() {
    return flat.dot(now.horizontal().unitOr(Vec.ZERO).times(1 / range)).plus(-distance / range);
  }

  /** Returns the change in elevation, given the change in horizontal distance over the range. */
  private Affine upward(Affine farther) {
    double side = now.z() < 0 ? -1 : 1;
    return rise.plus(-now.z())
        .times(side * distance / (range * range))
        .plus(-Math.abs(now.z()) / range, farther);
  }
}
