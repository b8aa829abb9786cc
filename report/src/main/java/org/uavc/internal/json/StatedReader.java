package org.uavc.internal.json;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.physics.Quadrature;
import org.uavc.internal.verify.Checks;
import org.uavc.internal.verify.StatedPlan;
import org.uavc.plan.Vector3;

/** Reads what any tool's plan.json decides, and those of its figures that it cares to state. */
final class StatedReader {
  private StatedReader() {}

  static StatedPlan plan(JsonValue root, String file) {
    JsonValue objective = root.get("objective");
    return new StatedPlan(
        file,
        root.get("slot_s").numberOrNull(),
        energyRule(root.get("energy_rule")),
        objective.get("kind").optionalText().orElse(null),
        objective.get("value").numberOrNull(),
        root.get("uavs").required().map(StatedReader::flight),
        root.get("stations").map(StatedReader::node),
        root.get("sites").map(StatedReader::node),
        root.get("transmissions").map(PlanReader::transmission),
        root.get("variables").map(variable -> ValuesReader.read(variable, JsonValue::number)),
        ExtrasReader.scheme(root.get("scheme")),
        overrides(root.get("mission")),
        root.get("run").isObject() && root.get("checks").isAbsent()
            ? Checks.EARLIER
            : Checks.CURRENT,
        root.get("last_state").is("free"),
        seed(root.get("run")));
  }

  /**
   * Returns a plan's energy rule. Plans that name none were made when energy was always sampled.
   */
  static Quadrature energyRule(JsonValue node) {
    return node.isAbsent()
        ? Quadrature.SAMPLED
        : node.oneOf(Quadrature.values(), Quadrature::label);
  }

  private static StatedPlan.StatedFlight flight(JsonValue node) {
    return new StatedPlan.StatedFlight(
        node.get("name").optionalText().orElse(null),
        node.get("energy_j").numberOrNull(),
        node.get("position_m").required().rows(StatedReader::vector),
        node.get("velocity_mps").rows(StatedReader::vector),
        node.get("acceleration_mps2").rows(StatedReader::vector),
        node.get("power_w").map(JsonValue::number),
        node.get("serves").map(name -> name.optionalText().filter(text -> !text.isEmpty())));
  }

  private static StatedPlan.StatedNode node(JsonValue node) {
    JsonValue position = node.get("position_m");
    return new StatedPlan.StatedNode(
        node.get("name").text(),
        position.isAbsent() ? null : vector(position),
        node.get("track_m").rows(StatedReader::vector),
        node.get("rate_bpshz").numberOrNull(),
        node.get("connected_s").numberOrNull());
  }

  /** Tools that plan in the plane may leave out z. */
  private static Vector3 vector(JsonValue node) {
    List<Double> parts = node.map(JsonValue::number);
    return parts.size() == 2
        ? new Vector3(parts.get(0), parts.get(1), Double.NaN)
        : PlanReader.vector(node);
  }

  /** Another tool may use the field {@code mission} for something of its own. */
  private static Map<String, String> overrides(JsonValue mission) {
    return mission.isObject() ? ExtrasReader.settings(mission.get("overrides")) : Map.of();
  }

  private static @Nullable Long seed(JsonValue run) {
    return run.isObject() && !run.get("seed").isAbsent() ? run.get("seed").whole() : null;
  }
}
