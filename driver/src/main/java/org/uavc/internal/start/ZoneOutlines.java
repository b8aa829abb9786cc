package org.uavc.internal.start;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;

/** Zones as seen from above. */
public final class ZoneOutlines {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** A disc is at least this wide, in metres, so that a place to hold still has an inside. */
  private static final double LEAST_RADIUS = 0.1;

  private static final int EDGES_PER_QUARTER = 5;

  private ZoneOutlines() {}

  static Geometry of(Zone zone) {
    return zone.accept(
        new Zone.Visitor<Geometry>() {
          @Override
          public Geometry circle(Zone.Circle circle) {
            return FACTORY
                .createPoint(coordinate(circle.centre()))
                .buffer(Math.max(circle.radius(), LEAST_RADIUS), EDGES_PER_QUARTER);
          }

          @Override
          public Geometry polygon(Zone.Polygon polygon) {
            return FACTORY.createPolygon(ring(polygon.corners()));
          }

          @Override
          public Geometry region(Zone.Region region) {
            return FACTORY.createMultiPolygon(
                region.patches().stream().map(ZoneOutlines::patch).toArray(Polygon[]::new));
          }

          @Override
          public Geometry prism(Zone.Prism prism) {
            return of(prism.base());
          }
        });
  }

  /** Returns the corners of the zone's outline. */
  public static List<Vec> corners(Zone zone) {
    return Arrays.stream(of(zone).getCoordinates()).map(ZoneOutlines::vec).distinct().toList();
  }

  static Geometry line(Vec from, Vec to) {
    return FACTORY.createLineString(new Coordinate[] {coordinate(from), coordinate(to)});
  }

  static Coordinate coordinate(Vec point) {
    return new Coordinate(point.x(), point.y());
  }

  static Vec vec(Coordinate coordinate) {
    return new Vec(coordinate.x, coordinate.y);
  }

  private static Polygon patch(Zone.Region.Patch patch) {
    return FACTORY.createPolygon(
        ring(patch.outline()),
        patch.holes().stream().map(ZoneOutlines::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(List<Vec> corners) {
    return FACTORY.createLinearRing(
        Stream.concat(corners.stream(), Stream.of(corners.get(0)))
            .map(ZoneOutlines::coordinate)
            .toArray(Coordinate[]::new));
  }
}
