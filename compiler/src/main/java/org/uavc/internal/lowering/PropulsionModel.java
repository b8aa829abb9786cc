package org.uavc.internal.lowering;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.uavc.internal.convex.Side;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.PowerModel;
import org.uavc.ir.Affine;

/**
 * A model of the propulsion power in one slot, for formulas: its tangent, and its adverse curvature
 * along each axis. The derivatives are central differences, so that the airframes' formulas stay in
 * one place.
 */
final class PropulsionModel {
  /** The step of the differences, in m/s and m/s². */
  private static final double STEP = 1e-2;

  private PropulsionModel() {}

  /** The motion is the velocity east and north, then the acceleration east, north and up. */
  static Affine of(ConvexStep step, int uav, List<Affine> motion, Side side) {
    Mission mission = step.at().mission();
    double[] x = motion.stream().mapToDouble(step::now).toArray();
    DoubleSupplier power =
        () ->
            PowerModel.power(
                mission.uavs().get(uav).airframe(),
                new Vec(x[0], x[1]).distance(mission.wind()),
                new Vec3(x[2], x[3], x[4]).norm());
    double watts = power.getAsDouble();
    Affine tangent = Affine.constant(watts);
    Affine[] adverse = new Affine[x.length];
    for (int i = 0; i < x.length; i++) {
      double now = x[i];
      x[i] = now + STEP;
      double above = power.getAsDouble();
      x[i] = now - STEP;
      double below = power.getAsDouble();
      x[i] = now;
      Affine change = motion.get(i).plus(-now);
      double curvature = -side.sign() * (above - 2 * watts + below) / (STEP * STEP);
      tangent = tangent.plus((above - below) / (2 * STEP), change);
      adverse[i] = change.times(Math.sqrt(Math.max(0, curvature) / 2 / watts));
    }
    Affine bend = step.variable("propulsion", 0);
    step.builder().rotated(bend, Affine.ONE, adverse);
    return tangent.plus(-side.sign() * watts, bend);
  }
}
