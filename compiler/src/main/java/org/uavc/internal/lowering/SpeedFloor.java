package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.FlightLimits;
import org.uavc.internal.motion.Spline;

/**
 * u·τv ≥ τV at both ends of a slot, with one unit vector u and the velocity v through the air.
 * Velocity is linear within the slot and ‖v‖ ≥ u·v, so the floor holds at every instant: no
 * aircraft reverses through zero. Slots whose floor is also their ceiling are left to {@link
 * SteadySpeed}.
 */
record SpeedFloor(Constraint.MinSpeed limit) implements Lowering {
  @Override
  public Traits traits() {
    return Traits.relative("least speed", 1, Double.POSITIVE_INFINITY);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    Spline path = at.path(limit.uav());
    Vec wind = at.mission().wind();
    FlightLimits all = at.model().pins(limit.uav()).limits();
    Window window = limit.window();
    for (int n = window.first(); n < Math.max(window.last(), window.first() + 1); n++) {
      int end = Math.min(n + 1, window.last());
      Vec3 heading =
          Hull.of(path.velocity(n).minus(wind), path.velocity(end).minus(wind)).awayFromOrigin();
      for (int state = n; state <= end && !(end > n && all.isSteady(n)); state++) {
        int here = state;
        out.add(
            n,
            heading.horizontal().dot(path.velocity(state).minus(wind)) / limit.limit() - 1,
            (step, give) -> {
              MotionVariables motion = step.motion();
              Vec3 floor = heading.times(limit.limit());
              Point above =
                  motion.stretched(
                      motion.scaledAirVelocity(limit.uav(), here).minus(floor), floor.times(-1));
              motion.beyond(above, heading, limit.limit(), give);
            });
      }
    }
  }
}
