package org.uavc.internal.stations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.stations.formats.Layer;
import org.uavc.internal.stations.formats.Layer.Feature;
import org.uavc.internal.stations.formats.Layers;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFiles;

/** All the polygons of a GeoJSON, KML or KMZ file, with their holes. */
public final class ZoneFile {
  /** Uniting polygons takes a few seconds at this size. */
  private static final int MOST_CORNERS = 100_000;

  private final String fingerprint;
  private final List<MapPolygon> areas = new ArrayList<>();
  private final List<Diagnostic> warnings;

  private ZoneFile(String fingerprint, Layer layer, FileNotes notes) {
    this.fingerprint = fingerprint;
    Places places = new Places(layer, FileSettings.of(Map.of()), notes);
    Span whole = Span.wholeFile(layer.file().name());
    if (MapPolygon.corners(layer) > MOST_CORNERS) {
      throw Fault.error(
          "zone-file",
          whole,
          "the polygons have more than " + MOST_CORNERS + " corners, which is the limit",
          "keep only the polygons near the mission, or simplify them");
    }
    for (Feature feature : layer.features()) {
      areas.addAll(
          MapPolygon.of(
              feature,
              layer,
              places,
              notes,
              span -> {
                throw noArea(span);
              }));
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
    Layer layer =
        Layers.zones(bytes, name, notes)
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
    return areas.stream().flatMap(MapPolygon::geographic).toList();
  }

  /** Returns the union of the polygons. Their edges are straight on the plane. */
  public Zone zone(String name, TangentPlane plane) {
    return MapPolygon.zone(name, areas, plane).orElseThrow(() -> noArea(areas.get(0).span()));
  }

  private static DiagnosticException noArea(Span span) {
    return Fault.error(
        "zone-file",
        span,
        "this polygon encloses no area",
        "give it three corners or more, not all on one line");
  }
}
