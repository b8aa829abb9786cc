package org.uavc.internal.cli;

import com.google.common.base.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Flight;
import org.uavc.plan.Margin;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;
import org.uavc.plan.Service;

/** What a run prints at its end: about one screen, however large the mission. */
final class Summary {
  /** A longer table keeps only this many rows, those that matter most. */
  private static final int ROWS = 12;

  private static final int ROWS_KEPT = 6;

  private final Plan plan;
  private final Style style;
  private final List<String> lines = new ArrayList<>();

  Summary(Plan plan, Style style) {
    this.plan = plan;
    this.style = style;
  }

  List<String> lines(Path folder, Collection<String> files) {
    heading();
    objective();
    stations();
    uavs();
    section(BindingLimits.lines(plan.margins(), style));
    section(
        plan.run().notes().stream()
            .map(note -> style.remark("note:") + " " + Words.printable(note))
            .toList());
    files(folder, files);
    return lines;
  }

  private void heading() {
    Run run = plan.run();
    String ending =
        switch (plan.status()) {
          case CONVERGED -> "converged";
          case ITERATION_LIMIT -> style.caution("stopped at the iteration limit");
          case TIME_LIMIT -> style.caution("the best at the time limit");
          case INTERRUPTED -> style.caution("the best when interrupted");
          case STALLED -> style.caution("stalled");
        };
    String backends =
        Stream.of(run.lp(), run.convex())
            .map(Run.Stage::backend)
            .distinct()
            .collect(Collectors.joining(" and "));
    lines.add(style.bold(Words.printable(plan.scene().title())));
    lines.add(
        style.good("Verified plan")
            + ", "
            + ending
            + style.faint(
                " ("
                    + run.method()
                    + " on "
                    + backends
                    + ", "
                    + Words.count(run.starts(), "start")
                    + ", "
                    + Words.fixed(run.seconds(), 1)
                    + " s)"));
  }

  private void objective() {
    Plan.Objective objective = plan.objective();
    String unit = objective.unit();
    lines.add("");
    String value = style.bold(Quantities.of(objective.value(), unit));
    figure(Wording.objective(plan), value + (objective.claimed() == null ? "" : " delivered"));
    if (objective.claimed() != null) {
      figure(
          "Claimed",
          Quantities.of(objective.claimed(), unit)
              + " by the paper's (P4), which lets interference vanish;");
      figure("", "the plan's real powers still interfere");
    }
    if (objective.bound() != null) {
      figure(
          "Proved bound",
          Quantities.of(objective.bound(), unit)
              + style.faint(
                  objective.minimizes() ? "; no plan takes less" : "; no plan gives more"));
    }
    for (Run.Baseline baseline : plan.run().baselines()) {
      String gain =
          baseline.value() > 0
              ? "; this plan gives "
                  + Words.fixed(objective.value() / baseline.value(), 2)
                  + " times that"
              : "";
      figure(
          baseline.name().equals("static") ? "Static AP" : "Circles",
          Quantities.of(baseline.value(), unit) + style.faint(gain));
    }
  }

  private void figure(String label, String text) {
    int width = Math.max("Proved bound".length(), Wording.objective(plan).length());
    lines.add("  " + Strings.padEnd(label, width, ' ') + "  " + text);
  }

  private void stations() {
    Double bandwidth = plan.scene().bandwidth();
    boolean weighted = plan.stations().stream().anyMatch(station -> station.weight() != 1);
    TextTable table =
        new TextTable(
            "lrrrr",
            "Station",
            "bps/Hz",
            "Connected",
            bandwidth == null ? "" : "Throughput",
            weighted ? "Weight" : "");
    List<Service> shown =
        few(plan.stations(), Comparator.comparingDouble(it -> it.rate() / it.weight()));
    for (Service station : shown) {
      table.row(
          station.name(),
          Words.fixed(station.rate(), 4),
          Quantities.of(station.connected(), "s"),
          bandwidth == null ? "" : Quantities.of(station.rate() * bandwidth, "bps"),
          weighted ? Quantities.of(station.weight(), "").strip() : "");
    }
    section(table.lines(style));
    double best = plan.stations().stream().mapToDouble(Service::rate).max().orElse(0);
    rest(
        plan.stations().size() - shown.size(),
        "served no worse, at up to " + Words.fixed(best, 4) + " bps/Hz");
  }

  private void uavs() {
    boolean budgeted = plan.uavs().stream().anyMatch(uav -> budget(uav).isPresent());
    TextTable table = new TextTable("lrrr", "UAV", "Energy", "Sending", budgeted ? "Budget" : "");
    List<Flight> shown = few(plan.uavs(), Comparator.comparingDouble(uav -> -uav.energy()));
    for (Flight uav : shown) {
      long sending = uav.serves().stream().filter(Optional::isPresent).count();
      table.row(
          uav.name(),
          Quantities.of(uav.energy(), "J"),
          Quantities.of(sending * plan.slot(), "s"),
          budget(uav).map(limit -> Quantities.of(limit, "J")).orElse(""));
    }
    section(table.lines(style));
    double least = plan.uavs().stream().mapToDouble(Flight::energy).min().orElse(0);
    rest(
        plan.uavs().size() - shown.size(),
        "that use no more, down to " + Quantities.of(least, "J"));
  }

  private Optional<Double> budget(Flight uav) {
    return plan.margins().stream()
        .filter(it -> it.quantity().equals("energy") && it.subjects().contains(uav.name()))
        .map(Margin::limit)
        .min(Double::compare);
  }

  private static <T> List<T> few(List<T> rows, Comparator<T> order) {
    return rows.size() <= ROWS ? rows : rows.stream().sorted(order).limit(ROWS_KEPT).toList();
  }

  private void rest(int count, String description) {
    if (count > 0) {
      lines.add(style.faint("  and " + count + " more " + description));
    }
  }

  private void files(Path folder, Collection<String> files) {
    List<String> csv = files.stream().filter(name -> name.endsWith(".csv")).toList();
    long figures = csv.stream().filter(name -> name.startsWith("figures/")).count();
    long tables = csv.size() - figures;
    section(
        List.of(
            "Wrote "
                + folder.resolve("plan.json")
                + ", "
                + Words.count((int) tables, "table")
                + " and "
                + Words.count((int) figures, "figure"),
            "Open  " + style.bold(folder.resolve("report.html").toString())));
  }

  private void section(List<String> section) {
    if (!section.isEmpty()) {
      lines.add("");
      lines.addAll(section);
    }
  }
}
