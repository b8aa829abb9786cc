package org.uavc.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.solid.AreaShapes;
import org.uavc.plan.Scene;

/** Zones as polygons on the globe. */
final class ZoneRings {
  private ZoneRings() {}

  /**
   * Returns a zone's polygon, or its parts where 180° of longitude cuts it. Each is a closed
   * outline, counter-clockwise, followed by its holes, clockwise, as both KML and GeoJSON ask.
   */
  static List<List<List<GeoPoint>>> onGlobe(Scene.Area zone, Placement placement) {
    Geometry shape = AreaShapes.shape(zone);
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
              : OverlayNGRobust.overlay(
                  shape, AreaShapes.GEOMETRY.toGeometry(map), OverlayNG.INTERSECTION);
      // In JTS's normal form outlines run clockwise.
      for (Polygon polygon : AreaShapes.polygons(within.norm().reverse())) {
        polygons.add(rings(polygon, turn));
      }
    }
    return polygons;
  }

  private static List<List<GeoPoint>> rings(Polygon polygon, int turn) {
    return AreaShapes.rings(polygon).stream()
        .map(
            ring -> Stream.of(ring).map(corner -> new GeoPoint(corner.y, corner.x - turn)).toList())
        .toList();
  }
}
