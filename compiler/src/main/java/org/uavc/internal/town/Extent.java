package org.uavc.internal.town;

import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;

/** A box that stands on the ground, with the greatest clearance of the buildings in it. */
public record Extent(
    double west, double south, double east, double north, double top, double clearance) {
  Extent with(Extent other) {
    return new Extent(
        Math.min(west, other.west),
        Math.min(south, other.south),
        Math.max(east, other.east),
        Math.max(north, other.north),
        Math.max(top, other.top),
        Math.max(clearance, other.clearance));
  }

  /** Returns the box that also holds the clearance. */
  public Extent cleared() {
    double by = clearance;
    return new Extent(west - by, south - by, east + by, north + by, top + by, 0);
  }

  public Vec centre() {
    return new Vec((west + east) / 2, (south + north) / 2);
  }

  public double radius() {
    return centre().distance(new Vec(west, south));
  }

  /** Returns the horizontal distance from a point. */
  public double distance(Vec point) {
    return point.distance(
        new Vec(
            Math.max(west, Math.min(east, point.x())),
            Math.max(south, Math.min(north, point.y()))));
  }

  /** Returns the greatest direction · point within it, for a direction that does not point down. */
  public double most(Vec3 direction) {
    return direction.x() * (direction.x() > 0 ? east : west)
        + direction.y() * (direction.y() > 0 ? north : south)
        + direction.z() * top;
  }
}
