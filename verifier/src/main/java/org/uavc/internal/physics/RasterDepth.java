package org.uavc.internal.physics;

import java.util.Comparator;
import java.util.List;
import org.uavc.internal.mission.Vec3;

/** How deep a flight goes into a raster, whose cells are one solid: the shortest way out of it. */
final class RasterDepth {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final RasterPart whole;

  /** The open air on the four sides of the raster. */
  private final List<Cuboid> beyond;

  RasterDepth(RasterPyramid pyramid) {
    whole = RasterPart.whole(pyramid);
    Cuboid box = whole.box();
    beyond =
        List.of(
            new Cuboid(-FAR, -FAR, box.west(), FAR, 0),
            new Cuboid(-FAR, -FAR, FAR, box.south(), 0),
            new Cuboid(box.east(), -FAR, FAR, FAR, 0),
            new Cuboid(-FAR, box.north(), FAR, FAR, 0));
  }

  /** Returns the greatest depth along an arc, unless a known one is as great. */
  Extreme deepest(FlightArc arc, Extreme known) {
    return deepest(arc, known, Tolerance.searchPrecision(arc), Tolerance.HALVINGS);
  }

  /** Branch and bound. The way to one exit is convex, and so longest at a control point. */
  private Extreme deepest(FlightArc piece, Extreme known, double precision, int halvings) {
    double half = piece.duration() / 2;
    Vec3 middle = piece.at(half);
    Cuboid outside =
        beyond.stream().min(Comparator.comparingDouble(it -> way(middle, it))).orElseThrow();
    Cuboid exit = nearestExit(middle, whole, outside);
    Extreme found = known.greater(new Extreme(way(middle, exit), piece.begins() + half));
    double most =
        Math.max(
            way(piece.control(), exit),
            Math.max(way(piece.position(), exit), way(piece.at(piece.duration()), exit)));
    if (halvings == 0 || most <= found.value() + precision) {
      return found;
    }
    found = deepest(piece.between(0, half), found, precision, halvings - 1);
    return deepest(piece.between(half, piece.duration()), found, precision, halvings - 1);
  }

  /** An exit is the air over a square, which is given by the box under it. */
  private static Cuboid nearestExit(Vec3 point, RasterPart part, Cuboid known) {
    Cuboid box = part.box();
    if (way(point, box, part.lowest()) >= way(point, known)) {
      return known;
    }
    if (way(point, box) <= way(point, box, part.lowest())) {
      return box;
    }
    List<RasterPart> quarters = part.quarters();
    quarters.sort(Comparator.comparingDouble(it -> way(point, it.box(), it.lowest())));
    Cuboid nearest = known;
    for (RasterPart quarter : quarters) {
      nearest = nearestExit(point, quarter, nearest);
    }
    return nearest;
  }

  private static double way(Vec3 point, Cuboid exit) {
    return way(point, exit, exit.top());
  }

  /** Measures as a clearance does: the greater of the way across and the way up. */
  private static double way(Vec3 point, Cuboid square, double height) {
    return Math.max(square.distance(point), height > 0 ? height - point.z() : 0);
  }
}
