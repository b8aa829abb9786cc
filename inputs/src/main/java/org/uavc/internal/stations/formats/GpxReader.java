package org.uavc.internal.stations.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uavc.internal.stations.formats.Layer.Feature;
import org.uavc.internal.stations.formats.Layer.PlacedText;
import org.uavc.internal.stations.formats.Layer.Vertex;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.TextFile;

/** Reads GPX 1.0 and 1.1: its tracks, and its waypoints or, failing those, its routes' points. */
final class GpxReader {
  private GpxReader() {}

  static Layer read(TextFile file, XmlElement root) {
    boolean waypoints = root.all("wpt").findAny().isPresent();
    List<Feature> features = new ArrayList<>();
    for (XmlElement element : root.children()) {
      switch (element.name()) {
        case "wpt" -> features.add(point(file, element));
        case "rte" -> {
          if (waypoints) {
            features.add(line(element, "route"));
          } else {
            element.all("rtept").forEach(point -> features.add(point(file, point)));
          }
        }
        case "trk" -> {
          Feature feature = line(element, "track");
          element
              .all("trkseg")
              .flatMap(segment -> segment.all("trkpt"))
              .forEach(point -> feature.track().add(vertex(file, point)));
          features.add(feature);
        }
        default -> {} // The file's author, bounds and so on.
      }
    }
    return new Layer(file, Layer.MapFormat.GPX, Optional.empty(), features);
  }

  private static Feature point(TextFile file, XmlElement element) {
    Feature feature = Feature.blank("", element.offset());
    feature.points().add(vertex(file, element));
    addProperties(feature, element);
    return feature;
  }

  private static Feature line(XmlElement element, String kind) {
    Feature feature = Feature.blank("", element.offset());
    feature.shapes().add(new PlacedText(kind, element.offset()));
    feature.properties().put("name", new PlacedText(element.textOf("name"), element.offset()));
    return feature;
  }

  /** Every plain child is a property, also within {@code extensions}. */
  private static void addProperties(Feature feature, XmlElement element) {
    for (XmlElement child : element.children()) {
      if (!child.children().isEmpty()) {
        addProperties(feature, child);
      } else if (!child.name().equals("ele")) {
        feature
            .properties()
            .putIfAbsent(child.name(), new PlacedText(child.line(), child.offset()));
      }
    }
  }

  private static Vertex vertex(TextFile file, XmlElement point) {
    if (point.attribute("lat").isEmpty() || point.attribute("lon").isEmpty()) {
      throw Fault.error(
          "station-gpx",
          file.span(point.offset(), 1),
          "this point lacks its latitude or its longitude",
          "write it like <wpt lat=\"47.4012\" lon=\"8.5471\">");
    }
    return new Vertex(
        point.attribute("lon"),
        point.attribute("lat"),
        point.textOf("ele"),
        point.textOf("time"),
        point.offset());
  }
}
