package org.uavc.internal.stations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.uavc.diagnostic.Span;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.stations.formats.Layer;
import org.uavc.internal.stations.formats.Layer.Feature;
import org.uavc.internal.stations.formats.Layer.Vertex;
import org.uavc.internal.text.FileNotes;

/** A polygon of a map file. Its x is the longitude, and its y the latitude. */
record MapPolygon(Geometry shape, Span span) {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** Counts the corners of a file's polygons as they are written. */
  static long corners(Layer layer) {
    return layer.features().stream()
        .flatMap(feature -> feature.polygons().stream())
        .flatMap(List::stream)
        .mapToLong(List::size)
        .sum();
  }

  /**
   * Returns a feature's polygons. {@code flat} is told of each ring that is left out for want of
   * area.
   */
  static List<MapPolygon> of(
      Feature feature, Layer layer, Places places, FileNotes notes, Consumer<Span> flat) {
    List<MapPolygon> polygons = new ArrayList<>();
    for (List<List<Vertex>> rings : feature.polygons()) {
      Span span = layer.span(rings.get(0).get(0).offset());
      double meridian = places.of(rings.get(0).get(0)).geographic().orElseThrow().longitude();
      LinearRing outline = ring(rings.get(0), meridian, places);
      List<LinearRing> holes = new ArrayList<>();
      for (List<Vertex> written : rings.subList(1, rings.size())) {
        LinearRing hole = ring(written, meridian, places);
        if (hole.isEmpty()) {
          flat.accept(layer.span(written.get(0).offset()));
        } else if (!outline.isEmpty()) {
          holes.add(hole);
        }
      }
      Geometry shape = SHAPES.createPolygon(outline, holes.toArray(LinearRing[]::new));
      boolean valid = shape.isValid();
      if (shape.isEmpty() || (!valid && shape.convexHull().getArea() == 0)) {
        flat.accept(span);
        continue;
      }
      if (!valid) {
        notes.warn(
            "crossed-polygon",
            () -> span,
            "this polygon's edges cross, or a hole leaves its outline; all that it encloses was kept",
            "look at it on the map, and redraw the polygon if it is wrong");
      }
      polygons.add(new MapPolygon(shape, span));
    }
    return polygons;
  }

  /**
   * Returns the union of one polygon or more, if it has an area. Edges are straight on the plane.
   */
  static Optional<Zone> zone(String name, List<MapPolygon> polygons, TangentPlane plane) {
    List<Geometry> flat = polygons.stream().map(polygon -> polygon.projected(plane)).toList();
    Geometry union = flat.size() == 1 ? flat.get(0) : OverlayNGRobust.union(flat);
    // In JTS's normal form outlines run clockwise, which is the other way round from ours.
    Geometry turned = union.norm().reverse();
    List<Zone.Region.Patch> patches = new ArrayList<>();
    for (int at = 0; at < turned.getNumGeometries(); at++) {
      if (turned.getGeometryN(at) instanceof Polygon part && !part.isEmpty()) {
        patches.add(
            new Zone.Region.Patch(
                points(part.getExteriorRing()),
                IntStream.range(0, part.getNumInteriorRing())
                    .mapToObj(hole -> points(part.getInteriorRingN(hole)))
                    .toList()));
      }
    }
    if (patches.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        patches.size() == 1 && patches.get(0).holes().isEmpty()
            ? new Zone.Polygon(name, patches.get(0).outline())
            : new Zone.Region(name, patches));
  }

  /** Returns every corner. */
  Stream<GeoPoint> geographic() {
    return Stream.of(shape.getCoordinates()).map(MapPolygon::onGlobe);
  }

  /** The ring is empty if it has fewer than three corners. */
  private static LinearRing ring(List<Vertex> written, double meridian, Places places) {
    CoordinateList corners = new CoordinateList();
    for (Vertex vertex : written) {
      GeoPoint point = places.of(vertex).geographic().orElseThrow();
      // Longitudes count on past 180°, so that a ring across that meridian stays whole.
      double turns = Math.rint((point.longitude() - meridian) / 360);
      corners.add(new Coordinate(point.longitude() - 360 * turns, point.latitude()), false);
    }
    corners.closeRing();
    return corners.size() <= 3
        ? SHAPES.createLinearRing()
        : SHAPES.createLinearRing(corners.toCoordinateArray());
  }

  private Geometry projected(TangentPlane plane) {
    Geometry flat = shape.copy();
    flat.apply(
        (CoordinateFilter)
            corner -> {
              GeoPoint point = onGlobe(corner);
              if (!plane.reaches(point)) {
                throw Places.tooFar("a corner of this polygon", span, point, plane);
              }
              Vec position = plane.toPlane(point);
              corner.setCoordinate(new Coordinate(position.x(), position.y()));
            });
    flat.geometryChanged();
    return flat.isValid() ? flat : GeometryFixer.fix(flat);
  }

  private static GeoPoint onGlobe(Coordinate corner) {
    return new GeoPoint(
        /* latitude= */ corner.y, /* longitude= */ Math.IEEEremainder(corner.x, 360));
  }

  private static List<Vec> points(LinearRing ring) {
    return Stream.of(ring.getCoordinates())
        .limit(ring.getNumPoints() - 1L)
        .map(corner -> new Vec(corner.x, corner.y))
        .toList();
  }
}
