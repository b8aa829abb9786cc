package org.uavc.internal.lowering;

import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.PowerCurve;
import org.uavc.internal.motion.SlotQuadrature;
import org.uavc.ir.Affine;

/**
 * A rotary wing's propulsion energy, in two cones at each end of a panel; see {@link EnergyBound}.
 * Neighbouring slots share an end. This is the trapezoidal rule, which overstates the curvature of
 * a convex integrand.
 *
 * <p>The induced power is Pᵢ·z, and 1/z is convex in v. So its tangent L, scaled to 1 at the
 * iterate, gives z ≤ z̄/L. For w ≥ V², the parasite term has V³ ≤ V̄³ + 1.5·V̄(w − V̄²) + ⅔(w −
 * V̄²)²/(V̄L) up to three times the iterate's speed V̄. Both quotients share one cone. Near a hover
 * v₀ replaces the last V̄, and the slack in the bound on z makes up for it. Putting τv for v and τ
 * for 1 gives τ times the power.
 */
final class RotaryWingEnergy extends PropulsionCones<PowerCurve.RotorCurve> {
  /** A panel's velocity changes by at most this many times its speed, or v₀ if that is more. */
  private static final double PANEL_CHANGE = 1.5;

  private static final int PANEL_DEPTH = 4;

  /** The weight that the last panel leaves to the end that it shares with the next. */
  private double owed;

  RotaryWingEnergy(ConvexStep step, int uav, Airframe.RotaryWing rotor) {
    super(step, uav, new PowerCurve.RotorCurve(rotor));
  }

  @Override
  void write(int n, SlotQuadrature slot) {
    if (isSampled()) {
      charge(power(airVelocity(n, 0)));
      return;
    }
    chargeTangent(n, slot);
    slot.panels(
        PANEL_CHANGE,
        PANEL_DEPTH,
        (from, width) -> {
          chargeCurvature(n, slot, from, owed + width / 2, power(airVelocity(n, from)));
          owed = width / 2;
        });
    if (n == step.at().mission().slots() - 1) {
      chargeCurvature(n, slot, 1, owed, power(airVelocity(n, 1)));
    }
  }

  /** Returns a bound on τ times the power, given τ times the air velocity. */
  private Affine power(Point velocity) {
    Airframe.RotaryWing rotor = curve.rotor();
    Affine tau = step.motion().stretch();
    double speed = velocity.now().norm();
    double unit = Math.max(speed, 2 * rotor.inducedVelocity());
    double ratio = speed * speed / (unit * unit);
    Affine squared = variable(ratio);
    step.builder().rotated(squared, tau, velocity.coordinates(1 / unit));

    double fall = curve.inducedFall(speed);
    Affine tangent =
        velocity.dot(velocity.now().unitOr(Vec.ZERO).times(fall)).plus(1 - fall * speed, tau);
    double induced = rotor.inducedPower() * curve.induced(speed);
    double bend = curve.parasite() * Math.pow(unit, 4) / (1.5 * curve.scale(speed));
    double size = induced + curve.parasite() * speed * speed * speed;
    Affine excess = squared.plus(-ratio, tau);
    Affine quotient = variable(induced / size);
    step.builder()
        .rotated(
            quotient,
            tangent,
            tau.times(Math.sqrt(induced / size)),
            excess.times(Math.sqrt(bend / size)));

    return tau.times(curve.power(speed, 0) - induced)
        .plus((curve.profile() + 1.5 * curve.parasite() * speed) * unit * unit, excess)
        .plus(size, quotient);
  }
}
