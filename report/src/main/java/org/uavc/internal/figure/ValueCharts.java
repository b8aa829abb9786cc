package org.uavc.internal.figure;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.mission.Shape;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;

/** The mission's own variables and the formulas that it shows: a figure or two for each name. */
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
  private final int width;
  private final List<Figure> figures = new ArrayList<>();

  /** In lower case, since some file systems do not tell {@code P} from {@code p}. */
  private final Set<String> stems = new HashSet<>();

  private ValueCharts(Plan plan, int width) {
    this.plan = plan;
    this.width = width;
  }

  static List<Figure> of(Plan plan, int width) {
    var all = new ValueCharts(plan, width);
    all.add("variable-", plan.variables(), false);
    all.add("show-", plan.shown(), true);
    return all.figures;
  }

  private void add(String prefix, List<NamedValues> all, boolean mayBeLogarithmic) {
    // One function may give values of different kinds for different arguments.
    var families = new LinkedHashMap<List<Object>, List<NamedValues>>();
    for (NamedValues values : all) {
      List<Object> key =
          List.of(values.name(), values.unit(), values.slots(), values.shape(), values.isComplex());
      families.computeIfAbsent(key, it -> new ArrayList<>()).add(values);
    }
    for (List<NamedValues> family : families.values()) {
      NamedValues first = family.get(0);
      String stem = prefix + first.name();
      boolean overEntries = first.slots() == 1 && !first.axes().isEmpty();
      List<String> entries =
          overEntries
              ? IntStream.range(0, first.entries())
                  .mapToObj(new Shape(first.axes())::names)
                  .map(names -> String.join(", ", names))
                  .toList()
              : List.of();
      boolean mapped = !overEntries && !first.axes().isEmpty();
      if (!family.stream().allMatch(ArrayViews::isPhases)) {
        String quantity =
            mapped
                ? (ArrayViews.isAmplitude(first) ? "Power of " : "Norm of ") + first.name()
                : first.isComplex() ? "Modulus of " + first.name() : first.name();
        add(
            stem,
            quantity,
            Lists.transform(family, mapped ? ArrayViews::strengths : ArrayViews::sizes),
            entries,
            mayBeLogarithmic);
      }
      if (mapped) {
        figures.add(new ArrayMap(plan, family).figure(stem(stem + "-entries"), width));
      } else if (first.isComplex()) {
        add(
            stem + "-angles",
            "Angle of " + first.name(),
            Lists.transform(family, ArrayViews::angles),
            entries,
            false);
      }
    }
  }

  /**
   * Adds a chart of real numbers: over some entries if they are named, or else over time or the
   * nodes.
   */
  private void add(
      String name,
      String quantity,
      List<NamedValues> views,
      List<String> entries,
      boolean mayBeLogarithmic) {
    List<NamedValues> family = List.copyOf(views);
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
            ? Chart.AxisSpec.log(quantity, unit.symbol())
            : Chart.AxisSpec.fromZero(quantity, unit.symbol());
    String stem = stem(name);
    figures.add(
        Figure.of(
            !entries.isEmpty()
                ? byEntry(stem, family, entries, y, unit)
                : first.values().size() > 1
                    ? overTime(stem, family, y, unit)
                    : byNode(stem, family, y, unit),
            width));
  }

  private static Chart byEntry(
      String stem,
      List<NamedValues> family,
      List<String> entries,
      Chart.AxisSpec y,
      ScaledUnit unit) {
    return new Chart(
        stem,
        y.quantity(),
        Chart.AxisSpec.categories("Entry", entries),
        y,
        family.stream()
            .map(
                own ->
                    new Chart.Series(
                        own.label(),
                        Chart.Look.MARKERS,
                        IntStream.range(0, entries.size())
                            .mapToObj(
                                i -> new Chart.DataPoint(i, own.values().get(i) / unit.size()))
                            .toList()))
            .toList(),
        List.of());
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
