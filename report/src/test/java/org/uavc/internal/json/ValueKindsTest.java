package org.uavc.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.report.SamplePlans;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;

/** plan.json tells choices, events and states from other values, but needs no such labels. */
class ValueKindsTest {
  private static final Path FOLDER = Path.of("src/test/resources/choices");
  private static final ObjectMapper JSON = new ObjectMapper();

  private final JsonNode root = JSON.readTree(Files.readAllBytes(FOLDER.resolve("plan.json")));

  ValueKindsTest() throws IOException {}

  @Test
  void eachKindIsReadAndWrittenBack() throws IOException {
    Plan plan = read();

    assertThat(plan.choices().stream().map(NamedValues::name).distinct())
        .containsExactly("serves", "p", "copies", "uses", "shift");
    assertThat(plan.events())
        .extracting(NamedValues::label, NamedValues::values, NamedValues::uavs)
        .contains(
            tuple("visit(a)", List.of(6.0), List.of("u")), tuple("bell", List.of(4.0), List.of()));
    assertThat(plan.states())
        .extracting(NamedValues::label, NamedValues::slots)
        .containsExactly(tuple("served(a)", 9), tuple("served(<b>)", 9));
    JsonNode again = JSON.readTree(PlanJson.write(plan));
    assertThat(again.get("variables")).isEqualTo(root.get("variables"));
    assertThat(again.get("shown")).isEqualTo(root.get("shown"));
  }

  @Test
  void aPlanWithOtherKindsIsVerifiedAndKeepsItsStates() throws IOException {
    root.findParents("kind").stream()
        .filter(node -> node.has("values"))
        .forEach(node -> ((ObjectNode) node).put("kind", "ours"));

    var mission = MissionLoader.load(FOLDER.resolve("mission.uav"), Map.of());
    var stated = PlanJson.readStated(JSON.writeValueAsBytes(root), "plan.json");
    assertThat(SamplePlans.audit(mission, stated).faults()).isEmpty();
    assertThat(read().states()).hasSize(2);
    assertThat(read().choices()).isEmpty();
    assertThat(read().events()).isEmpty();
  }

  @Test
  void anEventAfterTheEndIsRefused() {
    named("bell").putArray("values").add(18);
    assertThatThrownBy(this::read).hasMessageContaining("must be one time within the plan");
  }

  @Test
  void anEventOfAnUnknownUavIsRefused() {
    named("bell").putArray("uavs").add("stranger");
    assertThatThrownBy(this::read).hasMessageContaining("stranger");
  }

  @Test
  void aStateWithoutItsLastValueIsRefused() {
    named("served").withArray("values").remove(8);
    assertThatThrownBy(this::read).hasMessageContaining("must be 9 real numbers");
  }

  private ObjectNode named(String name) {
    return (ObjectNode)
        root.findParents("values").stream()
            .filter(node -> node.get("name").asText().equals(name))
            .findFirst()
            .orElseThrow();
  }

  private Plan read() throws IOException {
    return PlanJson.read(JSON.writeValueAsBytes(root), "plan.json");
  }
}
