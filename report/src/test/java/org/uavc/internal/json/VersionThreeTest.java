package org.uavc.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.export.MatlabPlan;
import org.uavc.internal.figure.Figure;
import org.uavc.internal.figure.PlanFigures;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.report.SamplePlans;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** A plan of version 3, as it was first written, must open in every later release. */
class VersionThreeTest {
  private static final Path FOLDER = Path.of("src/test/resources/version-3");

  private final byte[] json = Files.readAllBytes(FOLDER.resolve("plan.json"));
  private final Plan plan = PlanJson.read(json, "plan.json");
  private final Mission mission = MissionLoader.load(FOLDER.resolve("mission.uav"), Map.of());

  VersionThreeTest() throws IOException {}

  @Test
  void itOpensWithEveryShapeAndIsWrittenBackWhole() throws IOException {
    assertThat(plan.version()).isEqualTo(3);
    assertThat(plan.variables())
        .extracting(
            NamedValues::label, NamedValues::shape, NamedValues::slots, NamedValues::isComplex)
        .containsExactly(
            tuple("w(ear)", List.of(3), 3, true),
            tuple("shift", List.of(2), 1, true),
            tuple("mix", List.of(2, 3), 1, false),
            tuple("turn(0)", List.of(), 3, true),
            tuple("turn(1)", List.of(), 3, true));
    assertThat(plan.shown().get(0).axes()).containsExactly(List.of("0", "1"));
    JsonNode again = new ObjectMapper().readTree(PlanJson.write(plan));
    JsonNode stored = new ObjectMapper().readTree(json);
    assertThat(again.get("variables")).isEqualTo(stored.get("variables"));
    assertThat(again.get("shown")).isEqualTo(stored.get("shown"));
  }

  @Test
  void itStillPassesTheVerifier() throws IOException {
    assertThat(faults(variables -> {})).isEmpty();
    assertThat(
            faults(
                variables ->
                    ((ObjectNode) variables.get(2))
                        .set("values", variables.get(2).get("values").get(0))))
        .as("as MATLAB writes a list of one")
        .isEmpty();
  }

  @Test
  void aPhaseOffItsCircleAndAnEntryOutsideItsDiscAreRefused() throws IOException {
    assertThat(faults(variables -> scale(variables.get(1), 1 - 1e-8)))
        .anyMatch(fault -> fault.startsWith("shift[0] has the modulus 0.99999999,"));
    assertThat(faults(variables -> scale(variables.get(3), 1.001)))
        .anyMatch(
            fault ->
                fault.contains("turn(0) has the modulus")
                    && fault.contains("over its radius of 1"));
  }

  @Test
  void aConjugatedBeamDoesNotReachTheStatedObjective() throws IOException {
    assertThat(faults(variables -> scaleNumbers(variables.get(0).get("imaginary"), -1)))
        .anyMatch(fault -> fault.contains("objective"));
  }

  @Test
  void anotherShapeIsNamedBesideTheRightOne() {
    assertThatThrownBy(
            () ->
                faults(
                    variables -> ((ObjectNode) variables.get(2)).putArray("shape").add(3).add(2)))
        .hasMessageContaining(
            "is a matrix of 2 x 3, but must have the slots first, and then a matrix of 3 x 2");
    assertThatThrownBy(
            () -> faults(variables -> ((ObjectNode) variables.get(2)).putArray("shape").add(3)))
        .hasMessageContaining("mix as a vector of 3, but the mission as a matrix of 2 x 3");
    assertThatThrownBy(
            () ->
                faults(
                    variables ->
                        ((ObjectNode) variables.get(2))
                            .set("imaginary", variables.get(2).get("values"))))
        .hasMessageContaining("mix, which is real");
  }

  @Test
  void arraysGetAFewFiguresAndComplexValuesInMatlab() throws IOException {
    assertThat(PlanFigures.of(plan, 334))
        .extracting(Figure::name)
        .contains(
            "variable-w",
            "variable-w-entries",
            "variable-shift-angles",
            "variable-mix",
            "variable-turn-angles",
            "show-field-entries");
    Struct variables =
        Mat5.newReader(Sources.wrap(MatlabPlan.write(plan)))
            .readMat()
            .getStruct("plan")
            .getStruct("variables");
    Matrix beams = variables.get("values", 0);
    assertThat(beams.getImaginaryDouble(2, 1))
        .isEqualTo(plan.variables().get(0).imaginary().get(7));
    Matrix mix = variables.get("values", 2);
    assertThat(mix.getDimensions()).containsExactly(1, 2, 3);
    assertThat(mix.getDouble(new int[] {0, 1, 0}))
        .isEqualTo(plan.variables().get(2).values().get(3));
  }

  private List<String> faults(Consumer<JsonNode> change) throws IOException {
    JsonNode root = new ObjectMapper().readTree(json);
    change.accept(root.get("variables"));
    return SamplePlans.audit(
            mission, PlanJson.readStated(new ObjectMapper().writeValueAsBytes(root), "plan.json"))
        .faults()
        .stream()
        .map(Diagnostic::message)
        .toList();
  }

  private static void scale(JsonNode variable, double factor) {
    scaleNumbers(variable.get("values"), factor);
    scaleNumbers(variable.get("imaginary"), factor);
  }

  private static void scaleNumbers(JsonNode list, double factor) {
    for (int i = 0; i < list.size(); i++) {
      if (list.get(i).isArray()) {
        scaleNumbers(list.get(i), factor);
      } else {
        ((ArrayNode) list).set(i, factor * list.get(i).asDouble());
      }
    }
  }
}
