package org.uavc.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.report.SamplePlans;
import org.uavc.internal.verify.Plans;
import org.uavc.internal.verify.Verdict;
import org.uavc.plan.Flight;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;
import org.uavc.plan.Scene;
import org.uavc.plan.Site;
import org.uavc.plan.Vector3;

/** A plan of version 2, as the second release wrote it, must open in every later one. */
class VersionTwoTest {
  static final Path FOLDER = Path.of("src/test/resources/version-2");
  private final byte[] json = Files.readAllBytes(FOLDER.resolve("plan.json"));
  private final Plan plan = PlanJson.read(json, "plan.json");
  private final Mission mission = MissionLoader.load(FOLDER.resolve("mission.uav"), Map.of());

  VersionTwoTest() throws IOException {}

  @Test
  void itOpensWithEveryPart() {
    assertThat(plan.version()).isEqualTo(2);
    assertThat(plan.hasSampledEnergy()).isFalse();
    assertThat(plan.objective().bound()).isNull();
    assertThat(plan.uavs()).extracting(Flight::hasEnergy).containsExactly(true, false);
    assertThat(plan.transmissions()).anyMatch(link -> link.share() < 1);
    assertThat(plan.stations())
        .extracting(station -> station.track().size())
        .containsExactly(0, 9, 0);
    assertThat(plan.sites()).extracting(Site::name).containsExactly("ear");
    assertThat(plan.variables())
        .extracting(NamedValues::label)
        .containsExactly("beacon(ear)", "reserve");
    assertThat(plan.shown()).extracting(NamedValues::label).containsExactly("heard(ear)");
    assertThat(plan.scene().wind()).isEqualTo(new Vector3(-2, 1, 0));
    assertThat(plan.scene().access()).isEqualTo(new Scene.AccessMode(true, false, true));
    assertThat(plan.scene().zones()).extracting(Scene.Area::top).containsExactly(80.0);
  }

  @Test
  void itStillPassesTheVerifier() {
    Verdict verdict = SamplePlans.audit(mission, PlanJson.readStated(json, "plan.json"));
    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.objective()).isCloseTo(plan.objective().value(), withinPercentage(1e-7));
  }

  @Test
  void whatIsWrittenNowIsReadBackWhole() {
    Plan verified = Plans.reassemble(mission, plan, plan.run()).orElseThrow();
    byte[] written = PlanJson.write(verified);
    assertThat(PlanJson.read(written, "plan.json")).isEqualTo(verified);
    assertThat(new String(written, UTF_8))
        .contains("\"energy_j\": null")
        .doesNotContain("\"serves\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "station": "boat" | "station": "raft" | names "raft", which is not among the plan's stations
          "slot": 7 | "slot": 8 | must be from 0 to 7
          "energy_rule": "integral" | "energy_rule": "guess" | `energy_rule` must be one of integral, sampled
          """)
  void aDamagedFieldIsNamed(String from, String to, String message) {
    byte[] damaged = new String(json, UTF_8).replace(from, to).getBytes(UTF_8);
    assertThatThrownBy(() -> PlanJson.read(damaged, "plan.json"))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining(message);
  }
}
