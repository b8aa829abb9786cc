package org.uavc.internal.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.uavc.internal.figure.ArrayViews;
import org.uavc.internal.figure.EventMark;
import org.uavc.internal.figure.PlanFigures;
import org.uavc.internal.figure.TimeCharts;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.NamedValues;
import org.uavc.plan.Plan;
import org.uavc.plan.ScheduledLink;
import org.uavc.plan.Service;
import org.uavc.plan.Vector3;

/** The tables of a run's summary. A long one keeps only the rows that matter most. */
record SummaryTables(Plan plan, Style style) {
  private static final int MOST_ROWS = 12;
  private static final int ROWS_KEPT = 6;

  List<String> stations() {
    if (!PlanFigures.hasService(plan)) {
      return List.of();
    }
    Double bandwidth = plan.scene().bandwidth();
    boolean weighted = plan.stations().stream().anyMatch(station -> station.weight() != 1);
    boolean uplink = plan.scene().access().uplink();
    TextTable table =
        new TextTable(
            "lrrrrrr",
            "Station",
            "bps/Hz",
            "Connected",
            bandwidth == null ? "" : "Throughput",
            bandwidth != null && uplink ? "Data" : "",
            uplink ? "Radio energy" : "",
            weighted ? "Weight" : "");
    List<Service> shown =
        few(plan.stations(), Comparator.comparingDouble(it -> it.rate() / it.weight()));
    for (Service station : shown) {
      table.row(
          station.name(),
          Words.fixed(station.rate(), 4),
          Quantities.of(station.connected(), "s"),
          bandwidth == null ? "" : Quantities.of(station.rate() * bandwidth, "bps"),
          bandwidth != null && uplink
              ? Quantities.of(station.rate() * bandwidth * plan.duration(), "bit")
              : "",
          uplink ? Quantities.of(station.radioEnergy(), "J") : "",
          weighted ? Quantities.of(station.weight(), "").strip() : "");
    }
    double best = plan.stations().stream().mapToDouble(Service::rate).max().orElse(0);
    return withRest(
        table,
        plan.stations().size() - shown.size(),
        " served no worse, at up to " + Words.fixed(best, 4) + " bps/Hz");
  }

  List<String> uavs() {
    boolean powered = plan.uavs().stream().anyMatch(Flight::hasEnergy);
    boolean budgeted = plan.margins().stream().anyMatch(it -> it.quantity().equals("energy"));
    boolean linked = PlanFigures.hasService(plan);
    boolean climbing = TimeCharts.changesAltitude(plan);
    String activity = plan.scene().access().uplink() ? "Listening" : "Sending";
    TextTable table =
        new TextTable(
            "lrrrrr",
            "UAV",
            powered ? (plan.hasSampledEnergy() ? "Sampled energy" : "Energy") : "",
            linked ? activity : "",
            budgeted ? "Budget" : "",
            "Flown",
            climbing ? "Altitude" : "");
    Map<String, Double> slotsOnAir = new HashMap<>();
    for (ScheduledLink link : plan.transmissions()) {
      slotsOnAir.merge(link.uav(), link.share(), Double::sum);
    }
    List<Flight> shown = few(plan.uavs(), Comparator.comparingDouble(uav -> -uav.energy()));
    for (Flight uav : shown) {
      OptionalDouble budget = budget(uav);
      table.row(
          uav.name(),
          uav.hasEnergy() ? Quantities.of(uav.energy(), "J") : "",
          linked ? Quantities.of(slotsOnAir.getOrDefault(uav.name(), 0.0) * plan.slot(), "s") : "",
          budget.isPresent() ? Quantities.of(budget.getAsDouble(), "J") : "",
          Words.fixed(flown(uav), 0) + " m",
          climbing ? altitudes(uav) : "");
    }
    OptionalDouble least =
        plan.uavs().stream().filter(Flight::hasEnergy).mapToDouble(Flight::energy).min();
    return withRest(
        table,
        plan.uavs().size() - shown.size(),
        least.isPresent()
            ? " that use no more, down to " + Quantities.of(least.getAsDouble(), "J")
            : "");
  }

  List<String> choices() {
    return firstRows(new TextTable("ll", "Choice", "Value"), new ChoiceWords(plan).rows());
  }

  List<String> events() {
    List<EventMark> events = EventMark.of(plan);
    boolean fleet = plan.uavs().size() > 1 && events.stream().anyMatch(it -> !it.uavs().isEmpty());
    return firstRows(
        new TextTable("lrl", "Event", "Time", fleet ? "UAV" : ""),
        events.stream()
            .map(event -> List.of(event.label(), event.when(), fleet ? event.uavNames() : ""))
            .toList());
  }

