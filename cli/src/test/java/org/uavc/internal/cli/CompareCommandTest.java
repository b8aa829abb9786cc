package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.json.PlanJson;
import org.uavc.plan.Plan;

class CompareCommandTest {
  @TempDir Path folder;
  private Path mission;
  private Path out;

  @BeforeEach
  void writeMission() throws IOException {
    mission = Missions.tiny(folder);
    out = folder.resolve("out");
  }

  private Cli compare(String flags) {
    List<Object> words =
        new ArrayList<>(List.of("compare", mission, "-o", out, "--starts", 1, "--tolerance", 0.01));
    words.addAll(List.of(flags.split(" ")));
    return Cli.run(words.toArray());
  }

  @Test
  void backendsAgreeOnTheSameSubproblemsAndEachPlanVerifies() throws IOException {
    Cli compared = compare("--backends sparse,ojalgo");
    assertThat(compared.code()).as(compared.err()).isZero();
    assertThat(compared.out()).contains("Whole runs", "The same first subproblems");
    assertThat(Tables.read(out.resolve("subproblems.csv")))
        .hasSize(4)
        .allSatisfy(row -> assertThat(Double.parseDouble(row.get("difference"))).isLessThan(1e-4));
    assertThat(Tables.column(out.resolve("compare.csv"), "backend"))
        .containsExactly("sparse", "ojalgo");
    for (Map<String, String> row : Tables.read(out.resolve("compare.csv"))) {
      Path file = out.resolve(row.get("plan"));
      Plan plan = PlanJson.read(Files.readAllBytes(file), "");
      assertThat(Cli.run("verify", mission, file).code()).isZero();
      assertThat(plan.objective().value())
          .isEqualTo(Double.parseDouble(row.get("objective_bpshz")));
      assertThat(plan.run().convex().backend()).isEqualTo(row.get("backend"));
    }
    assertThat(Tables.read(out.resolve("backends.csv")))
        .extracting(
            row -> row.get("backend") + " " + row.get("stage"),
            row -> row.get("library_does").equals("nothing"))
        .contains(tuple("ojalgo schedule", false), tuple("ojalgo trajectory", false));
    assertThat(compared.out()).contains("Whose code does the work");
    assertThat(out.resolve("figures/convergence.svg")).content().contains("sparse", "ojalgo");
  }

  @Test
  void aStageWithItsOwnFlagKeepsItsBackend() throws IOException {
    assertThat(compare("--backends sparse,ojalgo --convex-backend sparse").code()).isZero();
    assertThat(Tables.column(out.resolve("compare.csv"), "backend"))
        .containsExactly("sparse", "ojalgo+sparse");
  }

  @Test
  void aMethodThatCannotStateTheMissionIsARow() throws IOException {
    mission = Missions.write(folder, Missions.TINY.replace("min(rate)", "sum(rate)"));
    assertThat(compare("--methods paper,joint").code()).isZero();
    List<Map<String, String>> rows = Tables.read(out.resolve("compare.csv"));
    assertThat(rows.get(0)).containsEntry("status", "invalid").containsEntry("plan", "");
    assertThat(rows.get(1).get("objective_bpshz")).isNotEmpty();
  }

  @Test
  void anImpossibleMissionIsSaidOnce() {
    Cli refused = compare("--set budget=1J");
    assertThat(refused.code()).isEqualTo(3);
    assertThat(refused.err()).containsOnlyOnce("no feasible plan");
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--backends sparse,ojalgoo | ojalgo",
        "--methods jiont | joint",
        "--methods joint --method joint | not both",
        "--lp-backend sparse --convex-backend sparse | no backend to compare",
      })
  void aWrongCommandIsRefused(String flags, String cause) {
    Cli refused = compare(flags);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
  }
}
