package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.FlightLimits;
import org.uavc.ir.Affine;

/**
 * Keeps the airspeed of a window whose floor is also their ceiling.
 *
 * <p>{@link Pins} makes the run straight, so it has one velocity v. A circle ‖v‖ = V holds no
 * convex set but a point, and so the step follows its tangent: u·τv = τV, for the heading u at the
 * iterate. That is not safe, but reading the step puts the speed back exactly wherever pins allow.
 * The equation is two rows that share a slack, whose price makes it exact.
 */
record SteadySpeed(int uav, Window run) implements Lowering {
  @Override
  public Traits traits() {
    return Traits.relative("steady speed", run.slots() + 1, Double.POSITIVE_INFINITY);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    Vec velocity = at.path(uav).velocity(run.first()).minus(at.mission().wind());
    FlightLimits.Band band = at.model().pins(uav).limits().speed();
    double speed = band.at(run.first()).middle();
    double room = 0;
    for (int n = run.first(); n <= run.last(); n++) {
      room =
          Math.min(
              room,
              (band.at(n).width() / 2 - Math.abs(velocity.norm() - band.at(n).middle())) / speed);
    }
    out.add(
        run.first(),
        room,
        (step, give) -> {
          MotionVariables motion = step.motion();
          Point scaled = motion.scaledAirVelocity(uav, run.first());
          if (motion.stretches() || !scaled.isFixed()) {
            Affine excess =
                scaled.dot(velocity.unitOr(new Vec(1, 0)).times(1 / speed)).minus(motion.stretch());
            Affine slack = give.plus(LimitWriter.MARGIN);
            step.builder().nonNegative(slack.plus(excess));
            step.builder().nonNegative(slack.minus(excess));
          }
        });
  }
}
