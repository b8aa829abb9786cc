package org.uavc.internal.export;

import com.google.common.xml.XmlEscapers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Vector3;

/**
 * A flight with the stations, zones and buildings, in KML 2.2 with Google's track extension for the
 * times.
 */
final class Kml {
  /** Okabe and Ito's colours, in KML's order: alpha, blue, green, red. */
  private static final List<String> COLOURS =
      List.of("ff009fe6", "ffe9b456", "ff739e00", "ff42e4f0", "ffb27200", "ff005ed5", "ffa779cc");

  private static final String ABOVE_GROUND = "<altitudeMode>relativeToGround</altitudeMode>";
  private static final Instant LAST_TIME = Instant.parse("9999-12-31T00:00:00Z");

  private Kml() {}

  static byte[] write(Plan plan, int uav, Placement placement, Instant start) {
    Flight flight = plan.uavs().get(uav);
    if (plan.slots() * plan.slot() > Duration.between(start, LAST_TIME).toSeconds()) {
      throw new ExportException(
          "the flight would end after the year 9999, which KML cannot state; give an earlier --start");
    }
    List<String> lines = new ArrayList<>();
    lines.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    lines.add(
        "<kml xmlns=\"http://www.opengis.net/kml/2.2\" xmlns:gx=\"http://www.google.com/kml/ext/2.2\">");
    lines.add("<Document>" + name(flight.name()));
    lines.add(style("flight", COLOURS.get(uav % COLOURS.size()), "00000000"));
    lines.add(style("outside", "ff005ed5", "55005ed5"));
    lines.add(style("inside", "ff739e00", "22739e00"));
    lines.add(style("unused", "ff999999", "00000000"));
    lines.add(style("building", "ff777777", "ccbbbbbb"));
    lines.add(style("node", "ff999999", "00000000"));
    lines.add(track(flight.name(), "flight", flight.position(), plan.slot(), placement, start));
    List<String> path =
        flight.position().stream().map(at -> tuple(placement.locate(at), at.z())).toList();
    // The same path as a plain line, for the programs that know no tracks.
    lines.add("<Placemark>" + name("Path") + "<styleUrl>#flight</styleUrl>");
    lines.add("<LineString>" + ABOVE_GROUND + coordinates(path) + "</LineString></Placemark>");
    BiFunction<String, List<Vector3>, String> node =
        (name, places) ->
            places.size() == 1
                ? point(name, places.get(0), placement)
                : track(name, "node", places, plan.slot(), placement, start);
    folder(
        lines,
        "Stations",
        plan.stations().stream()
            .map(each -> node.apply(each.name(), places(each.position(), each.track())))
            .toList());
    folder(
        lines,
        "Sites",
        plan.sites().stream()
            .map(each -> node.apply(each.name(), places(each.position(), each.track())))
            .toList());
    folder(
        lines, "Zones", plan.scene().zones().stream().map(zone -> zone(zone, placement)).toList());
    folder(
        lines,
        "Buildings",
        plan.surroundings().buildings().stream()
            .map(it -> area(it.asZone(), "building", placement))
            .toList());
    lines.add("</Document></kml>\n");
    return String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
  }

  private static List<Vector3> places(Vector3 position, List<Vector3> track) {
    return track.isEmpty() ? List.of(position) : track;
  }

  private static void folder(List<String> lines, String name, List<String> placemarks) {
    if (!placemarks.isEmpty()) {
      lines.add("<Folder>" + name(name));
      lines.addAll(placemarks);
      lines.add("</Folder>");
    }
  }

  private static String point(String name, Vector3 place, Placement placement) {
    String at = coordinates(List.of(tuple(placement.locate(place), place.z())));
    return "<Placemark>"
        + name(name)
        + "<Point>"
        + (place.z() == 0 ? "" : ABOVE_GROUND)
        + at
        + "</Point></Placemark>";
  }

  private static String track(
      String name,
      String style,
      List<Vector3> places,
      double slot,
      Placement placement,
      Instant start) {
    List<String> lines = new ArrayList<>();
    lines.add("<Placemark>" + name(name) + "<styleUrl>#" + style + "</styleUrl>");
    lines.add("<gx:Track>" + ABOVE_GROUND);
    for (int n = 0; n < places.size(); n++) {
      lines.add("<when>" + start.plusMillis(Math.round(n * slot * 1e3)) + "</when>");
    }
    places.forEach(
        at ->
            lines.add(
                "<gx:coord>"
                    + tuple(placement.locate(at), at.z()).replace(',', ' ')
                    + "</gx:coord>"));
    lines.add("</gx:Track></Placemark>");
    return String.join("\n", lines);
  }

  /** A prism is drawn at its top, with walls down to the ground. */
  private static String polygon(List<List<GeoPoint>> rings, @Nullable Double top) {
    StringBuilder text = new StringBuilder("<Polygon>");
    text.append(top == null ? "<tessellate>1</tessellate>" : "<extrude>1</extrude>" + ABOVE_GROUND);
    for (int at = 0; at < rings.size(); at++) {
      String side = at == 0 ? "outerBoundaryIs" : "innerBoundaryIs";
      String ring =
          coordinates(
              rings.get(at).stream().map(corner -> tuple(corner, top == null ? 0 : top)).toList());
      text.append("<" + side + "><LinearRing>" + ring + "</LinearRing></" + side + ">");
    }
    return text + "</Polygon>";
  }

  private static String zone(Scene.Area zone, Placement placement) {
    String role = List.of("outside", "inside").contains(zone.role()) ? zone.role() : "unused";
    return area(zone, role, placement);
  }

  private static String area(Scene.Area zone, String style, Placement placement) {
    String polygons =
        ZoneRings.onGlobe(zone, placement).stream()
            .map(rings -> polygon(rings, zone.top()))
            .collect(Collectors.joining());
    return "<Placemark>"
        + name(zone.name())
        + "<styleUrl>#"
        + style
        + "</styleUrl><MultiGeometry>"
        + polygons
        + "</MultiGeometry></Placemark>";
  }

  private static String style(String id, String line, String fill) {
    return "<Style id=\""
        + id
        + "\"><LineStyle><color>"
        + line
        + "</color><width>3</width></LineStyle><PolyStyle><color>"
        + fill
        + "</color></PolyStyle></Style>";
  }

  /** Characters that XML cannot hold at all become U+FFFD. */
  private static String name(String text) {
    return "<name>" + XmlEscapers.xmlContentEscaper().escape(text) + "</name>";
  }

  private static String coordinates(List<String> tuples) {
    return "<coordinates>" + String.join(" ", tuples) + "</coordinates>";
  }

  private static String tuple(GeoPoint place, double altitude) {
    return DoubleStream.of(place.longitude(), place.latitude(), altitude)
        .mapToObj(Placement::decimal)
        .collect(Collectors.joining(","));
  }
}
