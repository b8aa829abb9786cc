package org.uavc.internal.lowering;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Window;

/**
 * ‖offset‖ ≤ radius at the window's ends and at each control point between them. A disc is convex
 * and the path stays within the hull of those points, so it holds at every instant.
 */
record KeepNear(Model model, Offset offset, double radius, Window window) implements Lowering {
  @Override
  public Traits traits() {
    return Traits.geometric(
        "within a distance", model, window.slots() < 10 ? Double.POSITIVE_INFINITY : 3);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    limit(at, out, window.first(), 0);
    for (int n = window.first(); n < window.last(); n++) {
      limit(at, out, n, 1);
    }
    if (window.slots() > 0) {
      limit(at, out, window.last() - 1, 2);
    }
  }

  private void limit(Iterate at, Limits out, int n, int corner) {
    double unit = model.length();
    out.add(
        n,
        (radius - offset.hull(at, window, n).corner(corner).norm()) / unit,
        (step, give) ->
            step.motion().within(offset.corner(step, n, corner), unit, give.plus(radius / unit)));
  }
}
