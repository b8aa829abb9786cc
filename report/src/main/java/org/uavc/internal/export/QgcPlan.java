package org.uavc.internal.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.uavc.internal.json.JsonWriter;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.plan.Flight;

/** QGroundControl's plan file: version 1, with a mission of version 2. */
final class QgcPlan {
  private static final int GENERIC_AUTOPILOT = 0;
  private static final int ALTITUDE_ABOVE_HOME = 1;

  private QgcPlan() {}

  static byte[] write(
      Flight flight, Route route, List<Fence.FenceArea> fence, Placement placement) {
    return JsonWriter.indented(
        json -> {
          json.writeStartObject();
          json.writeStringField("fileType", "Plan");
          json.writeNumberField("version", 1);
          json.writeStringField("groundStation", "uavc");
          json.writeFieldName("mission");
          mission(json, flight, route);
          fence(json, fence, placement);
          json.writeObjectFieldStart("rallyPoints");
          json.writeNumberField("version", 2);
          figures(json, "points");
          json.writeEndObject();
          json.writeEndObject();
        });
  }

  private static void mission(JsonGenerator json, Flight flight, Route route) throws IOException {
    List<MissionItem> items = route.items();
    double speed =
        items.stream()
            .filter(MissionItem.Speed.class::isInstance)
            .mapToDouble(item -> ((MissionItem.Speed) item).speed())
            .findFirst()
            .orElse(Autopilot.CREEP);
    GeoPoint home = route.home();
    json.writeStartObject();
    json.writeNumberField("version", 2);
    json.writeNumberField("firmwareType", GENERIC_AUTOPILOT);
    json.writeNumberField("vehicleType", mavType(flight));
    json.writeNumberField("globalPlanAltitudeMode", ALTITUDE_ABOVE_HOME);
    json.writeNumberField("cruiseSpeed", speed);
    json.writeNumberField("hoverSpeed", speed);
    figures(json, "plannedHomePosition", home.latitude(), home.longitude(), 0);
    json.writeArrayFieldStart("items");
    for (int at = 0; at < items.size(); at++) {
      MissionItem item = items.get(at);
      json.writeStartObject();
      json.writeStringField("type", "SimpleItem");
      json.writeNumberField("doJumpId", at + 1);
      json.writeNumberField("command", item.command());
      json.writeNumberField("frame", item.frame());
      figures(json, "params", item.parameters());
      json.writeBooleanField("autoContinue", true);
      if (item.frame() == MissionItem.ABOVE_HOME) {
        // QGroundControl takes these three together or not at all.
        json.writeNumberField("Altitude", item.parameters()[6]);
        json.writeNumberField("AltitudeMode", ALTITUDE_ABOVE_HOME);
        json.writeNullField("AMSLAltAboveTerrain");
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** Returns MAV_TYPE_FIXED_WING, _QUADROTOR, or _GENERIC for a plan that does not say. */
  private static int mavType(Flight flight) {
    return switch (flight.airframe()) {
      case "fixed_wing" -> 1;
      case "rotary_wing", "none" -> 2;
      default -> 0;
    };
  }

  private static void figures(JsonGenerator json, String name, double... values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values) {
      if (Double.isNaN(value)) {
        json.writeNull();
      } else {
        json.writeNumber(Placement.decimal(value));
      }
    }
    json.writeEndArray();
  }

  private static void fence(JsonGenerator json, List<Fence.FenceArea> parts, Placement placement)
      throws IOException {
    json.writeObjectFieldStart("geoFence");
    json.writeNumberField("version", 2);
    for (String kind : List.of("circles", "polygons")) {
      json.writeArrayFieldStart(kind);
      for (Fence.FenceArea part : parts) {
        if ((part.radius() > 0) == kind.equals("circles")) {
          fencePart(json, part, part.points().stream().map(placement::locate).toList());
        }
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void fencePart(JsonGenerator json, Fence.FenceArea part, List<GeoPoint> points)
      throws IOException {
    json.writeStartObject();
    json.writeNumberField("version", 1);
    json.writeBooleanField("inclusion", part.inclusion());
    if (part.radius() > 0) {
      json.writeObjectFieldStart("circle");
      figures(json, "center", points.get(0).latitude(), points.get(0).longitude());
      json.writeNumberField("radius", part.radius());
      json.writeEndObject();
    } else {
      json.writeArrayFieldStart("polygon");
      for (GeoPoint corner : points) {
        json.writeArray(new double[] {corner.latitude(), corner.longitude()}, 0, 2);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }
}
