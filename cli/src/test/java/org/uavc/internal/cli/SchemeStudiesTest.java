package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemeStudiesTest {
  private static final String MISSION =
      """
      param T = 20 s
      horizon { duration = T; slot = 2 s }
      channel free_space { gain_at_1m = -60 dB; noise = -110 dBm }
      access { schedule = shared }
      uav u { altitude = 100 m }
      station a at (100 m, 250 m)
      station b at (300 m, -250 m)
      constraints all {
        speed <= 30 m/s; power <= 0.1 W
        position == (0 m, 0 m) at start
        position == (400 m, 0 m) at end
      }
      constraints steep { rate >= 4.2 bps/Hz }
      maximize min(rate) subject to all
      scheme "Straight, plain" { path = straight }
      scheme Hover { path = hover }
      scheme Demanding subject to all, steep
      """;

  @TempDir Path folder;

  private Cli run(String command, String... flags) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(command, Missions.write(folder, MISSION), "--starts", 1, "--format", "svg"));
    words.addAll(List.of("-o", folder.resolve("out")));
    words.addAll(List.of(flags));
    return Cli.run(words.toArray());
  }

  private static double objective(Map<String, String> row) {
    return Double.parseDouble(row.get("objective_bpshz"));
  }

  @Test
  void aSweepHasACurveForEachSchemeWithAGapAndAReasonWhereOneHasNoPlan() throws IOException {
    Cli swept = run("sweep", "--vary", "T=14s,120s", "--schemes", "all");

    assertThat(swept.code()).as(swept.err()).isZero();
    List<Map<String, String>> rows = Tables.read(folder.resolve("out/sweep.csv"));
    assertThat(rows.subList(0, 4))
        .extracting(row -> row.get("scheme"))
        .containsExactly("", "Straight, plain", "Hover", "Demanding");
    assertThat(objective(rows.get(0))).isGreaterThanOrEqualTo(objective(rows.get(1)));
    assertThat(objective(rows.get(4))).isGreaterThanOrEqualTo(objective(rows.get(7)));
    assertThat(rows.get(2).get("waived")).contains("line 10: position", "line 11: position");
    assertThat(rows.get(3).get("message")).isNotEmpty();
    assertThat(swept.out()).contains("No plan for T = 14 s, joint, seed 1, Demanding: ");
    assertThat(folder.resolve("out/figures/objective.csv"))
        .content()
        .contains("Demanding,14.0,\n", "Hover (pins waived),14.0,");

    Cli.run(
        "report",
        folder.resolve("out"),
        "--at",
        "T=2min",
        "--format",
        "svg",
        "-o",
        folder.resolve("map"));
    assertThat(Tables.column(folder.resolve("map/plans.csv"), "value"))
        .isEqualTo(rows.subList(4, 8).stream().map(row -> row.get("objective_bpshz")).toList());
  }

  @Test
  void aComparisonOfSchemesDrawsThemOnOneMapAndEachPlanVerifies() throws IOException {
    Cli compared = run("compare", "--schemes", "Straight, plain", "--schemes", "Hover");

    assertThat(compared.code()).as(compared.err()).isZero();
    assertThat(Tables.column(folder.resolve("out/compare.csv"), "plan"))
        .hasSize(3)
        .allMatch(
            plan ->
                Cli.run("verify", folder.resolve("tiny.uav"), folder.resolve("out/" + plan)).code()
                    == 0);
    assertThat(folder.resolve("out/figures/trajectories.svg"))
        .content()
        .contains(">Optimised<", ">Straight, plain<", ">Hover (pins waived)<");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sweep", "compare"})
  void anUnknownSchemeListsTheKnownOnes(String command) throws IOException {
    Cli refused = run(command, "--schemes", "Hover,Circle");

    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("'Circle'", "Straight, plain", "Demanding");
  }
}
