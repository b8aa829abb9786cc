package org.uavc.internal.lowering;

import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.PowerModel;
import org.uavc.ir.Affine;

/**
 * An upper bound on a fixed wing's energy, in two cones a slot.
 *
 * <p>With u the heading at the iterate, 0 &lt; u·v ≤ ‖v‖. So for w ≥ ‖v‖², the power is at most
 * (c₁w² + c₂(1 + ‖a‖²/g²))/(u·v), a quadratic over a linear term. In the cost of speed gained, the
 * concave −‖v₀‖² gives way to its tangent.
 */
final class FixedWingEnergy {
  private FixedWingEnergy() {}

  static Affine bound(ConvexStep step, int uav, Airframe.FixedWing wing) {
    Mission mission = step.at().mission();
    String name = "propulsion." + mission.uavs().get(uav).name();
    // A start may stall. Its bound is then safe though not tight, and stays well scaled.
    double crawl = 1e-3 * mission.uavs().get(uav).topSpeed();
    Affine.Sum energy = new Affine.Sum();
    for (int n = 0; n < mission.slots(); n++) {
      Point velocity = step.motion().velocity(uav, n);
      Point acceleration = step.motion().acceleration(uav, n);
      double speed = Math.max(velocity.now().norm(), crawl);
      double watts = PowerModel.power(wing, speed, acceleration.now().norm());
      Affine squared = step.variable(name, 1);
      Affine power = step.variable(name, 1);
      step.builder().rotated(squared, Affine.ONE, velocity.x(1 / speed), velocity.y(1 / speed));
      double lift = Math.sqrt(wing.c2() / speed / watts);
      step.builder()
          .rotated(
              power,
              velocity.dot(velocity.now().unitOr(new Vec(1, 0)).times(1 / speed)),
              squared.times(Math.sqrt(wing.c1() * speed * speed * speed / watts)),
              Affine.constant(lift),
              acceleration.x(lift / Airframe.GRAVITY),
              acceleration.y(lift / Airframe.GRAVITY));
      energy.add(watts * mission.slot(), power);
    }
    if (wing.mass() > 0 && mission.on(uav, Constraint.ClosedLoop.class).isEmpty()) {
      energy.add(wing.mass() / 2, speedGain(step, uav, name));
    }
    return energy.total();
  }

  /** Returns an upper bound on max(0, ‖v_N‖² − ‖v₀‖²). */
  static Affine speedGain(ConvexStep step, int uav, String name) {
    Point first = step.motion().velocity(uav, 0);
    Point last = step.motion().velocity(uav, step.at().mission().slots());
    double before = first.now().squaredNorm();
    double after = last.now().squaredNorm();
    double unit = Math.max(1, Math.max(before, after));
    Affine gain = step.variable(name, Math.max(0, after - before) / unit);
    step.builder().nonNegative(gain);
    Affine tangent = first.dot(first.now().times(2 / unit)).plus(-before / unit);
    step.builder()
        .rotated(
            gain.plus(tangent),
            Affine.ONE,
            last.x(1 / Math.sqrt(unit)),
            last.y(1 / Math.sqrt(unit)));
    return gain.times(unit);
  }
}
