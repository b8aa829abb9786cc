package org.uavc.internal.solid;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.uavc.internal.mission.Vec;
import org.uavc.plan.Scene;
import org.uavc.plan.Vector3;

/** Zones as polygons on the plane. */
public final class AreaShapes {
  public static final GeometryFactory GEOMETRY = new GeometryFactory();

  private static final int CIRCLE_SIDES = 90;

  private AreaShapes() {}

  /** Returns a zone's shape in metres, which is empty if it has no area. */
  public static Geometry shape(Scene.Area zone) {
    List<Vector3> outline =
        zone.points().size() == 1 ? circle(zone.points().get(0), zone.radius()) : zone.points();
    if (outline.size() < 3) {
      return GEOMETRY.createPolygon();
    }
    LinearRing[] holes =
        zone.holes().stream()
            .filter(hole -> hole.size() >= 3)
            .map(AreaShapes::ring)
            .toArray(LinearRing[]::new);
    Polygon polygon = GEOMETRY.createPolygon(ring(outline), holes);
    return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
  }

  public static List<Polygon> polygons(Geometry shape) {
    return IntStream.range(0, shape.getNumGeometries())
        .mapToObj(shape::getGeometryN)
        .filter(part -> part instanceof Polygon && !part.isEmpty())
        .map(Polygon.class::cast)
        .toList();
  }

  /** Returns the parts of a shape that lie in a rectangle. */
  public static List<Polygon> within(Geometry shape, Envelope box) {
    if (!box.intersects(shape.getEnvelopeInternal())) {
      return List.of();
    }
    return polygons(
        box.covers(shape.getEnvelopeInternal())
            ? shape
            : OverlayNGRobust.overlay(shape, GEOMETRY.toGeometry(box), OverlayNG.INTERSECTION));
  }

  /** Returns the outline and then the holes, each with its first corner once more at its end. */
  public static List<Coordinate[]> rings(Polygon polygon) {
    return Stream.concat(
            Stream.of(polygon.getExteriorRing()),
            IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
        .map(LinearRing::getCoordinates)
        .toList();
  }

  private static LinearRing ring(List<Vector3> corners) {
    return GEOMETRY.createLinearRing(
        Stream.concat(corners.stream(), corners.stream().limit(1))
            .map(corner -> new Coordinate(corner.x(), corner.y()))
            .toArray(Coordinate[]::new));
  }

  private static List<Vector3> circle(Vector3 centre, double radius) {
    return IntStream.range(0, CIRCLE_SIDES)
        .mapToObj(side -> Vec.polar(radius, 2 * Math.PI * side / CIRCLE_SIDES))
        .map(offset -> new Vector3(centre.x() + offset.x(), centre.y() + offset.y(), 0))
        .toList();
  }
}
