package org.uavc.internal.lowering;

import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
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
final class RotaryWingEnergy {
  /** A panel's velocity changes by at most this many times its speed, or v₀ if that is more. */
  private static final double PANEL_CHANGE = 1.5;

  private static final int PANEL_DEPTH = 4;

  private final ConvexStep step;
  private final int uav;
  private final PowerCurve.RotorCurve curve;
  private final String name;
  private final Affine.Sum watts = new Affine.Sum();
  private final PowerTangent error;

  /** The weight that the last panel leaves to the end that it shares with the next. */
  private double owed;

  RotaryWingEnergy(ConvexStep step, int uav, PowerCurve.RotorCurve curve, String name) {
    this.step = step;
    this.uav = uav;
    this.curve = curve;
    this.name = name;
    error = new PowerTangent(step, uav);
  }

  /** Writes the cones, and returns the bound in J. */
  Affine bound() {
    Mission mission = step.at().mission();
    boolean sampled = mission.energyRule() == EnergyRule.SAMPLED;
    for (int n = 0; n < mission.slots(); n++) {
      if (sampled) {
        watts.add(1, power(step.motion().scaledAirVelocity(uav, n)));
      } else {
        integrate(n, SlotQuadrature.of(curve, step.at().path(uav), mission.wind(), n));
      }
    }
    Affine cones = watts.total().times(step.at().slot());
    return sampled ? cones : cones.plus(error.total());
  }

  private void integrate(int n, SlotQuadrature slot) {
    slot.nodes(EnergyRule.INTEGRAL, (part, weight) -> error.add(n, slot, part, weight));
    slot.panels(
        PANEL_CHANGE,
        PANEL_DEPTH,
        (from, width) -> {
          end(n, slot, from, owed + width / 2);
          owed = width / 2;
        });
    if (n == step.at().mission().slots() - 1) {
      end(n, slot, 1, owed);
    }
  }

  private void end(int n, SlotQuadrature slot, double part, double weight) {
    MotionVariables motion = step.motion();
    Point first = motion.scaledAirVelocity(uav, n);
    watts.add(
        weight,
        power(
            part == 0
                ? first
                : first.combine(1 - part, part, motion.scaledAirVelocity(uav, n + 1))));
    error.add(n, slot, part, -weight);
  }

  /** Returns a bound on τ times the power, given τ times the air velocity. */
  private Affine power(Point velocity) {
    Airframe.RotaryWing rotor = curve.rotor();
    Affine tau = step.motion().stretch();
    double speed = velocity.now().norm();
    double unit = Math.max(speed, 2 * rotor.inducedVelocity());
    double ratio = speed * speed / (unit * unit);
    Affine squared = step.variable(name, ratio);
    step.builder().rotated(squared, tau, velocity.coordinates(1 / unit));

    double fall = curve.inducedFall(speed);
    Affine tangent =
        velocity.dot(velocity.now().unitOr(Vec.ZERO).times(fall)).plus(1 - fall * speed, tau);
    double induced = rotor.inducedPower() * curve.induced(speed);
    double bend = curve.parasite() * Math.pow(unit, 4) / (1.5 * curve.scale(speed));
    double size = induced + curve.parasite() * speed * speed * speed;
    Affine excess = squared.plus(-ratio, tau);
    Affine quotient = step.variable(name, induced / size);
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
