package org.uavc.internal.town;

import org.uavc.internal.mission.Vec3;

/** The points (x, y, z) + t · (dx, dy, dz), for t from 0 to 1. */
record Chord(double x, double y, double z, double dx, double dy, double dz) {
  static Chord of(Vec3 from, Vec3 to) {
    return new Chord(
        from.x(), from.y(), from.z(), to.x() - from.x(), to.y() - from.y(), to.z() - from.z());
  }

  /** Returns the first t at which it is in a box that reaches down without end. */
  double enters(Extent box, double pad) {
    return Math.max(
        Math.max(0, dz < 0 ? (box.top() + pad - z) / dz : 0),
        Math.max(
            enters(x, dx, box.west() - pad, box.east() + pad),
            enters(y, dy, box.south() - pad, box.north() + pad)));
  }

  /** Returns the last such t. If it misses the box, that is not after the first. */
  double leaves(Extent box, double pad) {
    double room = box.top() + pad - z;
    return Math.min(
        dz > 0 ? Math.min(1, room / dz) : dz < 0 || room > Walls.GRAZING ? 1 : 0,
        Math.min(
            leaves(x, dx, box.west() - pad, box.east() + pad),
            leaves(y, dy, box.south() - pad, box.north() + pad)));
  }

  private static double enters(double from, double run, double low, double high) {
    return run == 0 ? (from < low || from > high ? 1 : 0) : ((run > 0 ? low : high) - from) / run;
  }

  private static double leaves(double from, double run, double low, double high) {
    return run == 0 ? 1 : ((run > 0 ? high : low) - from) / run;
  }
}
