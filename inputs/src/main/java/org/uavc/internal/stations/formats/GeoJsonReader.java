package org.uavc.internal.stations.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.geo.CoordinateSystem;
import org.uavc.internal.stations.formats.Layer.Feature;
import org.uavc.internal.stations.formats.Layer.PlacedText;
import org.uavc.internal.stations.formats.Layer.Vertex;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.TextFile;

/** Reads GeoJSON (RFC 7946), and the {@code crs} member of its older edition. */
final class GeoJsonReader {
  private final TextFile file;
  private final boolean allowsUnplaced;
  private final List<Feature> features = new ArrayList<>();
  private Optional<PlacedText> crs = Optional.empty();

  private GeoJsonReader(TextFile file, boolean allowsUnplaced) {
    this.allowsUnplaced = allowsUnplaced;
    this.file = file;
  }

  /** {@code allowsUnplaced} says whether a feature may be without a geometry. */
  static Layer read(TextFile file, boolean allowsUnplaced) {
    GeoJsonReader reader = new GeoJsonReader(file, allowsUnplaced);
    PlacedJson.parse(file).forEach(reader::collect);
    return new Layer(file, Layer.MapFormat.GEOJSON, reader.crs, reader.features);
  }

  private void collect(PlacedJson value) {
    noteCrs(value);
    switch (type(value)) {
      case "featurecollection" -> value.get("features").items().forEach(this::collect);
      case "feature" -> {
        PlacedJson geometry = value.get("geometry");
        Feature feature = newFeature(value);
        if (!geometry.members().isEmpty()) {
          addGeometry(geometry, feature);
        } else if (!allowsUnplaced) {
          throw wrong(geometry, "this feature has no geometry", "give it one, or delete it");
        }
      }
      case "" -> {
        if (value.items().isEmpty()) {
          throw untyped(value);
        }
        value.items().forEach(this::collect);
      }
      default -> addGeometry(value, newFeature(value));
    }
  }

  private Feature newFeature(PlacedJson value) {
    Feature feature = Feature.blank(value.get("id").text(), value.get("properties").offset());
    value
        .get("properties")
        .members()
        .forEach(
            (key, item) ->
                feature.properties().put(key, new PlacedText(item.text(), item.offset())));
    features.add(feature);
    return feature;
  }

  private void addGeometry(PlacedJson geometry, Feature feature) {
    noteCrs(geometry);
    PlacedText shape = new PlacedText(geometry.get("type").text(), geometry.get("type").offset());
    switch (type(geometry)) {
      case "point" -> feature.points().add(vertex(geometry.get("coordinates")));
      case "multipoint" ->
          parts(geometry, "coordinates").forEach(item -> feature.points().add(vertex(item)));
      case "geometrycollection" ->
          parts(geometry, "geometries").forEach(item -> addGeometry(item, feature));
      case "polygon" -> {
        feature.shapes().add(shape);
        feature.polygons().add(rings(parts(geometry, "coordinates")));
      }
      case "multipolygon" -> {
        feature.shapes().add(shape);
        parts(geometry, "coordinates").forEach(part -> feature.polygons().add(rings(filled(part))));
      }
      case "" -> throw untyped(geometry);
      default -> feature.shapes().add(shape);
    }
  }

  private List<List<Vertex>> rings(List<PlacedJson> rings) {
    return rings.stream().map(ring -> filled(ring).stream().map(this::vertex).toList()).toList();
  }

  private Vertex vertex(PlacedJson position) {
    List<String> figures = position.items().stream().limit(3).map(PlacedJson::text).toList();
    if (figures.size() < 2 || figures.get(0).isEmpty() || figures.get(1).isEmpty()) {
      throw wrong(
          position, "a point needs two numbers as its coordinates", "write [longitude, latitude]");
    }
    String height = figures.size() > 2 ? figures.get(2) : "";
    return new Vertex(figures.get(0), figures.get(1), height, "", position.offset());
  }

  private void noteCrs(PlacedJson value) {
    PlacedJson frame = value.get("crs").get("properties");
    if (frame.members().isEmpty()) {
      return;
    }
    String name =
        Stream.of("name", "code", "href")
            .map(key -> frame.get(key).text())
            .collect(Collectors.joining());
    crs = crs.or(() -> Optional.of(new PlacedText(name, frame.offset())));
    String first = crs.orElseThrow().text();
    if (!first.equals(name)
        && !(CoordinateSystem.isWgs84(first) && CoordinateSystem.isWgs84(name))) {
      throw wrong(
          frame,
          "the file names two coordinate systems: "
              + Cells.quoted(first)
              + " and "
              + Cells.quoted(name),
          "export the layer in EPSG:4326");
    }
  }

  private List<PlacedJson> parts(PlacedJson geometry, String key) {
    if (geometry.get(key).items().isEmpty()) {
      throw wrong(geometry, "this geometry has no " + key, "give it some, or delete it");
    }
    return geometry.get(key).items();
  }

  private List<PlacedJson> filled(PlacedJson list) {
    if (list.items().isEmpty()) {
      throw wrong(
          list,
          "a polygon is a list of rings, and a ring a list of points; this is neither",
          "count the brackets: [[[longitude, latitude], ...]]");
    }
    return list.items();
  }

  private static String type(PlacedJson value) {
    return value.get("type").text().toLowerCase(Locale.ROOT);
  }

  private DiagnosticException untyped(PlacedJson value) {
    return wrong(
        value,
        "this is not GeoJSON: it has no \"type\"",
        "give a FeatureCollection, or a CSV file");
  }

  private DiagnosticException wrong(PlacedJson value, String cause, String fix) {
    return Fault.error("station-geojson", file.span(value.offset(), 1), cause, fix);
  }
}
