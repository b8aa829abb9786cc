package org.uavc.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.report.SamplePlans;
import org.uavc.internal.verify.Verdict;

/** The verifier needs only what a plan decides. This UAV speeds up from 10 to 20 m/s, and back. */
class OtherToolsPlanTest {
  private static final String POSITIONS =
      "\"position_m\": [[0,0,100],[15,0,100],[35,0,100],[50,0,100]]";
  private static final String SCHEDULE = "\"power_w\": [0.1,0,0.1], \"serves\": [\"g\",null,\"g\"]";

  private static Mission mission(String rules) {
    return MissionLoader.parse(
        """
        horizon { duration = 3 s; slot = 1 s }
        channel free_space { gain_at_1m = -60 dB; noise = -110 dBm }
        airframe wing: fixed_wing { c1 = 9.26e-4; c2 = 2250; mass = 10 kg }
        uav u: wing { altitude = 100 m }
        station g at (0 m, 0 m)
        constraints rules { 1 m/s <= speed <= 30 m/s; power <= 0.1 W; %s }
        maximize min(rate)
        """
            .formatted(rules),
        "test.uav",
        Path.of("."),
        Map.of());
  }

  private static Verdict verdict(Mission mission, String fields, String flight) {
    String json = "{" + fields + "\"uavs\": [{" + flight + "}]}";
    return SamplePlans.audit(mission, PlanJson.readStated(json.getBytes(UTF_8), "plan.json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "velocity_mps": [[10,0,0],[20,0,0],[20,0,0],[10,0,0]] | speed <= 25 m/s
          "velocity_mps": [[10,0],[20,0],[20,0],[10,0]] | speed <= 25 m/s
          "acceleration_mps2": [[10,0,0],[0,0,0],[-10,0,0]] | speed <= 25 m/s
          "name": "u" | speed <= 25 m/s
          "name": "u" | velocity == (10 m/s, 0 m/s) at end
          """)
  void whatFollowsFromTheRestMayBeLeftOut(String more, String rule) {
    Verdict verdict = verdict(mission(rule), "", POSITIONS + ", " + SCHEDULE + ", " + more);
    assertThat(verdict.faults()).isEmpty();
    assertThat(verdict.objective()).isCloseTo(6.5893, within(1e-4));
    assertThat(verdict.margins().get(1).worst()).as("the top speed").isCloseTo(20, within(1e-9));
  }

  /** The smoothest flight starts at 10 m/s, but any other first speed fits the positions too. */
  @ParameterizedTest
  @CsvSource({
    "speed <= 8 m/s at start, true",
    "velocity == (12 m/s; 0 m/s) at start, true",
    "speed <= 19.9 m/s, false"
  })
  void positionsAloneHoldIfSomeFlightThroughThemDoes(String rule, boolean holds) {
    Verdict verdict = verdict(mission(rule.replace(';', ',')), "", POSITIONS + ", " + SCHEDULE);
    assertThat(verdict.holds()).isEqualTo(holds);
    assertThat(verdict.remarks()).extracting(Diagnostic::code).containsExactly("fitted-path");
  }

  @Test
  void aFigureIsAFaultUnlessItRestsOnFittedVelocities() {
    Mission mission = mission("speed <= 25 m/s");
    String flight = POSITIONS + ", " + SCHEDULE;
    assertThat(verdict(mission, "\"objective\": {\"value\": 7},", flight).faults())
        .extracting(Diagnostic::code)
        .containsExactly("misstated-figure");
    Verdict guessed = verdict(mission, "", flight + ", \"energy_j\": 1");
    assertThat(guessed.holds()).isTrue();
    assertThat(guessed.remarks()).extracting(Diagnostic::code).contains("misstated-figure");
  }

  @ParameterizedTest
  @CsvSource({"sampled, 816.68", "simpson, 764.30", "integral, 763.11"})
  void aPlanIsJudgedByItsOwnEnergyRule(String rule, double energy) {
    Verdict verdict =
        verdict(mission("speed <= 25 m/s"), "\"energy_rule\": \"" + rule + "\",", POSITIONS);
    assertThat(verdict.energies().get("u")).isCloseTo(energy, within(0.01));
  }

  @Test
  void aStationMayGoByItsFormerName(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("masts.csv"), "gid,x,y\n17,0,0\n");
    String text =
        mission("speed <= 25 m/s")
            .source()
            .text()
            .replace("station g at (0 m, 0 m)", "stations from \"masts.csv\"");
    Mission mission = MissionLoader.parse(text, "test.uav", folder, Map.of());
    String former = mission.stations().get(0).formerNames().get(0);
    Verdict verdict =
        verdict(mission, "", POSITIONS + ", " + SCHEDULE.replace("\"g\"", "\"" + former + "\""));
    assertThat(verdict.rates().get("17")).isCloseTo(6.5893, within(1e-4));
    assertThat(verdict.remarks()).extracting(Diagnostic::code).contains("former-name");
  }
}
