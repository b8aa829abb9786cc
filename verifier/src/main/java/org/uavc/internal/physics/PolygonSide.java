package org.uavc.internal.physics;

import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Vec;

/** One side of a polygon. */
public record PolygonSide(Vec from, Vec to) {
  public static List<PolygonSide> around(List<Vec> corners) {
    return IntStream.range(0, corners.size())
        .mapToObj(i -> new PolygonSide(corners.get(i), corners.get((i + 1) % corners.size())))
        .toList();
  }

  public double distance(Vec point) {
    Vec along = to.minus(from);
    Vec offset = point.minus(from);
    double share = offset.dot(along) / Math.max(along.squaredNorm(), Double.MIN_NORMAL);
    return offset.distance(along.times(Math.max(0, Math.min(1, share))));
  }

  public double distance(PolygonSide other) {
    if (separates(other) && other.separates(this)) {
      return 0;
    }
    return Math.min(
        Math.min(distance(other.from), distance(other.to)),
        Math.min(other.distance(from), other.distance(to)));
  }

  private boolean separates(PolygonSide other) {
    Vec along = to.minus(from);
    return along.cross(other.from.minus(from)) * along.cross(other.to.minus(from)) < 0;
  }

  /** Returns whether the ray that runs east from a point crosses this edge. */
  boolean liesEastOf(Vec point) {
    return (from.y() > point.y()) != (to.y() > point.y())
        && (to.minus(from).cross(point.minus(from)) > 0) == (to.y() > from.y());
  }

  /** Returns the times at which an arc crosses this edge's line. */
  double[] crossings(FlightArc arc) {
    Vec along = to.minus(from);
    return arc.roots(
        along.cross(arc.position().horizontal().minus(from)),
        along.cross(arc.velocity().horizontal()),
        along.cross(arc.acceleration().horizontal()) / 2);
  }

  /** Returns the time at which an arc runs parallel to this edge, if it does. */
  double[] parallels(FlightArc arc) {
    Vec along = to.minus(from);
    return arc.roots(
        along.cross(arc.velocity().horizontal()), along.cross(arc.acceleration().horizontal()), 0);
  }

  /** Returns a distance from this edge that an arc does not pass: the distance is convex. */
  double atMost(FlightArc arc) {
    return Math.max(
        distance(arc.control().horizontal()),
        Math.max(
            distance(arc.position().horizontal()), distance(arc.at(arc.duration()).horizontal())));
  }
}
