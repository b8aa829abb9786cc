package org.uavc.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.json.JsonWriter;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Service;
import org.uavc.plan.Site;
import org.uavc.plan.Surroundings;
import org.uavc.plan.Vector3;

/**
 * A flight with the stations, zones and buildings, as RFC 7946 has it. A third coordinate there is
 * a height above the ellipsoid, which a plan does not know, so the altitude is a property.
 */
final class GeoJson {
  private record LinePoint(GeoPoint place, double altitude, double time) {}

  /** Writes one element of a list. */
  private interface Writer<T> {
    void write(T value) throws IOException;
  }

  private final JsonGenerator json;

  private GeoJson(JsonGenerator json) {
    this.json = json;
  }

  static byte[] write(Plan plan, Flight flight, Placement placement) {
    return JsonWriter.indented(json -> new GeoJson(json).collection(plan, flight, placement));
  }

  private void collection(Plan plan, Flight flight, Placement placement) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeArrayFieldStart("features");

    begin("flight", flight.name());
    json.writeNumberField("altitude_above_ground_m", flight.position().get(0).z());
    path(flight.position(), plan.slot(), placement);
    for (Service station : plan.stations()) {
      begin("station", station.name());
      json.writeNumberField("rate_bpshz", station.rate());
      json.writeNumberField("connected_s", station.connected());
      point(station.position(), placement);
      track(station.name(), station.track(), plan.slot(), placement);
    }
    for (Site site : plan.sites()) {
      begin("site", site.name());
      point(site.position(), placement);
      track(site.name(), site.track(), plan.slot(), placement);
    }
    for (Scene.Area zone : plan.scene().zones()) {
      begin("zone", zone.name());
      json.writeStringField("role", zone.role());
      area(zone, placement);
    }
    for (Surroundings.Building building : plan.surroundings().buildings()) {
      begin("building", building.name());
      area(building.asZone(), placement);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void area(Scene.Area zone, Placement placement) throws IOException {
    if (zone.top() != null) {
      json.writeNumberField("top_m", zone.top());
    }
    geometry(
        "Polygon",
        ZoneRings.onGlobe(zone, placement),
        rings -> list(rings, ring -> list(ring, this::position)));
  }

  private void point(Vector3 place, Placement placement) throws IOException {
    json.writeNumberField("altitude_above_ground_m", place.z());
    geometry("Point", List.of(placement.locate(place)), this::position);
  }

  private void track(String name, List<Vector3> places, double slot, Placement placement)
      throws IOException {
    if (!places.isEmpty()) {
      begin("track", name);
      path(places, slot, placement);
    }
  }

  private void path(List<Vector3> places, double slot, Placement placement) throws IOException {
    List<List<LinePoint>> lines = lines(places, slot, placement);
    json.writeFieldName("times_s");
    oneOrMany(lines, line -> list(line, fix -> json.writeNumber(Placement.decimal(fix.time))));
    json.writeFieldName("altitudes_m");
    oneOrMany(lines, line -> list(line, fix -> json.writeNumber(Placement.decimal(fix.altitude))));
    geometry("LineString", lines, line -> list(line, fix -> position(fix.place)));
  }

  /** Cuts the path where it crosses 180°, or maps would draw it around the world. */
  private static List<List<LinePoint>> lines(
      List<Vector3> places, double slot, Placement placement) {
    List<List<LinePoint>> lines = new ArrayList<>();
    List<LinePoint> line = new ArrayList<>();
    for (int n = 0; n < places.size(); n++) {
      GeoPoint to = placement.locate(places.get(n));
      GeoPoint from = line.isEmpty() ? to : line.get(line.size() - 1).place;
      if (Math.abs(to.longitude() - from.longitude()) > 180) {
        double edge = Math.copySign(180, from.longitude());
        double across = to.longitude() + 2 * edge - from.longitude();
        double share = across == 0 ? 0 : (edge - from.longitude()) / across;
        double latitude = from.latitude() + share * (to.latitude() - from.latitude());
        double time = (n - 1 + share) * slot;
        double altitude = (1 - share) * places.get(n - 1).z() + share * places.get(n).z();
        line.add(new LinePoint(new GeoPoint(latitude, edge), altitude, time));
        lines.add(line);
        line =
            new ArrayList<>(List.of(new LinePoint(new GeoPoint(latitude, -edge), altitude, time)));
      }
      line.add(new LinePoint(to, places.get(n).z(), n * slot));
    }
    lines.add(line);
    return lines;
  }

  /** Opens a feature and its properties. */
  private void begin(String kind, String name) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", kind);
    json.writeStringField("name", name);
  }

  /** Closes the properties, and ends the feature with its geometry. */
  private <T> void geometry(String type, List<T> parts, Writer<T> part) throws IOException {
    json.writeEndObject();
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", parts.size() == 1 ? type : "Multi" + type);
    json.writeFieldName("coordinates");
    oneOrMany(parts, part);
    json.writeEndObject();
    json.writeEndObject();
  }

  private <T> void oneOrMany(List<T> parts, Writer<T> part) throws IOException {
    if (parts.size() == 1) {
      part.write(parts.get(0));
    } else {
      list(parts, part);
    }
  }

  private void position(GeoPoint place) throws IOException {
    list(
        List.of(place.longitude(), place.latitude()),
        angle -> json.writeNumber(Placement.decimal(angle)));
  }

  private <T> void list(List<T> values, Writer<T> each) throws IOException {
    json.writeStartArray();
    for (T value : values) {
      each.write(value);
    }
    json.writeEndArray();
  }
}
