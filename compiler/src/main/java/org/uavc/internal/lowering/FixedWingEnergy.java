package org.uavc.internal.lowering;

import com.google.common.collect.ObjectArrays;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.PowerCurve;
import org.uavc.internal.motion.SlotQuadrature;
import org.uavc.ir.Affine;

/**
 * A fixed wing's propulsion energy, in two cones for each panel of a slot; see {@link EnergyBound}.
 *
 * <p>With u the heading at the iterate, 0 &lt; u·v ≤ ‖v‖. So for w ≥ ‖v‖², the power is at most
 * (c₁w² + c₂(1 + ‖a‖²/g²))/(u·v), a quadratic over a linear term. Putting τv for v, τa for a and τ
 * for 1 gives τ times the power.
 *
 * <p>The cones stand at the middle of each panel. They do not see a change Δa in the acceleration,
 * which moves the two ends of a panel of h seconds in opposite ways, and adds up to P″h²‖Δa‖²/24 to
 * its mean power. That term joins the one in ‖a‖², so it costs no row.
 */
final class FixedWingEnergy extends PropulsionCones<PowerCurve.WingCurve> {
  /** A panel's velocity changes by at most this part of its speed. */
  private static final double PANEL_CHANGE = 0.7;

  private static final int PANEL_DEPTH = 7;

  /** P″ is taken at the middle of a panel, and its slower end has up to this many times that. */
  private static final double CURVATURE_RESERVE = 2;

  FixedWingEnergy(ConvexStep step, int uav, Airframe.FixedWing wing) {
    super(step, uav, new PowerCurve.WingCurve(wing));
  }

  @Override
  void write(int n, SlotQuadrature slot) {
    double floor = step.at().model().pins(uav).limits().speed().in(n).least();
    Hull velocities = Hull.of(slot.first(), slot.last());
    Vec3 safest = velocities.awayFromOrigin();
    if (velocities.least(safest) < floor / 2) {
      // A start may stall. Its slot is priced as the least speed will mend it, which stays well
      // scaled, though it is not tight.
      double speed = Math.max(floor, slot.velocity(0.5).dot(safest.horizontal()));
      charge(power(n, 0.5, safest.horizontal().times(speed), 0));
    } else if (isSampled()) {
      charge(power(n, 0, slot.first(), 0));
    } else {
      chargeTangent(n, slot);
      slot.panels(
          PANEL_CHANGE,
          PANEL_DEPTH,
          (from, width) -> {
            double part = from + width / 2;
            Affine power = power(n, part, slot.velocity(part), width * step.at().slot());
            chargeCurvature(n, slot, part, width, power);
          });
    }
  }

  /** Returns a bound on τ times the power in the middle of a panel, tight at a velocity. */
  private Affine power(int n, double part, Vec tightAt, double seconds) {
    MotionVariables motion = step.motion();
    Point velocity = airVelocity(n, part);
    Point acceleration = motion.overStretch(motion.scaledAcceleration(uav, n), 1);
    Vec3 now = acceleration.place();
    double speed = tightAt.norm();
    double unit = curve.power(speed, now.squaredNorm());
    Affine squared = variable(1);
    Affine power = variable(1);
    step.builder().rotated(squared, motion.stretch(), velocity.coordinates(1 / speed));

    // load·‖a‖² + jerk·‖a − ā‖², with the square completed.
    double load = curve.loadSlope(speed);
    double jerk =
        CURVATURE_RESERVE * curve.speedCurvature(speed, now.squaredNorm()) * seconds * seconds / 24;
    double shift = jerk / (load + jerk);
    Vec3 centre = now.times(shift);
    Point turn = motion.stretched(acceleration.minus(centre), centre.times(-1));
    double rest = curve.wing().c2() / speed + load * shift * now.squaredNorm();
    Affine[] tail = {
      squared.times(Math.sqrt(curve.wing().c1() * speed * speed * speed / unit)),
      motion.stretch().times(Math.sqrt(rest / unit))
    };
    step.builder()
        .rotated(
            power,
            velocity.dot(tightAt.times(1 / (speed * speed))),
            ObjectArrays.concat(
                tail, turn.coordinates(Math.sqrt((load + jerk) / unit)), Affine.class));
    return power.times(unit);
  }
}