  List<String> states() {
    List<List<String>> rows = new ArrayList<>();
    for (NamedValues state : plan.states()) {
      List<Double> values = state.values();
      DoubleSummaryStatistics range = range(state);
      DoubleFunction<String> spelled = spelling(range, state.unit());
      rows.add(
          List.of(
              state.label(),
              spelled.apply(values.get(0)),
              spelled.apply(values.get(plan.slots())),
              spelled.apply(range.getMin()),
              spelled.apply(range.getMax())));
    }
    return firstRows(new TextTable("lrrrr", "State", "Start", "End", "Least", "Most"), rows);
  }

  /** Returns the table of those variables or shown formulas that have no table of their own. */
  List<String> values(String heading, List<NamedValues> listed) {
    List<NamedValues> wholes =
        listed.stream().filter(it -> it.kind() == NamedValues.Kind.PLAIN).toList();
    if (wholes.isEmpty()) {
      return List.of();
    }
    List<NamedValues> all = wholes.stream().limit(MOST_ROWS).map(SummaryTables::inBrief).toList();
    boolean perSlot = all.stream().anyMatch(named -> named.values().size() > 1);
    TextTable table =
        new TextTable(
            "lrrr",
            heading,
            perSlot ? "Mean" : "Value",
            perSlot ? "Least" : "",
            perSlot ? "Most" : "");
    for (NamedValues named : all) {
      DoubleSummaryStatistics range = range(named);
      DoubleFunction<String> spelled = spelling(range, named.unit());
      boolean varies = range.getCount() > 1;
      table.row(
          named.label(),
          range.getCount() == 0 ? "undefined" : spelled.apply(range.getAverage()),
          varies ? spelled.apply(range.getMin()) : "",
          varies ? spelled.apply(range.getMax()) : "");
    }
    return withRest(table, wholes.size() - MOST_ROWS, "");
  }

  private static DoubleSummaryStatistics range(NamedValues named) {
    return named.values().stream()
        .mapToDouble(it -> it)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** What is left of a zero after the solver's rounding would only distract. */
  private static DoubleFunction<String> spelling(DoubleSummaryStatistics range, String unit) {
    double noise = 1e-7 * Math.max(range.getMax(), -range.getMin());
    return value -> Quantities.of(Math.abs(value) < noise ? 0 : value, unit).strip();
  }

  /**
   * A complex array is known by its power, its norm or its angles, and a real one by all its
   * entries.
   */
  private static NamedValues inBrief(NamedValues whole) {
    if (ArrayViews.isNumber(whole)) {
      return whole;
    }
    boolean phases = ArrayViews.isPhases(whole);
    NamedValues view =
        phases ? ArrayViews.angles(whole) : whole.isComplex() ? ArrayViews.strengths(whole) : whole;
    String what =
        phases
            ? "angle"
            : !whole.isComplex() ? "entry" : ArrayViews.isAmplitude(whole) ? "power" : "norm";
    String size =
        whole.axes().isEmpty()
            ? ""
            : whole.shape().stream()
                .map(String::valueOf)
                .collect(Collectors.joining(" x ", " [", "]"));
    return new NamedValues(
        whole.label() + size + ": " + what, List.of(), view.unit(), view.values());
  }

  private OptionalDouble budget(Flight uav) {
    return plan.margins().stream()
        .filter(it -> it.quantity().equals("energy") && it.subjects().contains(uav.name()))
        .mapToDouble(Margin::limit)
        .min();
  }

  /** Returns the length of the straight legs between the states. */
  private static double flown(Flight uav) {
    double length = 0;
    for (int n = 1; n < uav.position().size(); n++) {
      Vector3 from = uav.position().get(n - 1);
      Vector3 to = uav.position().get(n);
      length += Math.hypot(Math.hypot(to.x() - from.x(), to.y() - from.y()), to.z() - from.z());
    }
    return length;
  }

  private static String altitudes(Flight uav) {
    DoubleSummaryStatistics range =
        uav.position().stream().mapToDouble(Vector3::z).summaryStatistics();
    String low = Words.fixed(range.getMin(), 0);
    String high = Words.fixed(range.getMax(), 0);
    return (low.equals(high) ? low : low + " to " + high) + " m";
  }

  private static <T> List<T> few(List<T> rows, Comparator<T> order) {
    return rows.size() <= MOST_ROWS ? rows : rows.stream().sorted(order).limit(ROWS_KEPT).toList();
  }

  /** Fills a table with as many rows as fit. Without any, there is no table. */
  private List<String> firstRows(TextTable table, List<List<String>> rows) {
    rows.stream().limit(MOST_ROWS).forEach(row -> table.row(row.toArray(String[]::new)));
    return rows.isEmpty() ? List.of() : withRest(table, rows.size() - MOST_ROWS, "");
  }

  private List<String> withRest(TextTable table, int count, String description) {
    List<String> lines = new ArrayList<>(table.lines(style));
    if (count > 0) {
      lines.add(style.faint("  and " + count + " more" + description));
    }
    return lines;
  }
}
