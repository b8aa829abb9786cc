package org.uavc.internal.stations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.stations.formats.Containers;
import org.uavc.internal.stations.formats.Layer;
import org.uavc.internal.stations.formats.Layer.Feature;
import org.uavc.internal.stations.formats.Layer.Vertex;
import org.uavc.internal.stations.formats.Layers;
import org.uavc.internal.stations.formats.ZipArchive;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFile;
import org.uavc.internal.text.TextFiles;

/** All the polygons of a GeoJSON, KML or KMZ file, with their holes. */
public final class ZoneFile {
  /** Uniting polygons takes a few seconds at this size. */
  private static final int MOST_CORNERS = 100_000;

  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** A polygon whose x is the longitude and whose y is the latitude. */
  private record MapPolygon(Geometry shape, Span span) {}

  private final String fingerprint;
  private final List<MapPolygon> areas = new ArrayList<>();
  private final List<Diagnostic> warnings;

  private ZoneFile(String fingerprint, Layer layer, FileNotes notes) {
    this.fingerprint = fingerprint;
    Places places = new Places(layer, FileSettings.of(Map.of()), notes);
    Span whole = Span.wholeFile(layer.file().name());
    if (layer.features().stream()
            .flatMap(feature -> feature.polygons().stream())
            .flatMap(List::stream)
            .mapToLong(List::size)
            .sum()
        > MOST_CORNERS) {
      throw Fault.error(
          "zone-file",
          whole,
          "the polygons have more than " + MOST_CORNERS + " corners, which is the limit",
          "keep only the polygons near the mission, or simplify them");
    }
    for (Feature feature : layer.features()) {
      feature.polygons().forEach(rings -> areas.add(area(rings, layer, places, notes)));
      if (feature.polygons().isEmpty()) {
        notes.warn(
            "skipped-shape",
            () -> layer.span(feature.offset()),
            "this feature is no polygon, so it is not part of the zone",
            "draw it as a polygon if it should be");
      }
    }
    if (areas.isEmpty()) {
      throw Fault.error(
          "zone-file",
          whole,
          "the file holds no polygon",
          "draw the zone as polygons, not as points or paths");
    }
    this.warnings = Stream.concat(layer.file().warnings().stream(), notes.all().stream()).toList();
  }

  /** Reads a file; {@code blame} is where the mission names it. */
  public static ZoneFile read(Path path, Span blame) {
    return read(TextFiles.bytes(path, blame), path.toString());
  }

  /** Reads the content of a file. */
  public static ZoneFile read(byte[] bytes, String name) {
    FileNotes notes = new FileNotes();
    Optional<TextFile> text =
        Containers.isZip(bytes)
            ? ZipArchive.of(bytes, name).kml(null, notes)
            : Optional.of(TextFiles.decode(bytes, name, null));
    Layer layer =
        text.flatMap(file -> Layers.read(file, notes))
            .orElseThrow(
                () ->
                    Fault.error(
                        "zone-file",
                        Span.wholeFile(name),
                        "a zone's file must be GeoJSON, KML or KMZ",
                        "export the polygons in one of these formats"));
    return new ZoneFile(StationFiles.digest(bytes), layer, notes);
  }

  /** Returns a text that changes when the file does. */
  public String fingerprint() {
    return fingerprint;
  }

  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Returns every corner. */
  public List<GeoPoint> geographic() {
    return areas.stream()
        .flatMap(area -> Stream.of(area.shape.getCoordinates()))
        .map(ZoneFile::onGlobe)
        .toList();
  }

  /** Returns the union of the polygons. Their edges are straight on the plane. */
  public Zone zone(String name, TangentPlane plane) {
    Geometry union =
        OverlayNGRobust.union(areas.stream().map(area -> projected(area, plane)).toList());
    // In JTS's normal form outlines run clockwise, which is the other way round from ours.
    Geometry turned = union.norm().reverse();
    List<Zone.Region.Patch> patches = new ArrayList<>();
    for (int at = 0; at < turned.getNumGeometries(); at++) {
      if (turned.getGeometryN(at) instanceof Polygon part && !part.isEmpty()) {
        patches.add(
            new Zone.Region.Patch(
                corners(part.getExteriorRing()),
                IntStream.range(0, part.getNumInteriorRing())
                    .mapToObj(hole -> corners(part.getInteriorRingN(hole)))
                    .toList()));
      }
    }
    if (patches.isEmpty()) {
      throw noArea(areas.get(0).span);
    }
    return patches.size() == 1 && patches.get(0).holes().isEmpty()
        ? new Zone.Polygon(name, patches.get(0).outline())
        : new Zone.Region(name, patches);
  }

  private static MapPolygon area(
      List<List<Vertex>> rings, Layer layer, Places places, FileNotes notes) {
    Span span = layer.span(rings.get(0).get(0).offset());
    double meridian = places.of(rings.get(0).get(0)).geographic().orElseThrow().longitude();
    List<LinearRing> closed = new ArrayList<>();
    for (List<Vertex> ring : rings) {
      CoordinateList corners = new CoordinateList();
      for (Vertex vertex : ring) {
        GeoPoint point = places.of(vertex).geographic().orElseThrow();
        // Longitudes count on past 180°, so that a ring across that meridian stays whole.
        double turns = Math.rint((point.longitude() - meridian) / 360);
        corners.add(new Coordinate(point.longitude() - 360 * turns, point.latitude()), false);
      }
      corners.closeRing();
      if (corners.size() <= 3) {
        throw noArea(layer.span(ring.get(0).offset()));
      }
      closed.add(SHAPES.createLinearRing(corners.toCoordinateArray()));
    }
    Geometry shape =
        SHAPES.createPolygon(
            closed.get(0), closed.subList(1, closed.size()).toArray(LinearRing[]::new));
    if (!shape.isValid()) {
      if (shape.convexHull().getArea() == 0) {
        throw noArea(span);
      }
      notes.warn(
          "crossed-polygon",
          () -> span,
          "this polygon's edges cross, or a hole leaves its outline; all that it encloses was kept",
          "look at the zone on the map, and redraw the polygon if it is wrong");
    }
    return new MapPolygon(shape, span);
  }

  private static Geometry projected(MapPolygon area, TangentPlane plane) {
    Geometry flat = area.shape.copy();
    flat.apply(
        (CoordinateFilter)
            corner -> {
              GeoPoint point = onGlobe(corner);
              if (!plane.reaches(point)) {
                throw Places.tooFar("a corner of this polygon", area.span, point, plane);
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

  private static List<Vec> corners(LinearRing ring) {
    return Stream.of(ring.getCoordinates())
        .limit(ring.getNumPoints() - 1L)
        .map(corner -> new Vec(corner.x, corner.y))
        .toList();
  }

  private static DiagnosticException noArea(Span span) {
    return Fault.error(
        "zone-file",
        span,
        "this polygon encloses no area",
        "give it three corners or more, not all on one line");
  }
}
