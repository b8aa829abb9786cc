package org.uavc.internal.lowering;

import java.util.List;
import org.uavc.internal.mission.Vec3;

/**
 * A stretch of a slot's path, as the triangle of its Bézier points, which holds it.
 *
 * @param from where it begins, as a part of the slot
 * @param to where it ends; equal to {@code from} for a single instant
 * @param depth how often it has been halved
 */
record Arc(int slot, double from, double to, int depth, Hull hull) {
  static final int FIRST = 0;
  static final int MIDDLE = 1;
  static final int LAST = 2;

  boolean isInstant() {
    return from == to;
  }

  /** Returns how far the triangle reaches beyond the curve. Halving the arc quarters it. */
  double bulge() {
    return hull.corner(FIRST).plus(hull.corner(LAST)).plus(-2, hull.corner(MIDDLE)).norm() / 4;
  }

  /** Returns the point that the path reaches in half the arc's time. */
  Vec3 halfway() {
    return hull.corner(FIRST).plus(hull.corner(LAST)).plus(2, hull.corner(MIDDLE)).times(0.25);
  }

  /** Returns the two halves, by de Casteljau's rule. */
  List<Arc> halves() {
    Vec3 early = hull.corner(FIRST).plus(hull.corner(MIDDLE)).times(0.5);
    Vec3 late = hull.corner(MIDDLE).plus(hull.corner(LAST)).times(0.5);
    Vec3 joint = halfway();
    double half = (from + to) / 2;
    return List.of(
        new Arc(slot, from, half, depth + 1, new Hull(List.of(hull.corner(FIRST), early, joint))),
        new Arc(slot, half, to, depth + 1, new Hull(List.of(joint, late, hull.corner(LAST)))));
  }
}
