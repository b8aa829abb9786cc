package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of choices, states and events. */
class ChoicesInCommandsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path STORED = Path.of("../report/src/test/resources/choices/mission.uav");

  /** Each choice has one best value, so the summary is known beforehand. */
  private static final String DECIDED =
      """
      horizon { duration = 4 s; slot = 1 s }
      uav u, v { altitude = 50 m }
      site a at (0 m, 0 m); site b at (1 m, 0 m); site c at (2 m, 0 m)
      variable joins(uavs, sites) in {0, 1}
      variable p per slot in {0 W, 2 W}
      variable turn in phases(4)
      variable bell in times
      state fuel { start = 9 J; next = fuel - p * slot }
      constraints all { speed <= 1 m/s; bell >= 2.5 s; fuel >= 2.5 J }
      let wanted = 2 * joins(u, b) - sum(m in uavs, k in sites: joins(m, k))
      maximize wanted + mean(p) / 1 W - imag(turn) - bell / 1 s
      """;

  @Test
  void checkCountsEachKind() {
    assertThat(Cli.run("check", STORED).out()).contains("2 sites, 11 choices, 4 events, 2 states");
  }

  @Test
  void checkDescribesTheSetsTheStatesAndTheWindowsOfEvents() throws IOException {
    JsonNode mission = JSON.readTree(Cli.run("check", "--json", STORED).out());

    JsonNode variables = mission.get("variables");
    assertThat(variables.findValuesAsText("domain").stream().distinct())
        .containsExactly("choices", "integers", "phases", "times");
    assertThat(variables.findValues("choices")).contains(JSON.readTree("[0.0, 0.1, 0.4]"));
    assertThat(variables.findValuesAsText("phases")).containsExactly("4");
    assertThat(mission.at("/states/1/of/0").asText()).isEqualTo("<b>");
    assertThat(mission.at("/states/1/start")).hasToString("0.0");
    JsonNode visit = mission.get("constraints").findParent("from");
    assertThat(visit.get("states").isNull()).isTrue();
    assertThat(visit.get("from")).hasToString("{\"event\":\"visit(a)\",\"offset_slots\":0}");
    assertThat(visit.get("to")).hasToString("{\"event\":\"visit(a)\",\"offset_slots\":1}");
  }

  @Test
  void theSummaryHasATableForEachKindAndTheStoredPlanServesOtherCommands(@TempDir Path folder)
      throws IOException {
    Path mission = Missions.write(folder, DECIDED);
    Path plan = folder.resolve("out/plan.json");

    Cli solved = Cli.run("compile-and-solve", mission, "--starts", 1, "-o", plan.getParent());

    List<String> lines =
        solved.out().lines().map(it -> it.strip().replaceAll("  +", " | ")).toList();
    assertThat(lines)
        .containsSubsequence(
            "Choice | Value",
            "joins(u, …) | 1 for b; 0 for a, c",
            "joins(v, …) | 0 for a, b, c",
            "turn | 270 deg",
            "p | 2 W for 3 s; 0 W for 1 s",
            "Event | Time",
            "bell | 3 s",
            "State | Start | End | Least | Most",
            "fuel | 9 J | 3 J | 3 J | 9 J")
        .noneMatch(line -> line.startsWith("Variable") || line.startsWith("Formula"));
    assertThat(Cli.run("verify", mission, plan).code()).isZero();
    assertThat(Cli.run("report", plan, "-o", folder.resolve("again")).code()).isZero();
    for (String figure : List.of("events.svg", "state-fuel.svg", "variable-joins.svg")) {
      assertThat(folder.resolve("again/figures/" + figure))
          .hasSameBinaryContentAs(folder.resolve("out/figures/" + figure));
    }
  }
}
