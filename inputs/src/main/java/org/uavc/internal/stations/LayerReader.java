package org.uavc.internal.stations;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.uavc.diagnostic.Span;
import org.uavc.internal.geo.CoordinateSystem;
import org.uavc.internal.stations.formats.Layer;
import org.uavc.internal.stations.formats.Layer.Feature;
import org.uavc.internal.stations.formats.Layer.PlacedText;
import org.uavc.internal.stations.formats.Layer.Vertex;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;

/**
 * Reads stations from the points of a map file or a routing instance. Properties serve as columns.
 */
final class LayerReader {
  private static final int MOST_PROPERTIES = 2000;

  /** The headings under which a point's own height and time can be asked for. */
  private static final List<String> HEIGHTS = List.of("z", "ele", "altitude", "height");

  private static final String TIME = "time";

  private final Layer layer;
  private final FileSettings options;
  private final FileNotes notes;
  private final List<String> keys = new ArrayList<>();

  /** A point, and the feature that it belongs to. */
  private final class Marker implements Listing.Attributes {
    private final Feature feature;
    private final Vertex vertex;

    Marker(Feature feature, Vertex vertex) {
      this.feature = feature;
      this.vertex = vertex;
    }

    @Override
    public String cell(int column) {
      return column == ColumnRoles.NONE ? "" : value(keys.get(column)).text();
    }

    @Override
    public Span span(int column) {
      return layer.span(value(keys.get(column)).offset());
    }

    private PlacedText value(String key) {
      if (key.equals(TIME) && !vertex.time().isEmpty()) {
        return new PlacedText(vertex.time(), vertex.offset());
      }
      PlacedText own =
          options.names(Role.HEIGHT) && HEIGHTS.contains(key)
              ? new PlacedText(vertex.height(), vertex.offset())
              : new PlacedText("", feature.offset());
      return feature.properties().getOrDefault(key, own);
    }
  }

  private LayerReader(Layer layer, FileSettings options, FileNotes notes) {
    this.layer = layer;
    this.options = options;
    this.notes = notes;
  }

  static Listing read(Layer layer, FileSettings options, FileNotes notes) {
    options.refuse(
        "this file has no columns of coordinates",
        "x",
        "y",
        "latitude",
        "longitude",
        "position",
        "layout");
    return new LayerReader(layer, options, notes).listing();
  }

  private Listing listing() {
    Places places = new Places(layer, options, notes);
    List<Marker> markers = markers();
    collectKeys(markers);
    List<Heading> headings = keys.stream().map(Heading::of).toList();
    boolean readBefore =
        layer.format() == Layer.MapFormat.GEOJSON
            && (options.unit().isPresent()
                || layer.crs().map(crs -> CoordinateSystem.isWgs84(crs.text())).orElse(true));
    NameColumn name = NameColumn.find(headings, markers, false, readBefore, options);
    int weight = ColumnRoles.demand(headings, Role.WEIGHT, options);
    int height = ColumnRoles.best(headings, Role.HEIGHT, options);
    Numbers numbers = Numbers.withPoint();
    List<Listing.ListedPlace> entries = new ArrayList<>();
    for (Marker marker : markers) {
      if (!options.names(Role.HEIGHT)) {
        warnOfHeights(marker, height);
      }
      String former =
          marker.cell(name.former()).isEmpty() ? marker.feature.id() : marker.cell(name.former());
      double share =
          weight == ColumnRoles.NONE
              ? 1
              : Weights.read(marker.cell(weight), numbers, () -> marker.span(weight), notes);
      entries.add(
          new Listing.ListedPlace(
              former.isEmpty() ? marker.cell(name.column()) : former,
              former,
              places.of(marker.vertex),
              share,
              layer.span(marker.vertex.offset()),
              marker));
    }
    return new Listing(headings, entries, numbers, readBefore);
  }

  private List<Marker> markers() {
    List<Marker> markers = new ArrayList<>();
    List<PlacedText> others = new ArrayList<>();
    for (Feature feature : layer.features()) {
      boolean followed = options.names(Role.TIME) && !feature.track().isEmpty();
      (followed ? feature.track() : feature.points())
          .forEach(vertex -> markers.add(new Marker(feature, vertex)));
      if (!followed) {
        others.addAll(feature.shapes());
      }
    }
    if (markers.size() > StationFiles.MAX_STATIONS) {
      throw StationFiles.tooMany(layer.file());
    }
    // A GeoJSON file is one layer, but people keep paths and areas beside their places in the
    // others.
    if (!others.isEmpty() && (markers.isEmpty() || layer.format() == Layer.MapFormat.GEOJSON)) {
      throw Fault.error(
          "station-geojson",
          layer.span(others.get(0).offset()),
          "a station must be a Point, and this is a " + Cells.quoted(others.get(0).text()),
          layer.features().stream().anyMatch(feature -> !feature.track().isEmpty())
              ? "to let a station follow each track, write { time = \"time\" } after the file's name"
              : "keep only the points in the file, or export the shapes' centroids");
    }
    for (PlacedText shape : others) {
      notes.warn(
          "skipped-shape",
          () -> layer.span(shape.offset()),
          "this " + shape.text() + " was skipped: only points are stations",
          "read areas with zone NAME = file(...), and timed tracks with { time = \"time\" }");
    }
    if (markers.isEmpty()) {
      throw Fault.error(
          "no-stations",
          Span.wholeFile(layer.file().name()),
          "the file holds no stations",
          "add a point for each station");
    }
    return markers;
  }

  private void collectKeys(List<Marker> markers) {
    Set<String> found = new LinkedHashSet<>();
    Feature last = null;
    for (Marker marker : markers) {
      if (last == null || last.offset() != marker.feature.offset()) {
        marker.feature.properties().keySet().stream()
            .takeWhile(key -> found.size() < MOST_PROPERTIES)
            .forEach(found::add);
      }
      last = marker.feature;
    }
    if (markers.stream().anyMatch(marker -> !marker.vertex.time().isEmpty())) {
      found.add(TIME);
    }
    if (options.names(Role.HEIGHT)
        && markers.stream().anyMatch(marker -> !marker.vertex.height().isEmpty())) {
      found.addAll(HEIGHTS);
    }
    keys.addAll(found);
  }

  private void warnOfHeights(Marker marker, int column) {
    if (!marker.cell(column).isEmpty()) {
      Heights.ignored(notes, () -> marker.span(column), "the height property", keys.get(column));
    }
    if (!marker.vertex.height().matches("-?0?(\\.0*)?")) {
      Heights.ignored(
          notes, () -> layer.span(marker.vertex.offset()), "a point's third coordinate", "z");
    }
  }
}
