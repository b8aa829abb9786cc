package org.uavc.internal.lowering;

import java.util.Arrays;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.SlotQuadrature;
import org.uavc.ir.Affine;

/**
 * The tangent of a weighted sum of a UAV's power at instants of its flight, times the slot's
 * length.
 *
 * <p>With the slot's length free, a term is τ·P(v, a). Its tangent is τ·(P̄ − ∇ᵥP·v̄) + ∇ᵥP·(τv) +
 * ∇ₐP·(a − ā), in which τv is affine. Terms are gathered by state and slot, so a negative weight
 * takes one away at no cost in size.
 */
final class PowerTangent {
  private final ConvexStep step;
  private final int uav;
  private final Vec[] perVelocity;
  private final double[] perSquaredAcceleration;
  private double perStretch;

  PowerTangent(ConvexStep step, int uav) {
    this.step = step;
    this.uav = uav;
    perSquaredAcceleration = new double[step.at().mission().slots()];
    perVelocity = new Vec[perSquaredAcceleration.length + 1];
    Arrays.fill(perVelocity, Vec.ZERO);
  }

  /** Adds the power at a part of slot n. */
  void add(int n, SlotQuadrature slot, double part, double weight) {
    Vec velocity = slot.velocity(part);
    double speed = velocity.norm();
    double load = step.at().path(uav).squaredAcceleration(n);
    double slope = weight * slot.curve().speedSlope(speed, load);
    Vec heading = velocity.unitOr(Vec.ZERO);
    perStretch += weight * slot.curve().power(speed, load) - slope * speed;
    perVelocity[n] = perVelocity[n].plus((1 - part) * slope, heading);
    perVelocity[n + 1] = perVelocity[n + 1].plus(part * slope, heading);
    perSquaredAcceleration[n] += weight * slot.curve().loadSlope(speed);
  }

  /** Returns the sum in J. */
  Affine total() {
    MotionVariables motion = step.motion();
    double seconds = step.at().slot();
    Affine.Sum sum = new Affine.Sum();
    sum.add(seconds * perStretch, motion.stretch());
    for (int n = 0; n < perVelocity.length; n++) {
      sum.add(seconds, motion.scaledAirVelocity(uav, n).dot(perVelocity[n]));
    }
    for (int n = 0; n < perSquaredAcceleration.length; n++) {
      if (perSquaredAcceleration[n] != 0) {
        Point acceleration = motion.acceleration(uav, n);
        Vec3 now = acceleration.place();
        sum.add(2 * seconds * perSquaredAcceleration[n], acceleration.minus(now).dot(now));
      }
    }
    return sum.total();
  }
}
