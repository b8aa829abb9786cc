package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  @TempDir static Path shared;
  private static Path mission;
  private static Cli plain;

  @TempDir Path out;

  @BeforeAll
  static void runPlainSweep() throws IOException {
    mission = Missions.tiny(shared);
    plain = Cli.run(command(shared.resolve("plain")).toArray());
  }

  private static List<String> command(Path folder, String... more) {
    List<String> words =
        new ArrayList<>(List.of("sweep", mission.toString(), "-o", folder.toString()));
    words.addAll(
        List.of("--vary", "budget=0.5kJ,1.5kJ..4.5kJ:1kJ", "--seeds", "1..2", "--starts", "1"));
    words.addAll(List.of(more));
    return words;
  }

  private static List<Map<String, String>> untimed(Path folder) throws IOException {
    List<Map<String, String>> rows = Tables.read(folder.resolve("sweep.csv"));
    rows.forEach(row -> row.remove("time_s"));
    return rows;
  }

  @Test
  void everyPointIsARowAndMoreEnergyNeverShowsALowerRate() throws IOException {
    assertThat(plain.code()).as(plain.err()).isZero();
    assertThat(plain.out()).contains("Points with a verified plan: 8 of 10", "2 impossible");
    List<Map<String, String>> rows = untimed(shared.resolve("plain"));
    assertThat(rows.get(0)).containsEntry("status", "impossible").containsEntry("plan", "");
    assertThat(rows.get(0).get("message")).contains("line 13");
    for (String seed : List.of("1", "2")) {
      assertThat(
              rows.stream()
                  .skip(2)
                  .filter(row -> row.get("seed").equals(seed))
                  .map(row -> Double.valueOf(row.get("objective_bpshz"))))
          .hasSize(4)
          .isSorted();
    }
    assertThat(shared.resolve("plain/figures/objective.svg")).content().contains("budget (kJ)");
    assertThat(shared.resolve("plain/report.html")).content().contains(rows.get(9).get("plan"));
  }

  @Test
  void eachRowsPlanVerifiesAtItsOwnPoint() throws IOException {
    for (Map<String, String> row : untimed(shared.resolve("plain")).subList(2, 10)) {
      Path plan = shared.resolve("plain").resolve(row.get("plan"));
      Cli check =
          Cli.run("verify", mission, plan, "--set", "budget=" + row.get("param_budget_kj") + "kJ");
      assertThat(check.code()).as(check.err()).isZero();
    }
  }

  @Test
  void threeShardsEqualThePlainRun() throws IOException {
    for (String shard : List.of("3/3", "1/3", "2/3")) {
      assertThat(Cli.run(command(out, "--shard", shard).toArray()).code()).isZero();
    }
    assertThat(out.resolve("sweep.csv")).doesNotExist();
    assertThat(Cli.run(command(out).toArray()).out()).contains("Solved 0 points and reused 10");
    assertThat(untimed(out)).isEqualTo(untimed(shared.resolve("plain")));
  }

  @Test
  void aKilledSweepResumesAndEqualsThePlainRun() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    // The interpreter alone is slow enough for the kill to come midway.
    List<String> words =
        new ArrayList<>(List.of(java, "-Xint", "-cp", System.getProperty("java.class.path")));
    words.add(Main.class.getName());
    words.addAll(command(out, "--threads", "1"));
    Process process = new ProcessBuilder(words).start();
    try (var progress = process.errorReader(StandardCharsets.UTF_8)) {
      assertThat(progress.lines().anyMatch(line -> line.startsWith("3/10"))).isTrue();
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(out.resolve("sweep.csv")).doesNotExist();
    assertThat(Cli.run(command(out).toArray()).out())
        .containsPattern("Solved [1-7] points? and reused [3-9]");
    assertThat(untimed(out)).isEqualTo(untimed(shared.resolve("plain")));
  }

  @Test
  void aVersionOneFolderOpensWithNothingLeftToSolve() throws Exception {
    Path fixture = Path.of(getClass().getResource("/sweep-v1").toURI());
    try (Stream<Path> files = Files.walk(fixture)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = out.resolve(fixture.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    Cli merged =
        Cli.run(
            "sweep",
            out.resolve("mission.uav"),
            "--vary",
            "budget=0.1kJ,0.6kJ,2kJ",
            "--starts",
            1,
            "--tolerance",
            0.001,
            "-o",
            out);
    assertThat(merged.out()).contains("Solved 0 points and reused 3");
    assertThat(merged.err()).contains("began with the sampled energy rule");
    List<Map<String, String>> now = Tables.read(out.resolve("sweep.csv"));
    List<Map<String, String>> then = Tables.read(fixture.resolve("sweep.csv"));
    assertThat(now.get(0).keySet()).containsAll(then.get(0).keySet());
    assertThat(now)
        .extracting(row -> row.get("plan"))
        .isEqualTo(then.stream().map(row -> row.get("plan")).toList());
    assertThat(Double.parseDouble(now.get(2).get("objective_bpshz")))
        .isCloseTo(Double.parseDouble(then.get(2).get("objective_bpshz")), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"format\": \"uavc-sweep\", \"version\": 2} | has version 2",
        "{\"mine\": true} | uavc did not write it",
      })
  void aFolderOfAnotherFormatIsLeftAlone(String marker, String cause) throws IOException {
    Files.writeString(out.resolve("sweep.json"), marker);
    Cli refused = Cli.run(command(out).toArray());
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
    assertThat(Missions.contents(out)).isEqualTo(Map.of("sweep.json", marker));
  }

  @Test
  void layoutsMoveTheStationsAndAreAveraged() throws IOException {
    Path field =
        Missions.write(
            out,
            Missions.TINY
                + "param layout = 1\nzone field = rectangle((0 m, 0 m), (500 m, 500 m))\n"
                + "stations random 1 in field { seed = layout }\n");
    assertThat(Cli.run("sweep", field, "--layouts", "1,900", "--starts", 1, "-o", out).code())
        .isZero();
    List<Double> rates =
        Tables.column(out.resolve("sweep.csv"), "objective_bpshz").stream()
            .map(Double::valueOf)
            .toList();
    assertThat(rates).hasSize(2).doesNotHaveDuplicates();
    assertThat(Double.parseDouble(Tables.column(out.resolve("summary.csv"), "mean_bpshz").get(0)))
        .isCloseTo((rates.get(0) + rates.get(1)) / 2, within(1e-12));
  }

  @Test
  void aSweepWithoutAnyPlanWritesItsTableAndExitsThree() throws IOException {
    assertThat(Cli.run("sweep", mission, "--vary", "budget=1J,2J", "-o", out).code()).isEqualTo(3);
    assertThat(Tables.column(out.resolve("sweep.csv"), "status"))
        .containsExactly("impossible", "impossible");
  }

  @Test
  void aDryRunWritesNothing() {
    assertThat(Cli.run(command(out, "--dry-run").toArray()).out()).contains("Left to solve: 10");
    assertThat(out).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--quiet | nothing to sweep",
        "--vary budget | is not NAME=VALUES",
        "--vary budgte=1kJ | budget",
        "--vary budget=2kJ,3m | budget",
        "--vary budget=2kJ --set budget=3kJ | given twice",
        "--methods jiont | joint",
        "--seeds 1.5 | not a whole number",
        "--seeds 1,2 --seed 3 | not both",
        "--layouts 1..3 | param layout = 1",
        "--seeds 1 --shard 0/3 | from 1 to N",
        "--seeds 1 --shard 4/3 | from 1 to N",
        "--seeds 1..9000 --vary budget=1kJ..9000kJ | the limit is 100000",
      })
  void aWrongCommandIsRefusedBeforeAnyWork(String flags, String cause) {
    List<Object> words = new ArrayList<>(List.of("sweep", mission, "-o", out));
    words.addAll(List.of(flags.split(" ")));
    Cli refused = Cli.run(words.toArray());
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
    assertThat(out).isEmptyDirectory();
  }
}
