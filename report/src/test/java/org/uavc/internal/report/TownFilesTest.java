package org.uavc.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.figure.NamedPlan;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.verify.Plans;
import org.uavc.plan.Plan;
import org.uavc.plan.Surroundings;

/** The files of a plan among buildings and over tables. */
class TownFilesTest {
  private static final Plan PLAN = TownPlans.drawn();
  private static final Map<String, byte[]> FILES =
      PlanFiles.of(
          PLAN, new FigureWriter(List.of(FigureFormat.values()), Canvas.COLUMN), identity());

  @Test
  void theFileAloneGivesTheSamePlanAndFigures() {
    Plan read = PlanJson.read(FILES.get("plan.json"), "plan.json");

    assertThat(read).isEqualTo(PLAN);
    assertThat(text("plan.json")).contains("\"blocked_states\": [[7,13]]");
    assertThat(files(read).get("figures/trajectories-3d.svg"))
        .isEqualTo(FILES.get("figures/trajectories-3d.svg"));
  }

  @Test
  void aPlanOnOpenGroundHasNoneOfTheFields() {
    assertThat(new String(PlanJson.write(WidePlans.withoutRadio()), UTF_8))
        .doesNotContain("surroundings", "free_altitude");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[7,13]] | [[7,21]] | must be a first and a last state, from 0 to 20
          [35.5,20] | [35.5] | `surroundings.rasters[0].values` must be lists of numbers
          [300.0,340.0] | [340.0,340.0] | must be two numbers, the smaller first
          [30,-100] | [30] | must be three corners
          "height_m": 12.5 | "height_m": -1 | must not be negative
          """)
  void aDamagedFieldIsNamed(String from, String to, String message) {
    byte[] damaged = text("plan.json").replace(from, to).getBytes(UTF_8);
    assertThatThrownBy(() -> PlanJson.read(damaged, "plan.json"))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theMapsExplainTheirColours() throws Exception {
    assertThat(Svg.texts(FILES.get("figures/trajectories.svg")))
        .contains("building height (m)", "100", "<map> at 30 m up (dB)", "−90", "−60");
    assertThat(Svg.texts(FILES.get("figures/trajectories-table-2.svg"))).contains("other");
    try (PDDocument pdf = Loader.loadPDF(FILES.get("figures/trajectories.pdf"))) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("<map> at 30 m up (dB)");
    }
  }

  @Test
  void aBuildingsNameStaysText() {
    assertThat(text("figures/trajectories.svg")).contains("=&lt;/script&gt;&amp;");
    assertThat(text("report.html")).doesNotContain("=</script>", "<map>");
    assertThat(text("figures/trajectories.csv"))
        .contains("courtyard,\"'=</script>&\"\"b\"\"\",,50.0,-80.0,12.5");
  }

  @Test
  void theObliqueViewNamesItsAxesAndWhatIsHidden() throws Exception {
    assertThat(Svg.texts(FILES.get("figures/trajectories-3d.svg")))
        .contains("East (m)", "North (m)", "Altitude (m)", "behind a building", "start", "a", "b")
        .noneMatch(it -> it.startsWith("heights"));
    assertThat(FILES).containsKeys("figures/trajectories-3d.pdf", "figures/trajectories-3d.csv");
  }

  @Test
  void theObliqueViewSaysWhenHeightsAreExaggerated() throws Exception {
    var shed = new Surroundings.Building("shed", TownPlans.square(50, -50, 9), List.of(), 5, 0);
    Plan low =
        PLAN.withSurroundings(new Surroundings(List.of(shed), List.of(), List.of(), List.of()));

    assertThat(Svg.texts(files(low).get("figures/trajectories-3d.svg")))
        .contains("heights exaggerated 5 times")
        .doesNotContain("behind a building");
  }

  @Test
  void aUavThatHoversAtAPlannedAltitudeIsShownWithIt() throws Exception {
    String text =
        """
        horizon { duration = 1 s; slots = 1 }
        uav u { altitude = 30 m .. 200 m }
        constraints all { speed <= 0 m/s; climb == 0 m/s }
        minimize mean(altitude(u))
        """;
    Vec3 at = new Vec3(5, 5, 75);
    var path =
        new Trajectory(
            new Vec3[] {at, at}, new Vec3[] {Vec3.ZERO, Vec3.ZERO}, new Vec3[] {Vec3.ZERO});
    Plan plan =
        Plans.assemble(
            MissionLoader.parse(text, "hover.uav", Path.of("."), Map.of()),
            new Decisions(1, List.of(path), List.of(), List.of()),
            Plan.Status.CONVERGED,
            null,
            WidePlans.RUN);
    Plan read = PlanJson.read(PlanJson.write(plan), "plan.json");

    assertThat(Svg.texts(files(read).get("figures/trajectories-3d.svg"))).contains("75 m up");
  }

  @Test
  void severalPlansShareTheTown() throws Exception {
    Map<String, byte[]> shared =
        SharedFiles.of(
            List.of(NamedPlan.of("one", PLAN), NamedPlan.of("two", PLAN)),
            FigureWriter.svg(),
            identity());

    assertThat(Svg.texts(shared.get("figures/trajectories-3d.svg")))
        .contains("one", "two", "building height (m)");
    assertThat(new String(shared.get("figures/trajectories.csv"), UTF_8).lines())
        .filteredOn(line -> line.startsWith("building,block"))
        .hasSize(5);
  }

  @Test
  void theRoughestGridsStillGiveSmallFigures() {
    List<Double> noise = new Random(1).doubles(201 * 201, 0, 25).boxed().toList();
    var grid = new Surroundings.Grid(0, -200, 400, 100, 201, noise);
    Map<String, byte[]> files =
        files(
            PLAN.withSurroundings(
                new Surroundings(
                    List.of(),
                    List.of(new Surroundings.Raster(grid, 0)),
                    List.of(new Surroundings.Table("noise", "", null, grid)),
                    List.of())));

    assertThat(files.get("figures/trajectories.svg").length).isLessThan(700_000);
    assertThat(files.get("figures/trajectories-3d.svg").length).isLessThan(900_000);
  }

  private static Map<String, byte[]> files(Plan plan) {
    return PlanFiles.of(plan, FigureWriter.svg(), identity());
  }

  private static String text(String file) {
    return new String(FILES.get(file), UTF_8);
  }
}
