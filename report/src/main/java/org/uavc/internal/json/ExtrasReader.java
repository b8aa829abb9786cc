package org.uavc.internal.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.plan.AppliedScheme;
import org.uavc.plan.Margin;
import org.uavc.plan.Run;
import org.uavc.plan.Scene;
import org.uavc.plan.Vector3;

/**
 * Reads the parts of plan.json that another tool may leave out: margins, scheme, mission and run.
 */
final class ExtrasReader {
  private ExtrasReader() {}

  static Margin margin(JsonValue node) {
    return new Margin(
        node.get("quantity").text(""),
        node.get("subjects").map(JsonValue::text),
        node.get("relation").text(""),
        node.get("limit").number(Double.NaN),
        node.get("worst").number(Double.NaN),
        node.get("slack").number(Double.NaN),
        node.get("unit").text(""),
        node.get("holds").is(true),
        node.get("binds").is(true),
        node.get("from_s").number(0),
        node.get("to_s").number(0),
        span(node.get("source")),
        node.get("waived").is(true));
  }

  static @Nullable AppliedScheme scheme(JsonValue node) {
    return node.isAbsent()
        ? null
        : new AppliedScheme(node.get("name").text(), node.get("waived").map(ExtrasReader::span));
  }

  private static Span span(JsonValue node) {
    return new Span(
        node.get("file").text(""),
        node.get("line").count(),
        node.get("column").count(),
        node.get("length").count(),
        node.get("line_text").text(""));
  }

  static Scene scene(JsonValue node) {
    JsonValue wind = node.get("wind_mps");
    JsonValue access = node.get("access");
    return new Scene(
        node.get("title").text(""),
        node.get("file").text(""),
        node.get("text").text(""),
        node.get("digest").text(""),
        settings(node.get("parameters")),
        settings(node.get("overrides")),
        node.get("bandwidth_hz").numberOrNull(),
        origin(node.get("origin")),
        node.get("zones").map(ExtrasReader::zone),
        wind.isAbsent() ? new Vector3(0, 0, 0) : PlanReader.vector(wind),
        new Scene.AccessMode(
            access.get("direction").is("uplink"),
            access.get("bands").is("separate"),
            access.get("schedule").is("shared")),
        node.get("free_duration").is(true),
        node.get("free_altitude").is(true));
  }

  static Run run(JsonValue node) {
    return new Run(
        node.get("method").text(""),
        node.get("seed").wholeOrZero(),
        node.get("starts").count(),
        node.get("time_s").number(0),
        stage(node.get("lp")),
        stage(node.get("convex")),
        node.get("history").map(ExtrasReader::iteration),
        node.get("winner").count(),
        node.get("baselines").map(ExtrasReader::baseline),
        node.get("notes").map(JsonValue::text));
  }

  private static Scene.@Nullable Origin origin(JsonValue node) {
    return node.isAbsent()
        ? null
        : new Scene.Origin(
            degrees(node.get("latitude_deg"), 90), degrees(node.get("longitude_deg"), 360));
  }

  private static double degrees(JsonValue node, int most) {
    if (Math.abs(node.number()) > most) {
      throw node.fault("must lie between -" + most + " and " + most);
    }
    return node.number();
  }

  private static Scene.Area zone(JsonValue node) {
    List<Vector3> points = node.get("points_m").map(PlanReader::vector);
    double radius = node.get("radius_m").number(0);
    if (radius > 0 ? points.size() != 1 : points.size() < 3) {
      throw node.fault("must be a centre with a radius, or three corners or more");
    }
    return new Scene.Area(
        node.get("name").text(),
        node.get("role").text("unused"),
        points,
        radius,
        node.get("holes_m").map(ring -> ring.map(PlanReader::vector)),
        node.get("top_m").numberOrNull());
  }

  private static Run.Stage stage(JsonValue node) {
    return new Run.Stage(
        node.get("backend").text(""),
        node.get("solves").count(),
        node.get("failures").count(),
        node.get("iterations").wholeOrZero(),
        node.get("time_s").number(0),
        node.get("worst_residual").number(0));
  }

  private static Run.Iteration iteration(JsonValue node) {
    return new Run.Iteration(
        node.get("start").count(),
        node.get("iteration").count(),
        node.get("phase").text(""),
        node.get("claimed").number(Double.NaN),
        node.get("time_s").number(0));
  }

  private static Run.Baseline baseline(JsonValue node) {
    return new Run.Baseline(node.get("name").text(), node.get("value").number(Double.NaN));
  }

  static Map<String, String> settings(JsonValue node) {
    var values = new LinkedHashMap<String, String>();
    node.fields().forEach((name, value) -> values.put(name, value.text()));
    return values;
  }
}
