package org.uavc.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.uavc.diagnostic.Span;
import org.uavc.plan.AppliedScheme;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;
import org.uavc.plan.Scene;
import org.uavc.plan.Vector3;

/** Writes the margins, the scheme, the mission and the run. {@link ExtrasReader} is its inverse. */
final class ExtrasWriter {
  private final JsonGenerator json;
  private final FieldWriter fields;

  ExtrasWriter(JsonGenerator json) {
    this.json = json;
    this.fields = new FieldWriter(json);
  }

  void write(Plan plan) throws IOException {
    AppliedScheme scheme = plan.scheme();
    if (scheme != null) {
      json.writeObjectFieldStart("scheme");
      json.writeStringField("name", scheme.name());
      fields.objects("waived", scheme.waived(), this::span);
      json.writeEndObject();
    }
    fields.texts("warnings", plan.warnings());
    fields.objects("margins", plan.margins(), this::margin);
    scene(plan.scene());
    run(plan.run());
  }

  void margin(Margin margin) throws IOException {
    json.writeStringField("quantity", margin.quantity());
    fields.texts("subjects", margin.subjects());
    json.writeStringField("relation", margin.relation());
    fields.number("limit", margin.limit());
    fields.number("worst", margin.worst());
    fields.number("slack", margin.slack());
    json.writeStringField("unit", margin.unit());
    json.writeBooleanField("holds", margin.holds());
    json.writeBooleanField("binds", margin.binds());
    fields.number("from_s", margin.from());
    fields.number("to_s", margin.to());
    if (margin.waived()) {
      json.writeBooleanField("waived", true);
    }
    json.writeObjectFieldStart("source");
    span(margin.source());
    json.writeEndObject();
  }

  private void span(Span source) throws IOException {
    json.writeStringField("file", source.file());
    json.writeNumberField("line", source.line());
    json.writeNumberField("column", source.column());
    json.writeNumberField("length", source.length());
    json.writeStringField("line_text", source.lineText());
  }

  private void scene(Scene scene) throws IOException {
    json.writeObjectFieldStart("mission");
    json.writeStringField("title", scene.title());
    json.writeStringField("file", scene.file());
    json.writeStringField("text", scene.text());
    json.writeStringField("digest", scene.digest());
    fields.settings("parameters", scene.parameters());
    fields.settings("overrides", scene.overrides());
    fields.number("bandwidth_hz", scene.bandwidth());
    Scene.Origin origin = scene.origin();
    if (origin == null) {
      json.writeNullField("origin");
    } else {
      json.writeObjectFieldStart("origin");
      fields.number("latitude_deg", origin.latitude());
      fields.number("longitude_deg", origin.longitude());
      json.writeEndObject();
    }
    fields.vector("wind_mps", scene.wind());
    json.writeObjectFieldStart("access");
    json.writeStringField("direction", scene.access().uplink() ? "uplink" : "downlink");
    json.writeStringField("bands", scene.access().separateBands() ? "separate" : "shared");
    json.writeStringField("schedule", scene.access().sharedSlots() ? "shared" : "whole");
    json.writeEndObject();
    json.writeBooleanField("free_duration", scene.freeDuration());
    if (scene.freeAltitude()) {
      json.writeBooleanField("free_altitude", true);
    }
    fields.objects("zones", scene.zones(), this::zone);
    json.writeEndObject();
  }

  private void zone(Scene.Area zone) throws IOException {
    json.writeStringField("name", zone.name());
    json.writeStringField("role", zone.role());
    fields.vectors("points_m", zone.points());
    fields.number("radius_m", zone.radius());
    if (!zone.holes().isEmpty()) {
      json.writeArrayFieldStart("holes_m");
      for (List<Vector3> hole : zone.holes()) {
        fields.vectors(hole);
      }
      json.writeEndArray();
    }
    if (zone.top() != null) {
      fields.number("top_m", zone.top());
    }
  }

  private void run(Run run) throws IOException {
    json.writeObjectFieldStart("run");
    json.writeStringField("method", run.method());
    json.writeNumberField("seed", run.seed());
    json.writeNumberField("starts", run.starts());
    json.writeNumberField("winner", run.winner());
    fields.number("time_s", run.seconds());
    stage("lp", run.lp());
    stage("convex", run.convex());
    json.writeArrayFieldStart("baselines");
    for (Run.Baseline baseline : run.baselines()) {
      json.writeStartObject();
      json.writeStringField("name", baseline.name());
      fields.number("value", baseline.value());
      json.writeEndObject();
    }
    json.writeEndArray();
    fields.texts("notes", run.notes());
    json.writeArrayFieldStart("history");
    for (Run.Iteration step : run.history()) {
      json.writeStartObject();
      json.writeNumberField("start", step.start());
      json.writeNumberField("iteration", step.iteration());
      json.writeStringField("phase", step.phase());
      fields.number("claimed", step.claimed());
      fields.number("time_s", step.seconds());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void stage(String name, Run.Stage stage) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("backend", stage.backend());
    json.writeNumberField("solves", stage.solves());
    json.writeNumberField("failures", stage.failures());
    json.writeNumberField("iterations", stage.iterations());
    fields.number("time_s", stage.seconds());
    fields.number("worst_residual", stage.worstResidual());
    json.writeEndObject();
  }
}
