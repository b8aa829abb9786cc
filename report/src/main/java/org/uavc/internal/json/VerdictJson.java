package org.uavc.internal.json;

import java.util.List;
import java.util.Map;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.verify.StatedPlan;
import org.uavc.internal.verify.Verdict;

/** The verifier's verdict on a plan, for programs that run {@code uavc verify --json}. */
public final class VerdictJson {
  private VerdictJson() {}

  /** Returns the verdict in UTF-8. Its margins are written as in plan.json. */
  public static byte[] write(Mission mission, StatedPlan plan, Verdict verdict) {
    return JsonWriter.indented(
        json -> {
          FieldWriter fields = new FieldWriter(json);
          json.writeStartObject();
          json.writeBooleanField("holds", verdict.holds());
          json.writeStringField("energy_rule", plan.energyRule().label());
          if (verdict.measured()) {
            json.writeObjectFieldStart("objective");
            json.writeStringField("kind", mission.goal().kind());
            fields.number("value", verdict.objective());
            json.writeStringField("unit", mission.objective().unit());
            json.writeEndObject();
          } else {
            json.writeNullField("objective");
          }
          fields.objects(
              "uavs", List.copyOf(verdict.energies().entrySet()), named(fields, "energy_j"));
          fields.objects(
              "stations", List.copyOf(verdict.rates().entrySet()), named(fields, "rate_bpshz"));
          fields.objects("margins", verdict.margins(), new ExtrasWriter(json)::margin);
          json.writeEndObject();
        });
  }

  private static FieldWriter.Body<Map.Entry<String, Double>> named(
      FieldWriter fields, String figure) {
    return entry -> {
      fields.json().writeStringField("name", entry.getKey());
      fields.number(figure, entry.getValue());
    };
  }
}
