package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;

/** A UAV's position less another UAV's, or less a fixed centre. */
record Offset(int uav, int other, Vec centre) {
  static final int NOBODY = -1;

  static Offset of(int uav, Constraint.Target target) {
    return target instanceof Constraint.Target.Other peer
        ? new Offset(uav, peer.uav(), Vec.ZERO)
        : new Offset(uav, NOBODY, ((Constraint.Target.Point) target).position());
  }

  /** Returns the number of hulls that cover a window: one per slot, or one for an instant. */
  static int hulls(Window window) {
    return Math.max(1, window.slots());
  }

  /** Returns the hull of slot n, or of state n alone if the window is an instant. */
  Hull hull(Iterate at, Window window, int n) {
    Vec first = state(at, n);
    if (window.slots() == 0) {
      return new Hull(first, first, first);
    }
    Vec middle =
        at.path(uav).control(n + 1).minus(other == NOBODY ? centre : at.path(other).control(n + 1));
    return new Hull(first, middle, state(at, n + 1));
  }

  /** Returns a corner of slot n's hull as a point of the program. */
  Point corner(ConvexStep step, int n, int corner) {
    Point own = corner(step, uav, n, corner);
    return other == NOBODY ? own.minus(centre) : own.combine(1, -1, corner(step, other, n, corner));
  }

  private static Point corner(ConvexStep step, int who, int n, int corner) {
    return corner == 1
        ? step.motion().control(who, n + 1)
        : step.motion().position(who, n + corner / 2);
  }

  /** Requires normal·corner ≥ level of each corner of a hull, with room in units of length. */
  void halfPlane(
      Lowering.Limits out, Window window, int n, Hull hull, Vec normal, double level, double unit) {
    for (int i = 0; i < (window.slots() == 0 ? 1 : 3); i++) {
      int corner = i;
      out.add(
          n,
          (normal.dot(hull.corner(i)) - level) / unit,
          (step, give) ->
              step.motion()
                  .beyond(corner(step, n, corner), normal, unit, give.plus(-level / unit)));
    }
  }

  private Vec state(Iterate at, int n) {
    return at.path(uav).position(n).minus(other == NOBODY ? centre : at.path(other).position(n));
  }
}
