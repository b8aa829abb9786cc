package org.uavc.internal.cli;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uavc.internal.figure.Waivers;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.AppliedScheme;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** What a run prints at its end: about one screen, however large the mission. */
final class Summary {
  private static final int MOST_WARNINGS = 4;

  private final Plan plan;
  private final Style style;
  private final List<String> lines = new ArrayList<>();

  Summary(Plan plan, Style style) {
    this.plan = plan;
    this.style = style;
  }

  List<String> lines() {
    heading();
    objective();
    var tables = new SummaryTables(plan, style);
    section(tables.stations());
    section(tables.uavs());
    section(tables.values("Variable", plan.variables()));
    section(tables.choices());
    section(tables.events());
    section(tables.states());
    section(tables.values("Formula", plan.shown()));
    section(BindingLimits.lines(plan.margins(), style));
    section(
        Waivers.lines(plan).stream()
            .map(line -> style.caution("waived:") + " " + Words.printable(line))
            .toList());
    warnings();
    section(
        plan.run().notes().stream()
            .map(note -> style.remark("note:") + " " + Words.printable(note))
            .toList());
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
    AppliedScheme scheme = plan.scheme();
    String title =
        plan.scene().title() + (scheme == null ? "" : ", scheme \"" + scheme.name() + "\"");
    lines.add(style.bold(Words.printable(title)));
    lines.add(
        style.good("Verified plan")
            + (Waivers.lines(plan).isEmpty() ? "" : style.caution(" but for the waived lines"))
            + (plan.freeLastState() ? style.caution(" with its last state free") : "")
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
    if (plan.scene().freeDuration()) {
      String slots = Words.count(plan.slots(), "slot") + " of " + Quantities.of(plan.slot(), "s");
      boolean isObjective = objective.kind().equals("min_duration");
      figure(
          isObjective ? "" : "Duration",
          isObjective ? slots : Quantities.of(plan.duration(), "s") + ", in " + slots);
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

  private void warnings() {
    List<String> broken = plan.warnings();
    List<String> warnings = new ArrayList<>();
    for (String warning : Iterables.limit(broken, MOST_WARNINGS)) {
      warnings.add(style.caution("warning:") + " " + Words.printable(warning));
    }
    if (broken.size() > MOST_WARNINGS) {
      warnings.add("  and likewise for " + (broken.size() - MOST_WARNINGS) + " more");
    }
    section(warnings);
  }

  private void section(List<String> section) {
    if (!section.isEmpty()) {
      lines.add("");
      lines.addAll(section);
    }
  }
}
