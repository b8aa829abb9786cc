package org.uavc.internal.stations.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.stations.formats.Layer.Feature;
import org.uavc.internal.stations.formats.Layer.PlacedText;
import org.uavc.internal.stations.formats.Layer.Vertex;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.FileNotes;
import org.uavc.internal.text.TextFile;

/** Reads the placemarks of KML 2.2, in whatever folders, with their extended data. */
final class KmlReader {
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final TextFile file;
  private final FileNotes notes;
  private final List<Feature> features = new ArrayList<>();

  private KmlReader(TextFile file, FileNotes notes) {
    this.file = file;
    this.notes = notes;
  }

  static Layer read(TextFile file, XmlElement root, FileNotes notes) {
    KmlReader reader = new KmlReader(file, notes);
    reader.collect(root);
    if (reader.features.isEmpty() && file.text().contains("NetworkLink")) {
      throw Fault.error(
          "station-format",
          Span.wholeFile(file.name()),
          "the KML file holds only a link to other data, and links are never followed",
          "open it in Google Earth, and save the places themselves");
    }
    return new Layer(file, Layer.MapFormat.KML, Optional.empty(), reader.features);
  }

  private void collect(XmlElement element) {
    switch (element.name()) {
      case "Placemark" -> {
        Feature feature = Feature.blank("", element.offset());
        element.children().forEach(child -> fill(feature, child));
        if (feature.points().isEmpty() && feature.shapes().isEmpty()) {
          notes.warn(
              "skipped-placemark",
              () -> file.span(element.offset(), 1),
              "this placemark has no coordinates, and was skipped",
              "an address is not looked up: give the placemark a point");
        } else {
          features.add(feature);
        }
      }
      case "NetworkLink" ->
          notes.warn(
              "skipped-link",
              () -> file.span(element.offset(), 1),
              "this link to other data was not followed",
              "open it in Google Earth, and save the places themselves");
      default -> element.children().forEach(this::collect);
    }
  }

  private void fill(Feature feature, XmlElement element) {
    PlacedText shape = new PlacedText(element.name(), element.offset());
    switch (element.name()) {
      case "name", "description" -> put(feature, element.name(), element.line(), element);
      case "TimeStamp" -> put(feature, "time", element.textOf("when"), element);
      case "Data" -> put(feature, element.attribute("name"), element.textOf("value"), element);
      case "SimpleData" -> put(feature, element.attribute("name"), element.line(), element);
      case "ExtendedData", "SchemaData", "MultiGeometry", "MultiTrack" ->
          element.children().forEach(child -> fill(feature, child));
      case "Point" -> {
        List<Vertex> points = vertices(element);
        if (points.size() > 1) {
          throw wrong(element, "this point has more than one position");
        }
        feature.points().addAll(points);
      }
      case "Polygon" -> {
        feature.shapes().add(shape);
        List<List<Vertex>> rings = rings(element);
        feature.polygons().add(rings);
        if (List.of("1", "true").contains(element.textOf("extrude"))
            && element.textOf("altitudeMode").equals("relativeToGround")) {
          feature.roof().addAll(rings.get(0));
        }
      }
      case "LinearRing" -> {
        feature.shapes().add(shape);
        feature.polygons().add(List.of(vertices(element)));
      }
      case "Track" -> {
        feature.shapes().add(shape);
        feature.track().addAll(track(element));
      }
      case "LineString", "Model" -> feature.shapes().add(shape);
      default -> {} // Styles and views say nothing about where things are.
    }
  }

  private static void put(Feature feature, String key, String text, XmlElement element) {
    if (!text.isEmpty()) {
      feature.properties().putIfAbsent(key, new PlacedText(text, element.offset()));
    }
  }

  private List<List<Vertex>> rings(XmlElement polygon) {
    if (polygon.all("outerBoundaryIs").flatMap(side -> side.all("LinearRing")).count() != 1) {
      throw wrong(polygon, "this polygon needs exactly one outer boundary");
    }
    return Stream.concat(polygon.all("outerBoundaryIs"), polygon.all("innerBoundaryIs"))
        .flatMap(boundary -> boundary.all("LinearRing"))
        .map(this::vertices)
        .toList();
  }

  private List<Vertex> vertices(XmlElement geometry) {
    XmlElement list = geometry.all("coordinates").findFirst().orElse(geometry);
    // The standard forbids spaces beside the commas, but Google Earth allows them.
    String tuples =
        BLANKS.matcher(list.text()).replaceAll(" ").replace(", ", ",").replace(" ,", ",");
    return BLANKS
        .splitAsStream(tuples)
        .map(tuple -> vertex(tuple.split(",", -1), "", list))
        .toList();
  }

  private List<Vertex> track(XmlElement track) {
    List<XmlElement> times = track.all("when").toList();
    List<XmlElement> places = track.all("coord").toList();
    if (times.size() != places.size()) {
      throw wrong(
          track, "this track has " + times.size() + " times and " + places.size() + " places");
    }
    // An empty place stands for a moment at which the position is not known.
    return IntStream.range(0, times.size())
        .filter(at -> !places.get(at).text().isEmpty())
        .mapToObj(
            at ->
                vertex(
                    places.get(at).text().split("[\\s,]+", -1),
                    times.get(at).line(),
                    places.get(at)))
        .toList();
  }

  private Vertex vertex(String[] figures, String time, XmlElement source) {
    if (figures.length < 2 || figures.length > 3) {
      throw wrong(
          source, Cells.quoted(String.join(",", figures)) + " is not a position in coordinates");
    }
    return new Vertex(
        figures[0], figures[1], figures.length > 2 ? figures[2] : "", time, source.offset());
  }

  private DiagnosticException wrong(XmlElement element, String cause) {
    return Fault.error(
        "station-kml",
        file.span(element.offset(), 1),
        cause,
        "KML writes a position as longitude,latitude or longitude,latitude,height");
  }
}
