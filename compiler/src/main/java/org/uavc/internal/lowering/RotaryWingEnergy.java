package org.uavc.internal.lowering;

import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.motion.PowerModel;
import org.uavc.ir.Affine;
import org.uavc.ir.ProgramBuilder;

/**
 * An upper bound on a rotary wing's energy.
 *
 * <p>The profile and parasite terms are convex: s ≥ ‖v‖, w ≥ s² and t·s ≥ w² give w ≥ V² and t ≥
 * V³. The induced term is Pᵢ·z for any z with 1/z² ≤ z² + V²/v₀². The right side is convex, so its
 * tangent lies below it and may stand in for it.
 */
final class RotaryWingEnergy {
  private RotaryWingEnergy() {}

  static Affine bound(ConvexStep step, int uav, Airframe.RotaryWing rotor) {
    Mission mission = step.at().mission();
    String name = "propulsion." + mission.uavs().get(uav).name();
    ProgramBuilder builder = step.builder();
    Affine.Sum watts = new Affine.Sum();
    for (int n = 0; n < mission.slots(); n++) {
      Point velocity = step.motion().velocity(uav, n);
      double now = velocity.now().norm();
      double unit = Math.max(now, 2 * rotor.inducedVelocity());
      double ratio = now / unit;
      Affine speed = step.variable(name, ratio);
      Affine squared = step.variable(name, ratio * ratio);
      Affine cubed = step.variable(name, ratio * ratio * ratio);
      builder.secondOrder(speed, velocity.x(1 / unit), velocity.y(1 / unit));
      builder.rotated(squared, Affine.ONE, speed);
      builder.rotated(cubed, speed, squared);

      double z = PowerModel.induced(rotor, now);
      double scale = z * z / (rotor.inducedVelocity() * rotor.inducedVelocity());
      Affine induced = step.variable(name, 1);
      Affine inverse = step.variable(name, 1);
      Affine tangent =
          velocity
              .dot(velocity.now().times(2 * scale))
              .plus(-scale * now * now)
              .plus(z * z * z * z, induced.times(2).plus(-1));
      builder.rotated(induced, inverse, Affine.ONE);
      builder.rotated(tangent, Affine.ONE, inverse);

      watts.add(rotor.bladePower());
      watts.add(PowerModel.profile(rotor) * unit * unit, squared);
      watts.add(PowerModel.parasite(rotor) * unit * unit * unit, cubed);
      watts.add(rotor.inducedPower() * z, induced);
    }
    return watts.total().times(mission.slot());
  }
}
