package org.uavc.internal.physics;

import org.locationtech.jts.geom.Envelope;
import org.uavc.internal.mission.Vec3;

/** All that lies under a height, within a rectangle whose sides run east and north. */
record Cuboid(double west, double south, double east, double north, double top) {
  static Cuboid over(Envelope ground, double top) {
    return new Cuboid(ground.getMinX(), ground.getMinY(), ground.getMaxX(), ground.getMaxY(), top);
  }

  double width() {
    return Math.max(east - west, north - south);
  }

  /** Returns whether the straight line between two points touches it. */
  boolean meets(Vec3 a, Vec3 b) {
    double[] shares = {0, 1};
    return clip(shares, a.z() - top, b.z() - top)
        && clip(shares, west - a.x(), west - b.x())
        && clip(shares, a.x() - east, b.x() - east)
        && clip(shares, south - a.y(), south - b.y())
        && clip(shares, a.y() - north, b.y() - north);
  }

  /**
   * Narrows a stretch of a line to where a linear function is not positive, given the function at
   * the line's two ends. Returns whether anything is left.
   */
  static boolean clip(double[] shares, double first, double last) {
    if (first > 0 && last > 0) {
      return false;
    }
    if (first > 0) {
      shares[0] = Math.max(shares[0], first / (first - last));
    } else if (last > 0) {
      shares[1] = Math.min(shares[1], first / (first - last));
    }
    return shares[0] <= shares[1];
  }

  /** Returns a point's horizontal distance from the rectangle; 0 over it. */
  double distance(Vec3 point) {
    return distance(point.x(), point.y(), point.x(), point.y());
  }

  /** Returns a horizontal distance that an arc keeps from the rectangle. */
  double distance(FlightArc arc) {
    Vec3 a = arc.position();
    Vec3 b = arc.control();
    Vec3 c = arc.at(arc.duration());
    return distance(
        Math.min(a.x(), Math.min(b.x(), c.x())),
        Math.min(a.y(), Math.min(b.y(), c.y())),
        Math.max(a.x(), Math.max(b.x(), c.x())),
        Math.max(a.y(), Math.max(b.y(), c.y())));
  }

  private double distance(double leastX, double leastY, double mostX, double mostY) {
    double x = Math.max(0, Math.max(west - mostX, leastX - east));
    double y = Math.max(0, Math.max(south - mostY, leastY - north));
    return Math.sqrt(x * x + y * y);
  }
}
