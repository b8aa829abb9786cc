package org.uavc.internal.report;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.figure.Figure;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.DataTable;

class StudyPageTest {
  private static final List<Chart.DataPoint> POINTS =
      List.of(
          new Chart.DataPoint(0, Double.NaN),
          new Chart.DataPoint(1, 1.5, 1.25, 1.75),
          new Chart.DataPoint(2, 2, 1.8, 2.1));

  static StudyPage sample() {
    var table =
        new DataTable(
            List.of("method", "objective_bpshz", "plan"),
            List.of(List.of(Cell.of("</table>"), Cell.of(1.23456789), Cell.of("javascript:x#1"))));
    return new StudyPage(
        "Sweep",
        List.of("Three seeds."),
        List.of(chart(Chart.AxisSpec.linear("Budget", "kJ"), POINTS)),
        List.of(new StudyPage.Section("Points", table)));
  }

  @Test
  void aStudyHasAPageAndAFigurePerChart() throws Exception {
    Map<String, byte[]> files = sample().files(FigureWriter.svg(), identity());
    assertThat(files)
        .containsOnlyKeys("report.html", "figures/objective.svg", "figures/objective.csv");
    assertThat(Svg.texts(files.get("figures/objective.svg")))
        .contains("</script>", "Budget (kJ)", "Rate (bps/Hz)");
    assertThat(new String(files.get("report.html"), StandardCharsets.UTF_8))
        .contains(
            "&lt;/table&gt;", ">objective (bps/Hz)<", ">1.2346<", "href=\"./javascript:x%231\"");
  }

  @Test
  void anyPointsDrawOnAnyAxis() throws Exception {
    List<Chart.AxisSpec> axes =
        List.of(
            Chart.AxisSpec.log("x", ""),
            Chart.AxisSpec.whole("x", ""),
            Chart.AxisSpec.fromZero("x", ""),
            Chart.AxisSpec.categories("x", List.of("a", "b", "c\u0001")));
    for (Chart.AxisSpec axis : axes) {
      for (int size = 0; size <= POINTS.size(); size++) {
        var study =
            new StudyPage("", List.of(), List.of(chart(axis, POINTS.subList(0, size))), List.of());
        assertThat(
                Svg.texts(study.files(FigureWriter.svg(), identity()).get("figures/objective.svg")))
            .contains("x");
      }
    }
  }

  private static Figure chart(Chart.AxisSpec x, List<Chart.DataPoint> points) {
    var series = new Chart.Series("</script>", Chart.Look.MARKERS, points);
    Chart.AxisSpec y = Chart.AxisSpec.linear("Rate", "bps/Hz");
    return Figure.of(
        new Chart("objective", "Objective", x, y, List.of(series), List.of()), Canvas.COLUMN);
  }
}
