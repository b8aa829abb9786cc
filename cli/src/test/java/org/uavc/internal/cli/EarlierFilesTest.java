package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A command keeps the files that it reads, and removes or names those of an earlier plan. */
class EarlierFilesTest {
  private static final Map<String, Input> INPUTS =
      Map.of(
          "import",
          new Input("import \"%s\"", "let height = 1 m\n"),
          "stations",
          new Input("stations from \"%s\"", "name,x,y\nwell,100,300\n"),
          "zone",
          new Input(
              "zone lake = file(\"%s\")",
              """
              {"type": "Polygon", "coordinates": [[[8, 47], [8.01, 47], [8.01, 47.01], [8, 47]]]}
              """),
          "path",
          new Input("scheme mine { path = file(\"%s\") }", "time_s,x_m,y_m\n0,0,0\n12,100,0\n"));

  private record Input(String statement, String content) {}

  @TempDir Path folder;
  private Path mission;
  private Path out;

  @BeforeEach
  void writeMission() throws IOException {
    mission = Missions.tiny(folder);
    out = Files.createDirectory(folder.resolve("out"));
  }

  @ParameterizedTest
  @CsvSource({
    "compile-and-solve, stations, stations.csv",
    "compile-and-solve, path, trajectory.csv",
    "compile-and-solve, zone, plan.json",
    "compile-and-solve, import, report.html",
    "compile, stations, steps.txt",
    "compile --emit latex, import, problem.tex",
    "compare --backends sparse --format svg, path, compare.csv",
    "sweep --seeds 1 --format svg, stations, summary.csv"
  })
  void aFileThatTheMissionNamesStays(String command, String kind, String name) throws IOException {
    Input input = INPUTS.get(kind);
    Files.writeString(out.resolve(name), input.content);
    Missions.write(folder, Missions.TINY + input.statement.formatted("out/" + name));

    Cli ran = search(command);

    assertThat(out.resolve(name)).hasContent(input.content);
    assertThat(out.resolve("plan-" + name)).isNotEmptyFile();
    assertThat(ran.err()).contains("plan-" + name);
    assertThat(ran.out()).doesNotContain(out.resolve(name).toString(), " " + name);
  }

  @Test
  void theMissionItselfStays() throws IOException {
    mission = Files.move(mission, out.resolve("steps.txt"));

    search("compile");

    assertThat(mission).hasContent(Missions.TINY);
  }

  @Test
  void anEarlierRunsPathStaysTheBaselineAndThePageLinksToTheNewFiles() throws IOException {
    solve();
    Map<String, String> earlier = Missions.contents(out);
    List<String> read = List.of("trajectory.csv", "figures/speed.csv");
    Missions.write(
        folder,
        Missions.TINY
            + """
            scheme a { path = file("out/trajectory.csv") }
            scheme b { path = file("out/../out/figures/speed.csv") }
            """);

    solve("--set", "time=14s");

    read.forEach(name -> assertThat(out.resolve(name)).hasContent(earlier.get(name)));
    assertThat(links(out.resolve("report.html")))
        .contains("plan-trajectory.csv", "figures/plan-speed.csv")
        .doesNotContainAnyElementsOf(read)
        .allMatch(link -> Files.exists(out.resolve(link)));
  }

  @Test
  void aPathToStartFromStaysButAPlanIsRefinedInPlace() throws IOException {
    solve();
    Map<String, String> earlier = Missions.contents(out);

    solve("--seed", 7, "--start-from", out.resolve("./plan.json"));
    Map<String, String> refined = Missions.contents(out);
    assertThat(refined.keySet()).isEqualTo(earlier.keySet());
    assertThat(refined.get("plan.json")).isNotEqualTo(earlier.get("plan.json"));

    solve("--set", "budget=4kJ", "--start-from", out.resolve("trajectory.csv"));
    assertThat(out.resolve("trajectory.csv")).hasContent(refined.get("trajectory.csv"));
    assertThat(out.resolve("plan-trajectory.csv")).isNotEmptyFile();
  }

  @Test
  void theFontAndThePlanOfAReportOrAnExportStay() throws IOException {
    solve();
    Path other = Files.createDirectories(folder.resolve("other/figures")).getParent();
    Path font = other.resolve("figures/speed.pdf");
    try (InputStream bundled =
        getClass()
            .getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
      Files.copy(bundled, font);
    }
    Path page = Files.copy(out.resolve("plan.json"), other.resolve("report.html"));
    Path struct = Files.copy(page, other.resolve("plan.mat"));
    Map<String, String> inputs = Missions.contents(other);

    assertThat(run("report", page, "--font", font, "-o", other).out()).contains("plan-report.html");
    assertThat(run("export --format mat", struct, "-o", other).out()).contains("plan-plan.mat");

    assertThat(Missions.contents(other)).containsAllEntriesOf(inputs);
  }

  @Test
  void everyFileOfAnEarlierPlanIsRemovedOrNamed() throws IOException {
    solve("--format", "svg,pdf");
    Path plan = out.resolve("plan.json");
    run("export --format wpl --origin 47,8", plan);
    run("export --format mat", plan);
    run("export --format kml --origin 47,8", plan, "-o", out);
    run("report --format svg", plan, "-o", out.resolve("paper/draft"));

    String said = solve("--set", "time=14s").err();

    assertThat(out.resolve("figures/speed.pdf")).doesNotExist();
    assertThat(said)
        .contains("flights/pilot.waypoints", "flights/plan.mat", "pilot.kml")
        .contains("paper/draft/report.html", "paper/draft/figures/");
  }

  private static List<String> links(Path page) throws IOException {
    return Pattern.compile("<a href=\"([^#\"]+)\"")
        .matcher(Files.readString(page))
        .results()
        .map(link -> link.group(1))
        .toList();
  }

  private Cli solve(Object... flags) {
    return search("compile-and-solve", flags);
  }

  private Cli search(String command, Object... flags) {
    Stream<Object> usual = Stream.of(mission, "-o", out, "--starts", 1, "--quiet");
    return run(command, Stream.concat(usual, Stream.of(flags)).toArray());
  }

  private static Cli run(String words, Object... more) {
    Cli ran = Cli.run(Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
    assertThat(ran.code()).as(ran.err()).isZero();
    return ran;
  }
}
