package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.physics.Quantities;

class CommandsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  Path mission;
  Path out;

  @BeforeEach
  void writeMission() throws IOException {
    mission = Missions.tiny(folder);
    out = folder.resolve("out");
  }

  @Test
  void theSummaryShowsWhatThePlanHolds() throws IOException {
    Cli solved = solve();

    assertThat(solved.code()).as(solved.err()).isZero();
    JsonNode objective = plan().get("objective");
    assertThat(solved.out())
        .contains(
            "Verified plan",
            "Least rate    " + Quantities.of(objective.get("value").asDouble(), "bps/Hz"),
            "Proved bound  " + Quantities.of(objective.get("bound").asDouble(), "bps/Hz"),
            "Static AP",
            "Église 北",
            "power <= 0.1 W",
            out.resolve("report.html").toString());
    assertThat(solved.err()).contains("start 1/1").doesNotContain("\r", "\033");
  }

  @Test
  void progressIsRedrawnOnATerminalAndQuietHidesOnlyProgress() {
    Cli live = Cli.onTerminal(Map.of(), "compile-and-solve", mission, "-o", out, "--starts", 1);
    Cli quiet = solve("--quiet");

    assertThat(live.err()).contains("start 1/1").doesNotContain("\n").endsWith("\r\033[K");
    assertThat(quiet.err()).isEmpty();
    assertThat(quiet.out()).contains("Verified plan");
  }

  @Test
  void thePapersMethodShowsItsClaimBesideWhatItDelivers() {
    assertThat(solve("--method", "paper", "--set", "budget=20kJ").out())
        .contains("delivered", "Claimed", "interfere");
  }

  @Test
  void theSummaryStaysShortWithAHundredStations() throws IOException {
    Missions.write(
        folder,
        Missions.TINY
            + "zone field = circle((0 m, 0 m), 500 m)\nstations random 98 in field { seed = 1 }\n");

    Cli solved = solve("--method", "circle", "--set", "budget=20kJ");

    assertThat(solved.out()).contains("and 94 more");
    assertThat(solved.out().lines().count()).isLessThan(40);
  }

  @Test
  void anImpossibleMissionSaysSoAndLeavesTheEarlierPlan() throws IOException {
    solve();
    Map<String, String> before = Missions.contents(out);

    Cli refused = solve("--set", "budget=1kJ");

    assertThat(refused.code()).isEqualTo(3);
    assertThat(refused.err())
        .contains("proved impossible", "tiny.uav:13:", "energy <= budget", "earlier run");
    assertThat(Missions.contents(out)).isEqualTo(before);
  }

  @Test
  void aTimeLimitThatIsOverAtOnceIsNoProofOfAnything() {
    Cli late = solve("--set", "budget=1.21kJ", "--time-limit", "1e-6s");

    assertThat(late.err()).doesNotContain("impossible");
    assertThat(late.code() == 0 ? late.out() : late.err()).contains("time limit");
  }

  @Test
  void verifyAppliesTheRecordedOverridesUnlessFlagsReplaceThem() {
    solve("--set", "time=10s");
    Path plan = out.resolve("plan.json");

    Cli recorded = Cli.run("verify", mission, plan);
    Cli tighter = Cli.run("verify", mission, plan, "--set", "budget=900J");
    Cli longer = Cli.run("verify", mission, plan, "--set", "time=12s");

    assertThat(recorded.code()).isZero();
    assertThat(recorded.out()).contains("Verified", "--set time=10");
    assertThat(tighter.code()).isEqualTo(1);
    assertThat(tighter.err()).contains("tiny.uav:13:", "energy of pilot");
    assertThat(longer.code()).isEqualTo(2);
    assertThat(longer.err()).contains("another mission");
    assertThat(Cli.run("verify", mission, out).err()).contains("this is a folder");
  }

  @Test
  void checkPrintsTheResolvedMission() throws IOException {
    JsonNode resolved =
        JSON.readTree(Cli.run("check", mission, "--json", "--set", "budget=2Wh").out());

    assertThat(resolved.at("/stations/1/name").asText()).isEqualTo("Église 北");
    assertThat(resolved.at("/stations/1/position_m")).hasToString("[400.0,100.0,0.0]");
    assertThat(resolved.get("constraints"))
        .filteredOn(it -> it.get("kind").asText().equals("max_energy"))
        .extracting(it -> it.get("limit").asDouble())
        .containsExactly(7200.0);
    assertThat(Cli.run("check", mission).out()).contains("1 UAV, 2 stations, 12 slots of 1 s");
  }

  @Test
  void whatCompileWritesSolveCbfSolves() throws IOException {
    assertThat(Cli.run("compile", mission, "--emit", "cbf", "-o", out).code()).isZero();
    assertThat(Cli.run("compile", mission, "--emit", "latex", "-o", "-").out())
        .startsWith("\\documentclass")
        .contains("\\text{subject to}");
    assertThat(Cli.run("compile", mission, "-o", "-").out())
        .contains("tiny.uav:12:3  acceleration <= 5 m/s^2");

    for (String name : List.of("schedule.cbf", "trajectory.cbf")) {
      Cli solved = Cli.run("solve-cbf", out.resolve(name), "--json");
      assertThat(JSON.readTree(solved.out()).get("status").asText()).isEqualTo("optimal");
    }
  }

  @ParameterizedTest
  @CsvSource({"MAX, 3, optimal, 6", "MAX, -3, infeasible,", "MIN, 3, optimal, 0"})
  void solveCbfAnswersInTheFilesOwnSense(String sense, int limit, String status, Double objective)
      throws IOException {
    String text =
        "VER\n2\n\nOBJSENSE\n%s\n\nVAR\n1 1\nL+ 1\n\nCON\n1 1\nL+ 1\n\nOBJACOORD\n1\n0 2\n\nACOORD\n1\n0 0 -1\n\nBCOORD\n1\n0 %s\n";
    Path file = Files.writeString(folder.resolve("p.cbf"), text.formatted(sense, limit));

    Cli solved = Cli.run("solve-cbf", file, "--json");

    JsonNode answer = JSON.readTree(solved.out());
    assertThat(solved.code()).isZero();
    assertThat(answer.get("status").asText()).isEqualTo(status);
    if (objective == null) {
      assertThat(answer.get("objective").isNull()).isTrue();
    } else {
      assertThat(answer.get("objective").asDouble()).isCloseTo(objective, within(1e-6));
    }
  }

  @Test
  void initWritesAMissionThatSolvesAndOverwritesNothing() throws IOException {
    Path first = folder.resolve("first.uav");

    assertThat(Cli.run("init", first).code()).isZero();
    assertThat(
            Cli.run("compile-and-solve", first, "-o", out, "--starts", 1, "--tolerance", 0.1)
                .code())
        .isZero();
    assertThat(Cli.run("init", mission).code()).isEqualTo(2);
    assertThat(Files.readString(mission)).isEqualTo(Missions.TINY);
  }

  @Test
  void backendsListsAllThree() {
    assertThat(Cli.run("backends").out())
        .contains("sparse", "ojalgo", "joptimizer", "second-order");
  }

  private Cli solve(Object... flags) {
    return Cli.run(
        Stream.concat(
                Stream.of("compile-and-solve", mission, "-o", out, "--starts", 1), Stream.of(flags))
            .toArray());
  }

  private JsonNode plan() throws IOException {
    return JSON.readTree(out.resolve("plan.json").toFile());
  }
}
