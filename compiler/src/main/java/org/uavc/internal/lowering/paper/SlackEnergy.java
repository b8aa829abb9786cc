package org.uavc.internal.lowering.paper;

import org.uavc.internal.lowering.ConvexStep;
import org.uavc.internal.lowering.Point;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.ir.Affine;
import org.uavc.ir.ProgramBuilder;

/**
 * The paper's bound on a fixed wing's energy: a slack λ stands for the speed in the term c₂/‖v‖,
 * with λ ≥ V_min and λ² ≤ ‖v̄‖² + 2v̄·(v − v̄) ≤ ‖v‖². Each variable is scaled to 1 at the iterate.
 */
final class SlackEnergy {
  private SlackEnergy() {}

  /** Returns the bound in J. */
  static Affine bound(ConvexStep step, int uav) {
    Mission mission = step.at().mission();
    var wing = (Airframe.FixedWing) mission.uavs().get(uav).airframe();
    double floor =
        mission.on(uav, Constraint.MinSpeed.class).stream()
            .mapToDouble(Constraint.MinSpeed::limit)
            .max()
            .orElse(0);
    ProgramBuilder builder = step.builder();
    Affine.Sum energy = new Affine.Sum();
    for (int n = 0; n < mission.slots(); n++) {
      Point velocity = step.motion().velocity(uav, n);
      double speed = velocity.now().norm();
      Affine lambda = step.variable("lambda", 1);
      builder.nonNegative(lambda.plus(-Math.min(1, floor / speed)));
      builder.rotated(
          velocity.dot(velocity.now().times(2 / (speed * speed))).plus(-1), Affine.ONE, lambda);

      Point acceleration = step.motion().acceleration(uav, n);
      double load = Math.hypot(1, acceleration.now().norm() / Airframe.GRAVITY);
      double perLoad = 1 / (load * Airframe.GRAVITY);
      Affine lift = step.variable("lift", 1);
      builder.rotated(
          lift,
          lambda,
          Affine.constant(1 / load),
          acceleration.x(perLoad),
          acceleration.y(perLoad));
      energy.add(mission.slot() * wing.c2() * load * load / speed, lift);

      Affine norm = step.variable("drag", 1);
      Affine square = step.variable("drag", 1);
      Affine cube = step.variable("drag", 1);
      builder.secondOrder(norm, velocity.x(1 / speed), velocity.y(1 / speed));
      builder.rotated(square, Affine.ONE, norm);
      builder.rotated(cube, norm, square);
      energy.add(mission.slot() * wing.c1() * speed * speed * speed, cube);
    }
    energy.add(wing.mass() / 2, step.motion().speedGain(uav));
    return energy.total();
  }
}
