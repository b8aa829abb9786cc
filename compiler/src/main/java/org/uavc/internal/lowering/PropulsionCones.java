package org.uavc.internal.lowering;

import org.uavc.internal.mission.EnergyRule;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.motion.PowerCurve;
import org.uavc.internal.motion.SlotQuadrature;
import org.uavc.ir.Affine;

/**
 * The part of an {@link EnergyBound} that depends on the airframe: cones that bound the power at a
 * few instants, and the tangent of what their sum misses.
 */
abstract class PropulsionCones<C extends PowerCurve> {
  final ConvexStep step;
  final int uav;
  final C curve;
  private final Affine.Sum watts = new Affine.Sum();
  private final PowerTangent error;

  PropulsionCones(ConvexStep step, int uav, C curve) {
    this.step = step;
    this.uav = uav;
    this.curve = curve;
    error = new PowerTangent(step, uav);
  }

  /** Returns the name of the variables that bound a UAV's energy. */
  static String name(ConvexStep step, int uav) {
    return "propulsion." + step.at().mission().uavs().get(uav).name();
  }

  /** Writes the cones, and returns the bound on the propulsion energy in J. */
  final Affine bound() {
    Mission mission = step.at().mission();
    for (int n = 0; n < mission.slots(); n++) {
      write(n, SlotQuadrature.of(curve, step.at().path(uav), mission.wind(), n));
    }
    Affine cones = watts.total().times(step.at().slot());
    return isSampled() ? cones : cones.plus(error.total());
  }

  /** Writes the cones of slot n. */
  abstract void write(int n, SlotQuadrature slot);

  final boolean isSampled() {
    return step.at().mission().energyRule() == EnergyRule.SAMPLED;
  }

  final Affine variable(double now) {
    return step.variable(name(step, uav), now);
  }

  /** Returns τ times the air velocity at a part of slot n. */
  final Point airVelocity(int n, double part) {
    Point first = step.motion().scaledAirVelocity(uav, n);
    return part == 0
        ? first
        : first.combine(1 - part, part, step.motion().scaledAirVelocity(uav, n + 1));
  }

  /** Charges a whole slot at one bound on its power, with no correction. */
  final void charge(Affine power) {
    watts.add(1, power);
  }

  /** Charges a slot the tangent of its integral. */
  final void chargeTangent(int n, SlotQuadrature slot) {
    slot.nodes(EnergyRule.INTEGRAL, (part, weight) -> error.add(n, slot, part, weight));
  }

  /** Charges a tight bound on the power at an instant, less its own tangent. */
  final void chargeCurvature(int n, SlotQuadrature slot, double part, double weight, Affine power) {
    watts.add(weight, power);
    error.add(n, slot, part, -weight);
  }
}
