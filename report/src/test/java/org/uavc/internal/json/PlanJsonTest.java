package org.uavc.internal.json;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.report.SamplePlans;
import org.uavc.internal.verify.StatedPlan;
import org.uavc.plan.Plan;

class PlanJsonTest {
  /** The least that another tool must write. */
  static final String MINIMAL =
      """
      {"format": "uavc-plan", "version": 1, "status": "converged", "slot_s": 1.0,
       "objective": {"kind": "max_min_rate", "value": 1.5, "unit": "bps/Hz", "bound": null},
       "uavs": [{"name": "u1", "energy_j": 200, "position_m": [[0,0,9],[1,0,9],[2,0,9]],
         "velocity_mps": [[1,0,0],[1,0,0],[1,0,0]], "acceleration_mps2": [[0,0,0],[0,0,0]],
         "power_w": [0.1, 0], "serves": ["g1", null]}],
       "stations": [{"name": "g1", "position_m": [6,4,0], "rate_bpshz": 1.5, "connected_s": 1}]}\
      """;

  @Test
  void aPlanComesBackEqualToTheLastBit() {
    for (Plan plan : List.of(SamplePlans.small(), SamplePlans.oddlyNamed())) {
      assertThat(PlanJson.read(PlanJson.write(plan), "p.json")).isEqualTo(plan);
    }
  }

  @Test
  void whatIsReadForTheVerifierPassesIt() {
    StatedPlan stated = PlanJson.readStated(PlanJson.write(SamplePlans.small()), "p.json");
    assertThat(stated).isEqualTo(StatedPlan.of("p.json", SamplePlans.small()));
    assertThat(SamplePlans.audit(SamplePlans.mission(2, 6, 60), stated).faults()).isEmpty();
  }

  @Test
  void anotherToolsPlanNeedsOnlyTheCoreFields() {
    Plan plan = read(MINIMAL);
    assertThat(plan.uavs().get(0).serves()).containsExactly(Optional.of("g1"), Optional.empty());
    assertThat(plan.uavs().get(0).rate()).isEmpty();
    assertThat(plan.stations().get(0).weight()).isEqualTo(1);
    assertThat(plan.scene().origin()).isNull();
  }

  @Test
  void theVerifierTakesAPlanThatStatesNoFigures() {
    String bare = MINIMAL.replace("energy_j", "e").replace("objective", "o").replace("status", "s");
    StatedPlan stated = PlanJson.readStated(bare.getBytes(UTF_8), "p.json");
    assertThat(stated.value()).isNull();
    assertThat(stated.uavs().get(0).energy()).isNull();
    assertThat(stated.uavs().get(0).power()).containsExactly(0.1, 0.0);
  }

  @Test
  void unknownFieldsAreIgnored() {
    assertThat(read(MINIMAL.replace("\"name\"", "\"wind\": {\"a\": [1, {}]}, \"name\"")))
        .isEqualTo(read(MINIMAL));
  }

  @Test
  void filesAreReadAsMatlabAndWindowsSaveThem() {
    String matlab = MINIMAL.replace("[{", "{").replace("}]", "}").replace("null", "[]");
    assertThat(read(matlab)).isEqualTo(read(MINIMAL));
    assertThat(read("\ufeff" + MINIMAL)).isEqualTo(read(MINIMAL));
    assertThat(PlanJson.read(MINIMAL.getBytes(UTF_16), "p.json")).isEqualTo(read(MINIMAL));
  }

  @Test
  void aFileCutAtAnyByteIsCalledTruncated() {
    byte[] whole = MINIMAL.replace("g1", "北").getBytes(UTF_8);
    for (int size = 0; size < whole.length; size++) {
      assertThat(refusal(Arrays.copyOf(whole, size)).code())
          .as("cut at %d", size)
          .isEqualTo("truncated-plan");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mission \"x\"", "[1, 2]", "42", "<html>", "{\"type\": \"Feature\"}"})
  void otherFilesAreNoPlans(String text) {
    assertThat(refusal(text.getBytes(UTF_8)).message()).startsWith("this is not a uavc plan");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1  | "version": 4  | 1 | this plan has version 4, which is newer
          "converged"   | "done"        | 1 | `status` must be one of converged,
          "slot_s": 1.0 | "slot_s": 0   | 1 | `slot_s` must be above 0
          "slot_s": 1.0 | "slot_s": "1" | 1 | `slot_s` must be a number
          [0.1, 0]      | [NaN, 0]      | 5 | `uavs[0].power_w[0]` must be a finite number
          [1,0,9],      | ''            | 3 | `uavs[0].position_m` has 2 entries, but a plan of 2
          [1,0,9]       | [1,0]         | 3 | `uavs[0].position_m[1]` must be a vector
          "g1", null    | "g7", null    | 5 | `uavs[0].serves[0]` names "g7"
          "serves"      | "other"       | 3 | `uavs[0].serves` is missing
          "energy_j"    | "name"        | 3 | this is not valid JSON: Duplicate field
          200,          | 200           | 3 | this is not valid JSON: Unexpected character
          1}]}          | 1}]} {}       | 6 | this is not valid JSON: more text follows
          1}]}          | 1}]]          | 6 | this is not valid JSON: Unexpected close marker
          """)
  void aFaultIsNamedWithItsLine(String from, String to, int line, String message) {
    Diagnostic fault = refusal(MINIMAL.replace(from, to).getBytes(UTF_8));
    assertThat(fault.message()).startsWith(message).doesNotContain("Source:");
    assertThat(fault.span().line()).isEqualTo(line);
  }

  @Test
  void deepNestingIsRefused() {
    assertThat(refusal("[".repeat(100_000).getBytes(UTF_8)).message()).contains("too deeply");
  }

  @Property(seed = "1", tries = 2000)
  void aMangledFileGivesAPlanOrADiagnostic(@ForAll @IntRange(max = 450) int at, @ForAll byte to) {
    byte[] json = MINIMAL.getBytes(UTF_8);
    json[at % json.length] = to;
    try {
      assertThat(PlanJson.read(json, "p.json").slots()).isEqualTo(2);
    } catch (DiagnosticException e) {
      assertThat(e.getMessage()).startsWith("p.json");
    }
  }

  private static Plan read(String json) {
    return PlanJson.read(json.getBytes(UTF_8), "p.json");
  }

  private static Diagnostic refusal(byte[] json) {
    return catchThrowableOfType(DiagnosticException.class, () -> PlanJson.read(json, "p.json"))
        .diagnostics()
        .get(0);
  }
}
