package org.uavc.internal.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.figure.ScaledUnit;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.mission.Mission;

/** A mission's objective as the upward axis of a study's figure. */
public record ObjectiveAxis(String quantity, ScaledUnit unit, boolean logarithmic) {
  /** Beyond this ratio between the values, a linear axis would press the small ones together. */
  private static final double WIDE_SPAN = 50;

  /** Returns the axis that suits some values. Those that are not numbers are gaps. */
  public static ObjectiveAxis of(Mission mission, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double largest = range.getCount() == 0 ? 1 : Math.max(range.getMax(), -range.getMin());
    // Where less is better, the small values are the ones that matter.
    boolean wide =
        mission.objective().minimizes()
            && range.getMin() > 0
            && range.getMax() > WIDE_SPAN * range.getMin();
    return new ObjectiveAxis(
        name(mission), ScaledUnit.suiting(largest, mission.objective().unit()), wide);
  }

  /** Returns what the mission's objective is called. */
  public static String name(Mission mission) {
    return Wording.objective(mission.goal().kind(), mission.objective().span().text());
  }

  public Chart.AxisSpec axis() {
    return logarithmic
        ? Chart.AxisSpec.log(quantity, unit.symbol())
        : Chart.AxisSpec.linear(quantity, unit.symbol());
  }

  /** Returns a value in the axis's unit. */
  public double scaled(double value) {
    return value / unit.size();
  }

  /** Returns a chart with one marker for each name, given its sample by its place in the list. */
  public Chart sideBySide(String kind, List<String> names, IntFunction<Chart.DataPoint> sample) {
    List<Chart.Series> series = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      series.add(new Chart.Series(names.get(i), Chart.Look.MARKERS, List.of(sample.apply(i))));
    }
    String title = "Objective by " + kind.toLowerCase(Locale.ROOT);
    return new Chart(
        "objective", title, Chart.AxisSpec.categories(kind, names), axis(), series, List.of());
  }
}
