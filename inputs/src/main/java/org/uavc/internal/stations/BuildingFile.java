package org.uavc.internal.stations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.geo.TangentPlane;
import org.uavc.internal.mission.Building;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.stations.formats.ArrayFiles;
import org.uavc.internal.stations.formats.Containers;
import org.uavc.internal.stations.formats.Layer;
import org.uavc.internal.stations.formats.Layer.Feature;
import org.uavc.internal.stations.formats.Layers;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFiles;

/**
 * The footprints of a GeoJSON, KML or KMZ file, with their heights. Each feature is one building.
 */
public final class BuildingFile {
  /** Is told how large a file is before its polygons are built, and may refuse it. */
  public interface SizeCheck {
    void check(long footprints, long corners);
  }

  private record Footprint(
      String name, List<MapPolygon> polygons, FootprintHeights.Height height) {}

  private final String fingerprint;
  private final List<Footprint> footprints = new ArrayList<>();
  private final List<Diagnostic> warnings;

  private BuildingFile(
      String fingerprint, Layer layer, Mission.@Nullable Setting property, FileNotes notes) {
    this.fingerprint = fingerprint;
    Places places = new Places(layer, FileSettings.of(Map.of()), notes);
    FootprintHeights heights = new FootprintHeights(layer, property);
    Consumer<Span> flat =
        span ->
            notes.warn(
                "flat-footprint",
                () -> span,
                "this ring encloses no area, and was left out",
                "give it three corners or more, not all on one line");
    String file = layer.file().name().replaceFirst("^.*[/\\\\]", "");
    int number = 0;
    for (Feature feature : layer.features()) {
      number++;
      List<MapPolygon> polygons = MapPolygon.of(feature, layer, places, notes, flat);
      if (feature.polygons().isEmpty()) {
        notes.note(
            "skipped-shape",
            () -> layer.span(feature.offset()),
            "this feature is no polygon, so it is no building");
      } else if (!polygons.isEmpty()) {
        String name =
            FootprintHeights.property(feature, "name")
                .map(Layer.PlacedText::text)
                .orElse(file + " #" + number);
        footprints.add(new Footprint(name, polygons, heights.of(feature)));
      }
    }
    if (footprints.isEmpty()) {
      throw Fault.error(
          "building-file",
          Span.wholeFile(layer.file().name()),
          "the file holds no polygon with an area",
          "draw the footprints as polygons, not as points or paths");
    }
    this.warnings = Stream.concat(layer.file().warnings().stream(), notes.all().stream()).toList();
  }

  /**
   * Reads a file, or returns nothing if it is no map.
   *
   * @param property the name of the height, if the mission states it
   * @param blame where the mission names the file
   */
  public static Optional<BuildingFile> read(
      Path path, Mission.@Nullable Setting property, SizeCheck size, Span blame) {
    byte[] bytes = TextFiles.bytes(path, blame, Containers.MOST_EXPANDED);
    if (ArrayFiles.isArray(bytes)) {
      return Optional.empty();
    }
    FileNotes notes = new FileNotes();
    return Layers.footprints(bytes, path.toString(), notes)
        .map(
            layer -> {
              size.check(
                  layer.features().stream().filter(it -> !it.polygons().isEmpty()).count(),
                  MapPolygon.corners(layer));
              return new BuildingFile(StationFiles.digest(bytes), layer, property, notes);
            });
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
    return footprints.stream()
        .flatMap(it -> it.polygons.stream())
        .flatMap(MapPolygon::geographic)
        .toList();
  }

  /**
   * Returns the buildings whose height is not 0.
   *
   * @param otherwise the height of those that have none; without it they are errors
   */
  public List<Building> buildings(
      TangentPlane plane,
      @Nullable Double otherwise,
      double clearance,
      Consumer<Diagnostic> notes) {
    FootprintHeights.report(
        footprints.stream().map(Footprint::height).toList(), otherwise != null, notes);
    List<Building> buildings = new ArrayList<>();
    for (Footprint each : footprints) {
      double height = Objects.requireNonNullElse(each.height.metres(), otherwise);
      if (height > 0) {
        MapPolygon.zone(each.name, each.polygons, plane)
            .ifPresent(
                zone ->
                    buildings.add(
                        new Building(
                            each.name, zone, height, clearance, each.polygons.get(0).span())));
      }
    }
    return buildings;
  }
}
