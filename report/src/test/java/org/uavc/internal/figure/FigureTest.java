package org.uavc.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.chart.Canvas;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.chart.PlotArea;
import org.uavc.internal.report.SamplePlans;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;

class FigureTest {
  private final Plan plan = SamplePlans.of(4, 9, 200);

  @Test
  void theLeastSeparationIsTheVerifiers() {
    Margin margin =
        plan.margins().stream()
            .filter(it -> it.quantity().equals("separation"))
            .findFirst()
            .orElseThrow();
    List<Chart.DataPoint> points = SeparationChart.of(plan).series().get(0).samples();
    assertThat(points.stream().mapToDouble(Chart.DataPoint::y).min().orElseThrow())
        .isCloseTo(margin.worst(), within(1e-9));
  }

  @Test
  void theEnergyRisesToThePlansUnderOneSharedLimit() {
    Chart chart = TimeCharts.energy(plan);
    List<Chart.DataPoint> points = chart.series().get(3).samples();
    assertThat(chart.y().label()).isEqualTo("Energy used (kJ)");
    assertThat(points.get(200).y()).isEqualTo(plan.uavs().get(3).energy() / 1000);
    assertThat(points.get(100).y()).isCloseTo(points.get(200).y() / 2, withinPercentage(0.01));
    assertThat(chart.limits()).containsExactly(new Chart.LimitBand(List.of(), 80, 0, 100));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 900, 900", "5e5, 5.2e6, 30000, 100", "-4, 7, 20, 500"})
  void aMapHasOneScaleAndShowsEverything(double east, double north, double width, double height) {
    PlotArea frame = new MapView(east, north, width, height).frame(Canvas.COLUMN, 20);
    assertThat(frame.px(east + 1) - frame.px(east))
        .isCloseTo(frame.py(north) - frame.py(north + 1), withinPercentage(1e-4));
    assertThat(frame.px(east + width / 2)).isLessThanOrEqualTo(frame.right() + 1e-6);
    assertThat(frame.py(north - height / 2)).isLessThanOrEqualTo(frame.bottom() + 1e-6);
  }

  @Test
  void aFloorOnDataIsDrawnAsARateOverItsWindow() {
    // 1 kbit in half a second over 1 MHz.
    assertThat(new RatesFigure(plan).figure(Canvas.COLUMN).drawing().svg())
        .contains("g1, 0–0.5 s")
        .contains("floor 0.002 bps/Hz");
  }
}
