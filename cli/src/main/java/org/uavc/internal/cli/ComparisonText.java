package org.uavc.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.compare.ComparisonResult;
import org.uavc.internal.compare.Contender;
import org.uavc.internal.compare.Subproblem;
import org.uavc.internal.compare.Trial;
import org.uavc.internal.figure.Waivers;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.study.RunOutcome;
import org.uavc.plan.Plan;

/** A comparison for the terminal. */
final class ComparisonText {
  private ComparisonText() {}

  static List<String> lines(ComparisonResult comparison, Style style) {
    List<String> lines = new ArrayList<>();
    lines.add(
        style.bold("Whole runs")
            + ", with the verified objective"
            + Studies.inUnit(comparison.mission()));
    lines.addAll(runs(comparison).lines(style));
    for (Contender entry : comparison.entries()) {
      RunOutcome outcome = entry.outcome();
      String who = "  " + Words.printable(Contender.describe(entry.settings(), entry.scheme()));
      if (outcome.plan() != null && outcome.plan().objective().claimed() != null) {
        lines.add(
            who
                + " claims "
                + Studies.figure(outcome.plan().objective().claimed())
                + ", which is not verified");
      }
      if (outcome.plan() != null) {
        Waivers.lines(outcome.plan())
            .forEach(line -> lines.add(who + " waives " + Words.printable(line)));
        outcome
            .plan()
            .warnings()
            .forEach(warning -> lines.add(who + ": " + Words.printable(warning)));
      }
      if (!outcome.message().isEmpty()) {
        lines.add(who + ": " + Words.printable(outcome.message()));
      }
    }
    if (!comparison.subproblems().isEmpty()) {
      lines.add("");
      lines.add(style.bold("The same first subproblems"));
      lines.addAll(subproblems(comparison.subproblems()).lines(style));
    }
    lines.add("");
    lines.add(style.bold("Whose code does the work"));
    TextTable parts = new TextTable("llll", "Backend", "Stage", "The library does", "uavc does");
    comparison.parts().forEach(it -> parts.row(it.backend(), it.stage(), it.library(), it.ours()));
    lines.addAll(parts.lines(style));
    comparison.notes().forEach(note -> lines.add("  " + note));
    return lines;
  }

  private static TextTable runs(ComparisonResult comparison) {
    String own = comparison.hasSchemes() ? Wording.OWN_PLAN : "";
    TextTable table =
        new TextTable(
            "llllrrrrrr",
            own.isEmpty() ? "" : "Scheme",
            "Method",
            "Backend",
            "Status",
            "Objective",
            "Iterations",
            "Time (s)",
            "LP (s)",
            "Convex (s)",
            "Residual");
    for (Contender entry : comparison.entries()) {
      Plan plan = entry.outcome().plan();
      table.row(
          entry.scheme() == null ? own : entry.schemeName(),
          entry.settings().method(),
          Contender.backends(entry.settings()),
          entry.outcome().status(),
          plan == null ? "" : Studies.figure(plan.objective().value()),
          plan == null ? "" : Integer.toString(plan.run().history().size()),
          Words.fixed(entry.outcome().seconds(), 2),
          plan == null ? "" : Words.fixed(plan.run().lp().seconds(), 2),
          plan == null ? "" : Words.fixed(plan.run().convex().seconds(), 2),
          plan == null ? "" : small(Contender.worstResidual(plan)));
    }
    return table;
  }

  private static TextTable subproblems(List<Subproblem> subproblems) {
    TextTable table =
        new TextTable(
            "llllrrrrr",
            "Method",
            "Stage",
            "Backend",
            "Status",
            "Objective",
            "Difference",
            "Residual",
            "Steps",
            "Time (ms)");
    for (Subproblem subproblem : subproblems) {
      for (Trial trial : subproblem.trials()) {
        table.row(
            subproblem.method(),
            subproblem.stage(),
            trial.backend(),
            trial.status(),
            trial.objective() == null ? "" : Words.fixed(trial.objective(), 6),
            small(subproblem.difference(trial)),
            small(trial.residual()),
            trial.iterations() == 0 ? "-" : Integer.toString(trial.iterations()),
            Words.fixed(1000 * trial.seconds(), 1));
      }
    }
    return table;
  }

  private static String small(@Nullable Double value) {
    return value == null ? "" : value == 0 ? "0" : String.format(Locale.ROOT, "%.0e", value);
  }
}
