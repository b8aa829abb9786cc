package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.Spline;

/**
 * u·v ≥ V at both ends of a slot, with one unit vector u. Velocity is linear within the slot and
 * ‖v‖ ≥ u·v, so the floor holds at every instant: no aircraft reverses through zero.
 */
record SpeedFloor(Constraint.MinSpeed limit) implements Lowering {
  @Override
  public Traits traits() {
    return Traits.relative("least speed", 1, Double.POSITIVE_INFINITY);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    Spline path = at.path(limit.uav());
    Window window = limit.window();
    for (int n = window.first(); n < Math.max(window.last(), window.first() + 1); n++) {
      int end = Math.min(n + 1, window.last());
      Vec heading = Hull.of(path.velocity(n), path.velocity(end)).awayFromOrigin();
      for (int state = n; state <= end; state++) {
        int here = state;
        out.add(
            n,
            heading.dot(path.velocity(state)) / limit.limit() - 1,
            (step, give) ->
                step.motion()
                    .beyond(
                        step.motion().velocity(limit.uav(), here),
                        heading,
                        limit.limit(),
                        give.plus(-1)));
      }
    }
  }
}
