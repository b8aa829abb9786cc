package org.uavc.internal.sweep;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.study.ObjectiveAxis;

/** The objective against the first varied param: a line per method and value of the others. */
record SweepCharts(Grid grid, ObjectiveAxis measure) {
  private static final int LINES_PER_CHART = 6;
  private static final int MOST_CHARTS = 24;

  List<Chart> of(List<Spread> spreads) {
    if (grid.varied().isEmpty()) {
      return List.of(byMethod(spreads));
    }
    Map<String, List<Chart.Sample>> lines = new LinkedHashMap<>();
    spreads.stream()
        .sorted(Comparator.comparingDouble(it -> it.values().get(0).number()))
        .forEach(
            it ->
                lines
                    .computeIfAbsent(lineName(it), name -> new ArrayList<>())
                    .add(point(it.values().get(0).number(), it)));
    List<Chart.Series> series = new ArrayList<>();
    lines.forEach((name, points) -> series.add(new Chart.Series(name, Chart.Look.MARKERS, points)));
    // The methods at one set of values stay in one chart, to be compared.
    int methods = grid.methods().size();
    List<Chart> charts = new ArrayList<>();
    for (List<Chart.Series> part :
        Lists.partition(series, Math.max(1, LINES_PER_CHART / methods) * methods)) {
      if (charts.size() < MOST_CHARTS) {
        String name = charts.isEmpty() ? "objective" : "objective-" + (charts.size() + 1);
        charts.add(chart(name, "Objective against " + grid.varied().get(0).name(), across(), part));
      }
    }
    return charts;
  }

  private Chart byMethod(List<Spread> spreads) {
    List<Chart.Series> series = new ArrayList<>();
    for (Spread it : spreads) {
      series.add(
          new Chart.Series(it.method(), Chart.Look.MARKERS, List.of(point(series.size(), it))));
    }
    return chart(
        "objective",
        "Objective by method",
        Chart.Axis.categories("Method", grid.methods()),
        series);
  }

  private Chart chart(String name, String title, Chart.Axis across, List<Chart.Series> series) {
    return new Chart(
        name,
        title,
        across,
        Chart.Axis.linear(measure.quantity(), measure.unit().symbol()),
        series,
        List.of());
  }

  private Chart.Axis across() {
    Varied first = grid.varied().get(0);
    if (!first.numeric()) {
      return Chart.Axis.categories(
          first.name(), first.values().stream().map(Varied.Value::text).toList());
    }
    double[] values = first.values().stream().mapToDouble(Varied.Value::number).sorted().toArray();

    // Values chosen by their ratios crowd the low end of a linear axis.
    double least = values[0];
    double most = values[values.length - 1];
    if (least > 0
        && most >= 50 * least
        && values[(values.length - 1) / 2] < most / 5
        && !first.unit().startsWith("dB")) {
      return Chart.Axis.log(first.name(), first.unit());
    }
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    return whole
        ? Chart.Axis.whole(first.name(), first.unit())
        : Chart.Axis.linear(first.name(), first.unit());
  }

  private String lineName(Spread spread) {
    List<String> words = new ArrayList<>();
    if (grid.methods().size() > 1 || grid.varied().size() == 1) {
      words.add(spread.method());
    }
    for (int axis = 1; axis < grid.varied().size(); axis++) {
      words.add(grid.varied().get(axis).name() + " = " + spread.values().get(axis).text());
    }
    return String.join(", ", words);
  }

  private Chart.Sample point(double x, Spread spread) {

    return Double.isNaN(spread.mean())
        ? new Chart.Sample(x, Double.NaN)
        : new Chart.Sample(
            x,
            measure.scaled(spread.mean()),
            measure.scaled(spread.objectives().getMin()),
            measure.scaled(spread.objectives().getMax()));
  }
}
