package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/** A flat convex polygon in space, such as the triangle that holds an arc. Corners may coincide. */
record Hull(List<Vec3> corners) {
  private static final Vec EAST = new Vec(1, 0);

  /** A length in m or m/s that is too short to have a direction. */
  private static final double TINY = 1e-12;

  /** Returns a level segment. */
  static Hull of(Vec first, Vec last) {
    return new Hull(List.of(Vec3.of(first, 0), Vec3.of(last, 0)));
  }

  /** Returns the point of a segment that is nearest to a point. */
  static Vec3 nearest(Vec3 from, Vec3 to, Vec3 point) {
    Vec3 along = to.minus(from);
    double squared = along.squaredNorm();
    double part = squared > 0 ? point.minus(from).dot(along) / squared : 0;
    return from.plus(Math.max(0, Math.min(1, part)), along);
  }

  int size() {
    return corners.size();
  }

  /** Returns a corner. The numbers wrap around. */
  Vec3 corner(int index) {
    return corners.get(index % corners.size());
  }

  /** Returns a corner that {@link #reach} is measured from. */
  Vec3 anchor() {
    return corner(1);
  }

  /** Returns a radius around the anchor that covers the polygon. */
  double reach() {
    double squared = 0;
    for (Vec3 corner : corners) {
      squared = Math.max(squared, corner.minus(anchor()).squaredNorm());
    }
    return Math.sqrt(squared);
  }

  /** Returns the least of direction·corner. */
  double least(Vec3 direction) {
    double least = Double.POSITIVE_INFINITY;
    for (Vec3 corner : corners) {
      least = Math.min(least, direction.dot(corner));
    }
    return least;
  }

  Hull map(UnaryOperator<Vec3> move) {
    return new Hull(corners.stream().map(move).toList());
  }

  /** Returns the polygon's shadow on the ground. */
  Hull flat() {
    return map(corner -> Vec3.of(corner.horizontal(), 0));
  }

  /** Returns the part at or below a height, which may have no corners. */
  Hull below(double height) {
    List<Vec3> kept = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      Vec3 from = corner(i);
      Vec3 to = corner(i + 1);
      if (from.z() <= height) {
        kept.add(from);
      }
      if ((from.z() <= height) != (to.z() <= height)) {
        kept.add(from.plus((height - from.z()) / (to.z() - from.z()), to.minus(from)));
      }
    }
    return new Hull(kept);
  }

  /** Returns the point of the polygon's sides that is nearest to a point. */
  Vec3 nearestTo(Vec3 point) {
    Vec3 best = corner(0);
    for (int side = 0; side < size(); side++) {
      Vec3 near = nearest(corner(side), corner(side + 1), point);
      best = near.minus(point).squaredNorm() < best.minus(point).squaredNorm() ? near : best;
    }
    return best;
  }

  /** Returns both normals of each side of the shadow, at any length. */
  List<Vec> sideNormals() {
    List<Vec> normals = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      Vec normal = corner(i + 1).minus(corner(i)).horizontal().left();
      normals.add(normal);
      normals.add(normal.times(-1));
    }
    return normals;
  }

  /**
   * Returns the unit vector with the largest {@link #least}; sideways if a side hits the origin.
   */
  Vec3 awayFromOrigin() {
    Vec3 nearest = nearestTo(Vec3.ZERO);
    double distance = nearest.norm();
    Vec3 away =
        distance > TINY
            ? nearest.times(1 / distance)
            : Vec3.of(corner(size() - 1).minus(corner(0)).horizontal().left().unitOr(EAST), 0);
    if (least(away) >= distance - TINY) {
      return away;
    }
    // The origin faces the polygon's inside. If it lies in the polygon, the nearest way out wins.
    Vec3 best = least(away) >= least(away.times(-1)) ? away : away.times(-1);
    Vec3 face = faceNormal();
    return Math.abs(face.dot(anchor())) > Math.max(TINY, least(best))
        ? face.times(Math.signum(face.dot(anchor())))
        : best;
  }

  /** Returns a unit normal of the polygon's plane, or 0 if it is a mere line. */
  private Vec3 faceNormal() {
    Vec3 a = corner(1).minus(corner(0));
    Vec3 b = corner(2).minus(corner(0));
    Vec3 cross =
        new Vec3(
            a.y() * b.z() - a.z() * b.y(),
            a.z() * b.x() - a.x() * b.z(),
            a.x() * b.y() - a.y() * b.x());
    return cross.norm() > TINY ? cross.times(1 / cross.norm()) : Vec3.ZERO;
  }
}
