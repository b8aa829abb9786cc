package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Vec3;

/**
 * τż ≤ τC at each state, or ≥ for a floor. The climb is linear within a slot, so the limit then
 * holds at every instant.
 */
record ClimbBound(Constraint.ClimbLimit limit) implements Lowering {
  /** Room is a part of the limit, or of this many m/s if the limit is nearer to 0. */
  private static final double LEAST_UNIT = 0.1;

  @Override
  public Traits traits() {
    return Traits.relative(
        limit.ceiling() ? "greatest climb" : "least climb", 1, Double.POSITIVE_INFINITY);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    double unit = Math.max(LEAST_UNIT, Math.abs(limit.limit()));
    Vec3 inward = new Vec3(0, 0, limit.ceiling() ? -1 : 1);
    Vec3 bound = new Vec3(0, 0, limit.limit());
    boolean level = at.mission().uavs().get(limit.uav()).isLevel();
    for (int n = limit.window().first(); n <= limit.window().last(); n++) {
      int state = n;
      double room = inward.z() * (at.path(limit.uav()).climb(n) - limit.limit()) / unit;
      if (room < 0 || !level) {
        out.add(
            n,
            room,
            (step, give) -> {
              MotionVariables motion = step.motion();
              Point excess =
                  motion.stretched(
                      motion.scaledVelocity(limit.uav(), state).minus(bound), bound.times(-1));
              motion.beyond(excess, inward, unit, give);
            });
      }
    }
  }
}
