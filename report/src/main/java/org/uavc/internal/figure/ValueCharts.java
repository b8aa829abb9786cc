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
import org.uavc.internal.chart.ChartNumbers;
import org.uavc.internal.mission.Shape;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;

/** The mission's own variables, states and shown formulas: a figure or two for each name. */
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
    all.add("variable-", without(NamedValues.Kind.EVENT, plan.variables()), false);
    all.add("state-", plan.states(), false);
    all.add("show-", without(NamedValues.Kind.STATE, plan.shown()), true);
    return all.figures;
  }

  private static List<NamedValues> without(NamedValues.Kind kind, List<NamedValues> all) {
    return all.stream().filter(it -> it.kind() != kind).toList();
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
      if (isChoice(family)) {
        addChoices(stem(stem), family);
        continue;
      }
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

  /** Binaries that are written by hand, and indicators, are known by taking just 0 and 1. */
  private static boolean isChoice(List<NamedValues> family) {
    NamedValues first = family.get(0);
    if (first.kind() != NamedValues.Kind.PLAIN) {
      return first.kind() == NamedValues.Kind.CHOICE && !first.isComplex();
    }
    return ArrayViews.isNumber(first)
        && ChoiceLevels.of(family).onOrOff()
        && family.stream().flatMap(it -> it.values().stream()).map(Math::round).distinct().count()
            == 2;
  }

  /** Choices have a drawing of their own, and the same numbers as any other values. */
  private void addChoices(String stem, List<NamedValues> family) {
    NamedValues first = family.get(0);
    var y = Chart.AxisSpec.fromZero(first.name(), first.unit());
    var unit = new ScaledUnit(first.unit(), 1);
    if (first.slots() > 1) {
      Chart chart = overTime(stem, family, y, unit);
      figures.add(
          new Figure(
              stem, new ChoiceRows(plan, family).draw(width), ChartNumbers.of(chart), chart));
    } else {
      Chart chart = byNode(stem, family, y, unit);
      figures.add(
          new Figure(stem, new ChoiceTiles(family).draw(width), ChartNumbers.of(chart), null));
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
    boolean discrete = isChoice(family);
    for (ValueEntry own : ValueEntry.of(family)) {
      List<Double> values = own.values();
      var samples = new ArrayList<Chart.DataPoint>();
      // The last slot's value is repeated, to close its step. A state has its own value there.
      for (int n = 0; n <= plan.slots(); n++) {
        samples.add(
            new Chart.DataPoint(
                n * plan.slot(), values.get(Math.min(n, values.size() - 1)) / unit.size()));
      }
      boolean steps = discrete || (values.size() == plan.slots() && values.size() <= MOST_STEPS);
      series.add(
          new Chart.Series(own.label(), steps ? Chart.Look.STEPS : Chart.Look.LINE, samples));
    }
    return new Chart(stem, y.quantity(), TimeCharts.TIME, y, series, List.of());
  }

  private static Chart byNode(
      String stem, List<NamedValues> family, Chart.AxisSpec y, ScaledUnit unit) {
    var nodes = new ArrayList<String>();
    var samples = new ArrayList<Chart.DataPoint>();
    for (ValueEntry own : ValueEntry.of(family)) {
      samples.add(new Chart.DataPoint(nodes.size(), own.values().get(0) / unit.size()));
      nodes.add(own.keys().isEmpty() ? "the mission" : String.join(", ", own.keys()));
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
