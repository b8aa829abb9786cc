package org.uavc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportCommandTest {
  @TempDir static Path runs;
  @TempDir Path out;

  @BeforeAll
  static void solveTwiceAndDropTheMission() throws IOException {
    Path mission = Missions.tiny(runs);
    for (String time : List.of("12s", "20s")) {
      Cli solved =
          Cli.run(
              "compile-and-solve",
              mission,
              "--starts",
              1,
              "--tolerance",
              0.01,
              "--set",
              "time=" + time,
              "-o",
              runs.resolve(time));
      assertThat(solved.code()).as(solved.err()).isZero();
    }
    Files.delete(mission);
  }

  @Test
  void onePlanGetsTheFiguresOfItsRunInBothFormats() throws IOException {
    Cli drawn = Cli.run("report", runs.resolve("12s/plan.json"), "-o", out);

    assertThat(drawn.code()).as(drawn.err()).isZero();
    for (String file : List.of("trajectories.svg", "energy.csv", "schedule.svg")) {
      assertThat(out.resolve("figures/" + file))
          .hasSameBinaryContentAs(runs.resolve("12s/figures/" + file));
    }
    assertThat(Files.readAllBytes(out.resolve("figures/speed.pdf"))).startsWith('%', 'P', 'D', 'F');
    assertThat(out.resolve("report.html"))
        .content()
        .contains("As saved")
        .doesNotContain(">Verified<");
    assertThat(drawn.err()).containsOnlyOnce("warning:").contains("\"Église 北\"", "--font");
  }

  @Test
  void severalPlansShareAMapAndAreNamedByWhatDiffers() throws IOException {
    Cli drawn =
        Cli.run("report", runs.resolve("12s"), runs.resolve("20s"), "-o", out, "--format", "svg");

    assertThat(drawn.code()).as(drawn.err()).isZero();
    assertThat(out.resolve("figures/trajectories.svg"))
        .content()
        .contains(">time = 12", ">time = 20", ">marks every 2 s<");
    assertThat(Tables.column(out.resolve("figures/trajectories.csv"), "name"))
        .filteredOn("pilot"::equals)
        .hasSize(13 + 21);
    assertThat(out.resolve("figures/trajectories.pdf")).doesNotExist();
  }

  @Test
  void labelsAndAWidthAreTakenAsGiven() {
    Path plan = runs.resolve("12s");
    Cli.run(
        "report",
        plan,
        plan,
        "--label",
        "<b>$x_1$",
        "--label",
        "a, b",
        "--width",
        "3in",
        "--format",
        "svg",
        "-o",
        out);

    assertThat(out.resolve("figures/trajectories.svg"))
        .content()
        .contains("width=\"216.0pt\"", ">&lt;b&gt;$x_1$<", ">a, b<");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--format png | svg",
        "--at time=1min | the plans have time = 12",
        "--at top=3 | no param top",
        "--width 3 | column, page, or a length",
        "--width 10mm | from 60mm",
        "--label a --label b | once for each plan",
        "--font pom.xml | not a TrueType font",
        "--font missing.ttf | cannot read",
        "--font pom.xml --format svg | is for PDF",
        "pom.xml | pom.xml",
      })
  void aWrongCommandIsRefusedAndNothingIsWritten(String flags, String cause) {
    List<Object> words = new ArrayList<>(List.of("report", runs.resolve("12s"), "-o", out));
    words.addAll(List.of(flags.split(" ")));
    Cli refused = Cli.run(words.toArray());

    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
    assertThat(out).isEmptyDirectory();
  }
}
