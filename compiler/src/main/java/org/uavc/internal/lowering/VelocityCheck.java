package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;

/**
 * Measures a velocity pin. {@link Pins} keeps it exactly, so it gets a row only where other pins
 * contradict it. A free duration may then still reconcile them.
 */
record VelocityCheck(Constraint.VelocityPin pin) implements Lowering {
  @Override
  public Traits traits() {
    return new Traits("velocity", 1, -TOLERANCE_METRES, TOLERANCE_METRES);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    Spline path = at.path(pin.uav());
    Double climb = pin.climb();
    Vec3 wanted = Vec3.of(pin.velocity(), climb == null ? 0 : climb);
    Vec3 flown = Vec3.of(path.velocity(pin.state()), climb == null ? 0 : path.climb(pin.state()));
    out.add(
        pin.state(),
        -flown.minus(wanted).norm(),
        (step, give) -> {
          MotionVariables motion = step.motion();
          Point miss =
              motion.stretched(
                  motion.scaledVelocity(pin.uav(), pin.state()).minus(wanted), wanted.times(-1));
          motion.within(climb == null ? miss.flat() : miss, 1, give.plus(LimitWriter.MARGIN));
        });
  }
}
