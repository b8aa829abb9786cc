package org.uavc.internal.figure;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.uavc.internal.chart.PathData;
import org.uavc.internal.solid.AreaShapes;
import org.uavc.plan.Vector3;

/** Takes JTS shapes to a canvas. */
final class Outlines {
  /** A corner nearer than this to a straight line, in pixels, adds nothing to an outline. */
  private static final double FINEST = 0.12;

  private Outlines() {}

  /**
   * Returns a shape on the ground in pixels. Its sides that run to the right are its lower ones,
   * and holes run the other way round, so many such shapes can share one path.
   */
  static Polygon projected(Polygon shape, Projection view) {
    Polygon copy = (Polygon) shape.copy();
    copy.apply(
        (CoordinateFilter)
            corner -> {
              double[] at = view.at(new Vector3(corner.x, corner.y, 0));
              corner.setCoordinate(new Coordinate(at[0], at[1]));
            });
    copy.geometryChanged();
    copy.normalize();
    return copy;
  }

  /** Adds a shape in pixels, lifted by some pixels. */
  static PathData add(PathData path, Polygon shape, double rise) {
    for (Coordinate[] ring : AreaShapes.rings(shape)) {
      add(path, ring, ring.length - 1, rise).close();
    }
    return path;
  }

  /** Adds a closed outline through those of some points that make a difference, and counts them. */
  static int addSimplified(PathData path, List<Coordinate> points) {
    Coordinate[] kept = simplified(points);
    if (kept.length > 2) {
      add(path, kept, kept.length, 0).close();
    }
    return kept.length;
  }

  /** Returns an open line through those of two points or more that make a difference. */
  static PathData line(List<Coordinate> points) {
    Coordinate[] kept = simplified(points);
    return add(new PathData(), kept, kept.length, 0);
  }

  private static Coordinate[] simplified(List<Coordinate> points) {
    var line = AreaShapes.GEOMETRY.createLineString(points.toArray(Coordinate[]::new));
    return DouglasPeuckerSimplifier.simplify(line, FINEST).getCoordinates();
  }

  private static PathData add(PathData path, Coordinate[] corners, int count, double rise) {
    path.move(corners[0].x, corners[0].y - rise);
    for (int i = 1; i < count; i++) {
      path.line(corners[i].x, corners[i].y - rise);
    }
    return path;
  }
}
