package org.uavc.internal.lowering;

import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.motion.Ascent;
import org.uavc.internal.motion.PowerCurve;
import org.uavc.internal.motion.SlotQuadrature;
import org.uavc.internal.motion.Spline;
import org.uavc.ir.Affine;

/**
 * A UAV's energy as a convex function of a step.
 *
 * <p>Cones bound the power at a few instants, as a rule one for each slot. Their sum is a crude
 * quadrature, so the tangent of its error is added: the result has the integral's value and
 * gradient at the iterate, and takes only its curvature from the cones. The instants are chosen so
 * that this curvature exceeds the integral's. That makes the bound safe unless a step changes a
 * velocity by much of itself. Under the sampled rule there is no error, and it is always safe.
 *
 * <p>The cost of climbing is convex, and stays exact. In a fixed wing's gain in airspeed, the
 * concave −V₀² gives way to its tangent.
 */
final class EnergyBound {
  private final ConvexStep step;
  private final Mission mission;
  private final int uav;
  private final Uav craft;
  private final PowerCurve curve;
  private final String name;

  EnergyBound(ConvexStep step, int uav) {
    this.step = step;
    this.uav = uav;
    mission = step.at().mission();
    craft = mission.uavs().get(uav);
    curve = PowerCurve.of(craft.airframe());
    name = PropulsionCones.name(step, uav);
  }

  /** Writes the cones, and returns the bound in J. */
  Affine upper() {
    Affine.Sum energy = new Affine.Sum();
    energy.add(
        1,
        craft
            .airframe()
            .accept(
                new Airframe.Visitor<Affine>() {
                  @Override
                  public Affine fixedWing(Airframe.FixedWing wing) {
                    return new FixedWingEnergy(step, uav, wing).bound();
                  }

                  @Override
                  public Affine rotaryWing(Airframe.RotaryWing rotor) {
                    return new RotaryWingEnergy(step, uav, rotor).bound();
                  }

                  @Override
                  public Affine none() {
                    return Affine.ZERO;
                  }
                }));
    if (chargesSpeedGain()) {
      energy.add(curve.inertia() / 2, speedGain());
    }
    for (int n = 0; n < mission.slots() && chargesClimbs(); n++) {
      energy.add(craft.airframe().mass() * Airframe.GRAVITY, ascent(n));
    }
    return energy.total();
  }

  /** Returns the tangent in J. At a kink it takes the side that costs nothing. */
  Affine tangent() {
    PowerTangent power = new PowerTangent(step, uav);
    Affine.Sum energy = new Affine.Sum();
    for (int n = 0; n < mission.slots(); n++) {
      int number = n;
      SlotQuadrature slot = SlotQuadrature.of(curve, step.at().path(uav), mission.wind(), n);
      slot.nodes(mission.energyRule(), (part, weight) -> power.add(number, slot, part, weight));
      if (chargesClimbs()) {
        energy.add(craft.airframe().mass() * Airframe.GRAVITY, ascentTangent(n));
      }
    }
    energy.add(1, power.total());
    if (chargesSpeedGain()) {
      energy.add(
          curve.inertia() / 2,
          ifPositive(squaredSpeedTangent(mission.slots()).minus(squaredSpeedTangent(0))));
    }
    return energy.total();
  }

  /** Returns an upper bound on max(0, V_N² − V₀²), and writes its cone. */
  Affine speedGain() {
    Point last = step.motion().airVelocity(uav, mission.slots());
    Affine tangent = squaredSpeedTangent(0);
    double before = step.now(tangent);
    double after = last.now().squaredNorm();
    double unit = Math.max(1, Math.max(before, after));
    Affine gain = step.variable(name, Math.max(0, after - before) / unit);
    step.builder().nonNegative(gain);
    step.builder()
        .rotated(gain.plus(1 / unit, tangent), Affine.ONE, last.coordinates(1 / Math.sqrt(unit)));
    return gain.times(unit);
  }

  private boolean chargesSpeedGain() {
    return curve.inertia() > 0 && mission.on(uav, Constraint.ClosedLoop.class).isEmpty();
  }

  private boolean chargesClimbs() {
    return !craft.isLevel() && craft.airframe().mass() > 0;
  }

  private Affine squaredSpeedTangent(int state) {
    Point velocity = step.motion().airVelocity(uav, state);
    return velocity.dot(velocity.now().times(2)).plus(-velocity.now().squaredNorm());
  }

  /** Returns an upper bound on the height gained in a slot, by the formula of {@link Ascent}. */
  private Affine ascent(int slot) {
    Ascent now = ascentNow(slot);
    Affine mean = climbs(slot, 1);
    Affine rate = step.variable(name, now.rate());
    if (mission.energyRule() == EnergyRule.SAMPLED) {
      step.builder().nonNegative(rate);
      step.builder().nonNegative(rate.minus(mean));
    } else {
      Affine reach = step.variable(name, now.reach());
      step.builder().nonNegative(reach.minus(climbs(slot, -1)));
      step.builder().nonNegative(reach.plus(climbs(slot, -1)));
      step.builder().rotated(rate, reach, mean.plus(reach).times(0.5));
    }
    return rate.times(step.at().slot());
  }

  /** The height gained is homogeneous in the climbs, so its tangent has no constant. */
  private Affine ascentTangent(int slot) {
    Ascent now = ascentNow(slot);
    return climbs(slot, 1)
        .times(now.part())
        .plus(now.swingSlope(), climbs(slot, -1))
        .times(step.at().slot());
  }

  private Ascent ascentNow(int slot) {
    Spline path = step.at().path(uav);
    return Ascent.of(mission.energyRule(), path.climb(slot), path.climb(slot + 1));
  }

  /** Returns τ times half the sum or the difference of a slot's last and first climbs. */
  private Affine climbs(int slot, int sign) {
    MotionVariables motion = step.motion();
    return motion
        .scaledVelocity(uav, slot + 1)
        .z(0.5)
        .plus(sign, motion.scaledVelocity(uav, slot).z(0.5));
  }

  private Affine ifPositive(Affine value) {
    return step.now(value) > 0 ? value : Affine.ZERO;
  }
}
