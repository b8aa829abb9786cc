package org.uavc.internal.lowering;

import org.uavc.internal.mission.Vec3;
import org.uavc.ir.Affine;

/** The points p with normal·p ≥ level, for a unit normal. */
record HalfSpace(Vec3 normal, double level) {
  static HalfSpace above(double height) {
    return new HalfSpace(new Vec3(0, 0, 1), height);
  }

  static HalfSpace below(double height) {
    return new HalfSpace(new Vec3(0, 0, -1), -height);
  }

  /** Returns this half-space with so much less room. */
  HalfSpace raised(double by) {
    return new HalfSpace(normal, level + by);
  }

  HalfSpace opposite() {
    return new HalfSpace(normal.times(-1), -level);
  }

  /** Returns how far inside a point is; negative outside. */
  double room(Vec3 point) {
    return normal.dot(point) - level;
  }

  double room(Hull hull) {
    return hull.least(normal) - level;
  }

  /** Requires room/unit + give ≥ 0 of a point of the program. */
  void require(ConvexStep step, Point point, double unit, Affine give) {
    step.motion().beyond(point, normal, unit, give.plus(-level / unit));
  }
}
