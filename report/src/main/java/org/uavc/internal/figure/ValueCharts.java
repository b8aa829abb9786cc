package org.uavc.internal.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.uavc.internal.chart.Chart;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;

/** The mission's own variables and the formulas that it shows: one chart for each name. */
final class ValueCharts {
  /** Positive values that span more than this, as gains do, get a logarithmic axis. */
  private static final double WIDE_SPAN = 1e3;

  /**
   * Values under this share of the largest are a solver's zeros, and no reason for such an axis.
   */
  private static final double AS_GOOD_AS_ZERO = 1e-7;

  private static final int LONGEST_STEM = 40;

  /** More steps than this are too small to read, and only make a curve look rough. */
  private static final int MOST_STEPS = 50;

  private final Plan plan;
  private final List<Chart> charts = new ArrayList<>();

  /** In lower case, since some file systems do not tell {@code P} from {@code p}. */
  private final Set<String> stems = new HashSet<>();

  private ValueCharts(Plan plan) {
    this.plan = plan;
  }

  static List<Chart> of(Plan plan) {
    var all = new ValueCharts(plan);
    all.add("variable-", plan.variables(), false);
    all.add("show-", plan.shown(), true);
    return all.charts;
  }

  private void add(String prefix, List<NamedValues> all, boolean mayBeLogarithmic) {
    // One function may give values of different kinds for different arguments.
    var families = new LinkedHashMap<List<Object>, List<NamedValues>>();
    for (NamedValues values : all) {
      List<Object> key = List.of(values.name(), values.unit(), values.values().size());
      families.computeIfAbsent(key, it -> new ArrayList<>()).add(values);
    }
    for (List<NamedValues> family : families.values()) {
      NamedValues first = family.get(0);
      DoubleSummaryStatistics range =
          family.stream()
              .flatMap(it -> it.values().stream())
              .mapToDouble(it -> it)
              .filter(Double::isFinite)
              .summaryStatistics();
      double largest = range.getCount() == 0 ? 0 : Math.max(range.getMax(), -range.getMin());
      var unit = ScaledUnit.suiting(largest, first.unit());
      boolean wide =
          range.getMin() > AS_GOOD_AS_ZERO * largest && largest > WIDE_SPAN * range.getMin();
      Chart.AxisSpec y =
          mayBeLogarithmic && wide
              ? Chart.AxisSpec.log(first.name(), unit.symbol())
              : Chart.AxisSpec.fromZero(first.name(), unit.symbol());
      String stem = stem(prefix + first.name());
      charts.add(
          first.values().size() > 1
              ? overTime(stem, family, y, unit)
              : byNode(stem, family, y, unit));
    }
  }

  private Chart overTime(String stem, List<NamedValues> family, Chart.AxisSpec y, ScaledUnit unit) {
    var series = new ArrayList<Chart.Series>();
    for (NamedValues own : family) {
      List<Double> values = own.values();
      var samples = new ArrayList<Chart.DataPoint>();
      // The last slot's value is repeated, to close its step.
      for (int n = 0; n <= values.size(); n++) {
        samples.add(
            new Chart.DataPoint(
                n * plan.slot(), values.get(Math.min(n, values.size() - 1)) / unit.size()));
      }
      series.add(
          new Chart.Series(
              own.label(),
              values.size() > MOST_STEPS ? Chart.Look.LINE : Chart.Look.STEPS,
              samples));
    }
    return new Chart(stem, y.quantity(), TimeCharts.TIME, y, series, List.of());
  }

  private static Chart byNode(
      String stem, List<NamedValues> family, Chart.AxisSpec y, ScaledUnit unit) {
    var nodes = new ArrayList<String>();
    var samples = new ArrayList<Chart.DataPoint>();
    for (NamedValues own : family) {
      samples.add(new Chart.DataPoint(nodes.size(), own.values().get(0) / unit.size()));
      nodes.add(own.of().isEmpty() ? "the mission" : String.join(", ", own.of()));
    }
    var series = new Chart.Series(y.quantity(), Chart.Look.MARKERS, samples);
    return new Chart(
        stem,
        y.quantity(),
        Chart.AxisSpec.categories("Node", nodes),
        y,
        List.of(series),
        List.of());
  }

  /** Returns a name that is safe for a file, and that no other chart has. */
  private String stem(String wanted) {
    String safe = wanted.replaceAll("[^\\w-]+", "_");
    safe = safe.substring(0, Math.min(safe.length(), LONGEST_STEM));
    String stem = safe;
    for (int number = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); number++) {
      stem = safe + "-" + number;
    }
    return stem;
  }
}
