package org.uavc.internal.town;

import org.uavc.internal.mission.Vec3;

/**
 * The points (x, y, z) + t · (dx, dy, dz), for t from 0 to 1. A search tries millions of them, so
 * each keeps the inverses of its run.
 */
record Chord(
    double x,
    double y,
    double z,
    double dx,
    double dy,
    double dz,
    double perX,
    double perY,
    double perZ) {
  /** Stands for the inverse of 0, and unlike infinity gives a number when multiplied by 0. */
  private static final double HUGE = 1e200;

  static Chord of(Vec3 from, Vec3 to) {
    Vec3 run = to.minus(from);
    return new Chord(
        from.x(),
        from.y(),
        from.z(),
        run.x(),
        run.y(),
        run.z(),
        inverse(run.x()),
        inverse(run.y()),
        inverse(run.z()));
  }

  private static double inverse(double run) {
    return run == 0 ? HUGE : 1 / run;
  }

  /** Returns the first t at which it is in a box that reaches down without end. */
  double enters(Extent box, double pad) {
    double east = ((perX > 0 ? box.west() - pad : box.east() + pad) - x) * perX;
    double north = ((perY > 0 ? box.south() - pad : box.north() + pad) - y) * perY;
    double down = perZ < 0 ? (box.top() + pad - z) * perZ : 0;
    return later(later(east, north), later(down, 0));
  }

  /** Returns the last such t. If it misses the box, that is not after the first. */
  double leaves(Extent box, double pad) {
    double east = ((perX > 0 ? box.east() + pad : box.west() - pad) - x) * perX;
    double north = ((perY > 0 ? box.north() + pad : box.south() - pad) - y) * perY;
    double up = perZ > 0 ? (box.top() + pad - Walls.GRAZING - z) * perZ : 1;
    return -later(later(-east, -north), later(-up, -1));
  }

  /** Math.max minds NaN and −0, which makes it several times slower. */
  private static double later(double one, double other) {
    return one > other ? one : other;
  }
}
