package org.uavc.internal.sweep;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.figure.Waivers;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.study.ObjectiveAxis;

/**
 * The objective against the first varied param: a line per method, scheme and value of the others.
 */
final class SweepCharts {
  private static final int LINES_PER_CHART = 6;
  private static final int MOST_CHARTS = 24;

  /**
   * Values that span this ratio get a logarithmic axis, since a linear one would crowd the small.
   */
  private static final double WIDE_SPAN = 50;

  private final Grid grid;
  private final List<Spread> spreads;
  private final ObjectiveAxis objective;
  private final Map<String, Set<String>> waivedByScheme = new HashMap<>();

  SweepCharts(SweepReport report) {
    grid = report.grid();
    spreads = report.spreads();
    objective = ObjectiveAxis.of(report.mission(), spreads.stream().mapToDouble(Spread::mean));
    for (PointRow row : report.rows()) {
      if (row.point().scheme() != null && row.best() != null) {
        waivedByScheme
            .computeIfAbsent(row.point().scheme(), name -> new LinkedHashSet<>())
            .addAll(row.best().waivedKinds());
      }
    }
  }

  List<Chart> charts() {
    if (grid.varied().isEmpty()) {
      return List.of(
          objective.sideBySide(
              grid.schemes().isEmpty() ? "Method" : "Scheme",
              spreads.stream().map(this::lineName).toList(),
              i -> sample(i, spreads.get(i))));
    }
    Map<String, List<Chart.DataPoint>> lines = new LinkedHashMap<>();
    spreads.stream()
        .sorted(Comparator.comparingDouble(it -> it.values().get(0).number()))
        .forEach(
            it ->
                lines
                    .computeIfAbsent(lineName(it), name -> new ArrayList<>())
                    .add(sample(it.values().get(0).number(), it)));
    List<Chart.Series> series = new ArrayList<>();
    lines.forEach(
        (name, samples) -> series.add(new Chart.Series(name, Chart.Look.MARKERS, samples)));

    // The methods and schemes at one set of values stay in one chart, to be compared.
    int rivals = grid.methods().size() * grid.variants();
    List<Chart> charts = new ArrayList<>();
    for (List<Chart.Series> part :
        Lists.partition(series, Math.max(1, LINES_PER_CHART / rivals) * rivals)) {
      if (charts.size() < MOST_CHARTS) {
        String name = charts.isEmpty() ? "objective" : "objective-" + (charts.size() + 1);
        String title = "Objective against " + grid.varied().get(0).name();
        charts.add(new Chart(name, title, across(), objective.axis(), part, List.of()));
      }
    }
    return charts;
  }

  private Chart.AxisSpec across() {
    Varied first = grid.varied().get(0);
    if (!first.numeric()) {
      return Chart.AxisSpec.categories(
          first.name(), first.values().stream().map(Varied.ParamValue::text).toList());
    }
    double[] values =
        first.values().stream().mapToDouble(Varied.ParamValue::number).sorted().toArray();
    // Values chosen by their ratios crowd the low end of a linear axis.
    double least = values[0];
    double most = values[values.length - 1];
    if (least > 0
        && most >= WIDE_SPAN * least
        && values[(values.length - 1) / 2] < most / 5
        && !first.unit().startsWith("dB")) {
      return Chart.AxisSpec.log(first.name(), first.unit());
    }
    boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    return whole
        ? Chart.AxisSpec.whole(first.name(), first.unit())
        : Chart.AxisSpec.linear(first.name(), first.unit());
  }

  private String lineName(Spread spread) {
    List<String> words = new ArrayList<>();
    String scheme = spread.scheme();
    if (scheme != null) {
      words.add(Waivers.legendName(scheme, waivedByScheme.getOrDefault(scheme, Set.of())));
    } else if (!grid.schemes().isEmpty()) {
      words.add(Wording.OWN_PLAN);
    }
    if (grid.methods().size() > 1 || (words.isEmpty() && grid.varied().size() <= 1)) {
      words.add(spread.method());
    }
    for (int axis = 1; axis < grid.varied().size(); axis++) {
      words.add(grid.varied().get(axis).name() + " = " + spread.values().get(axis).text());
    }
    return String.join(", ", words);
  }

  private Chart.DataPoint sample(double x, Spread spread) {
    return Double.isNaN(spread.mean())
        ? new Chart.DataPoint(x, Double.NaN)
        : new Chart.DataPoint(
            x,
            objective.scaled(spread.mean()),
            objective.scaled(spread.objectives().getMin()),
            objective.scaled(spread.objectives().getMax()));
  }
}
