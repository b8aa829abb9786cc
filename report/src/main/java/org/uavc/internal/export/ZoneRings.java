package org.uavc.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.plan.Scene;
import org.uavc.plan.Vector3;

/** Zones as polygons, on the plane and on the globe. */
final class ZoneRings {
  static final GeometryFactory GEOMETRY = new GeometryFactory();

  private static final int CIRCLE_SIDES = 90;

  private ZoneRings() {}

  /** Returns a zone's shape in metres, which is empty if it has no area. */
  static Geometry shape(Scene.Area zone) {
    List<Vector3> outline =
        zone.points().size() == 1 ? circle(zone.points().get(0), zone.radius()) : zone.points();
    if (outline.size() < 3) {
      return GEOMETRY.createPolygon();
    }
    LinearRing[] holes =
        zone.holes().stream()
            .filter(hole -> hole.size() >= 3)
            .map(ZoneRings::ring)
            .toArray(LinearRing[]::new);
    Polygon polygon = GEOMETRY.createPolygon(ring(outline), holes);
    return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
  }

  /**
   * Returns a zone's polygon, or its parts where 180° of longitude cuts it. Each is a closed
   * outline, counter-clockwise, followed by its holes, clockwise, as both KML and GeoJSON ask.
   */
  static List<List<List<GeoPoint>>> onGlobe(Scene.Area zone, Placement placement) {
    Geometry shape = shape(zone);
    if (shape.isEmpty()) {
      return List.of();
    }
    double near =
        placement.locate(new Vec(shape.getCoordinate().x, shape.getCoordinate().y)).longitude();
    shape.apply(
        (CoordinateFilter)
            corner -> {
              GeoPoint at = placement.locate(new Vec(corner.x, corner.y));
              corner.setCoordinate(
                  new Coordinate(
                      near + Math.IEEEremainder(at.longitude() - near, 360), at.latitude()));
            });
    shape.geometryChanged();
    List<List<List<GeoPoint>>> polygons = new ArrayList<>();
    for (int turn = -360; turn <= 360; turn += 360) {
      Envelope map = new Envelope(turn - 180, turn + 180, -90, 90);
      Geometry within =
          map.covers(shape.getEnvelopeInternal())
              ? shape
              : OverlayNGRobust.overlay(shape, GEOMETRY.toGeometry(map), OverlayNG.INTERSECTION);
      // In JTS's normal form outlines run clockwise.
      for (Polygon polygon : polygons(within.norm().reverse())) {
        polygons.add(rings(polygon, turn));
      }
    }
    return polygons;
  }

  static List<Polygon> polygons(Geometry shape) {
    return IntStream.range(0, shape.getNumGeometries())
        .mapToObj(shape::getGeometryN)
        .filter(part -> part instanceof Polygon && !part.isEmpty())
        .map(Polygon.class::cast)
        .toList();
  }

  private static List<List<GeoPoint>> rings(Polygon polygon, int turn) {
    return Stream.concat(
            Stream.of(polygon.getExteriorRing()),
            IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
        .map(
            ring ->
                Stream.of(ring.getCoordinates())
                    .map(corner -> new GeoPoint(corner.y, corner.x - turn))
                    .toList())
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
