package org.uavc.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.uavc.internal.chart.Chart;
import org.uavc.internal.figure.Figure;
import org.uavc.internal.figure.NamedPlan;
import org.uavc.internal.figure.PlanFigures;
import org.uavc.internal.figure.Waivers;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.report.FigureWriter;
import org.uavc.internal.report.StudyPage;
import org.uavc.internal.study.ObjectiveAxis;
import org.uavc.internal.table.Cell;
import org.uavc.internal.table.Csv;
import org.uavc.internal.table.DataTable;
import org.uavc.internal.table.TableBuilder;
import org.uavc.plan.Plan;

/** The tables, page, figure and plans of a comparison. */
public final class ComparisonFiles {
  private record TrialRow(Subproblem of, Trial trial) {}

  private ComparisonFiles() {}

  /** Returns the files by their names within the output folder. */
  public static Map<String, byte[]> of(
      ComparisonResult comparison, FigureWriter writer, UnaryOperator<String> placed) {
    Mission mission = comparison.mission();
    DataTable runs = runs(mission, placed).table(comparison.entries());
    List<TrialRow> lines =
        comparison.subproblems().stream()
            .flatMap(it -> it.trials().stream().map(trial -> new TrialRow(it, trial)))
            .toList();
    DataTable subproblems = subproblems().table(lines);
    List<String> notes = new ArrayList<>(comparison.notes());
    notes.add(
        "Every run has the same mission, seed and starts. Objectives in the table are verified; the"
            + " figure of convergence shows what each run's winning start claimed on its way. A curve drops where"
            + " shared slots are rounded to a binary schedule.");
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("compare.csv", Csv.of(runs));
    files.put("subproblems.csv", Csv.of(subproblems));
    DataTable parts = parts().table(comparison.parts());
    files.put("backends.csv", Csv.of(parts));
    for (Contender entry : comparison.entries()) {
      Plan plan = entry.outcome().plan();
      if (plan != null) {
        files.put(entry.planFile(mission), PlanJson.write(plan));
      }
    }
    List<StudyPage.Section> tables = new ArrayList<>();
    tables.add(new StudyPage.Section("Whole runs", runs));
    tables.add(new StudyPage.Section("Whose code does the work", parts));
    if (!lines.isEmpty()) {
      tables.add(new StudyPage.Section("The same first subproblems", subproblems));
    }
    List<Figure> figures = figures(comparison, writer.width());
    files.putAll(
        new StudyPage("Comparison: " + mission.title(), notes, figures, tables)
            .files(writer, placed));
    return files;
  }

  private static List<Figure> figures(ComparisonResult comparison, int width) {
    List<NamedPlan> plans = comparison.plans();
    double[] values = plans.stream().mapToDouble(it -> it.plan().objective().value()).toArray();
    var objective = ObjectiveAxis.of(comparison.mission(), Arrays.stream(values));
    List<Figure> figures = new ArrayList<>();
    if (plans.size() > 1) {
      figures.addAll(PlanFigures.shared(plans, width));
      List<String> names = plans.stream().map(NamedPlan::name).toList();
      String kind = comparison.hasSchemes() ? "Scheme" : "Run";
      figures.add(
          Figure.of(
              objective.sideBySide(
                  kind, names, i -> new Chart.DataPoint(i, objective.scaled(values[i]))),
              width));
    }
    Convergence.charts(plans, objective).forEach(chart -> figures.add(Figure.of(chart, width)));
    return figures;
  }

  private static TableBuilder<Contender> runs(Mission mission, UnaryOperator<String> placed) {
    String unit = mission.objective().unit();
    return new TableBuilder<Contender>()
        .add("method", it -> Cell.of(it.settings().method()))
        .add("backend", it -> Cell.of(Contender.backends(it.settings())))
        .add("status", it -> Cell.of(it.outcome().status()))
        .add(DataTable.header("objective", unit), ofPlan(plan -> Cell.of(plan.objective().value())))
        .add(
            DataTable.header("claimed", unit),
            ofPlan(plan -> Cell.ofNullable(plan.objective().claimed())))
        .add("iterations", ofPlan(plan -> Cell.of(plan.run().history().size())))
        .add("time_s", it -> Cell.of(it.outcome().seconds()))
        .add("lp_time_s", ofPlan(plan -> Cell.of(plan.run().lp().seconds())))
        .add("convex_time_s", ofPlan(plan -> Cell.of(plan.run().convex().seconds())))
        .add("worst_residual", ofPlan(plan -> Cell.of(Contender.worstResidual(plan))))
        .add("lp_solves", ofPlan(plan -> Cell.of(plan.run().lp().solves())))
        .add("convex_solves", ofPlan(plan -> Cell.of(plan.run().convex().solves())))
        .add(
            "failed_solves",
            ofPlan(plan -> Cell.of(plan.run().lp().failures() + plan.run().convex().failures())))
        .add(
            "plan",
            it ->
                it.outcome().plan() == null
                    ? Cell.EMPTY
                    : Cell.of(placed.apply(it.planFile(mission))))
        .add("message", it -> Cell.of(it.outcome().message()))
        .add("scheme", it -> Cell.of(it.schemeName()))
        .add("waived", ofPlan(plan -> Cell.of(String.join("; ", Waivers.lines(plan)))))
        .add("energy_rule", ofPlan(plan -> Cell.of(plan.energyRule())))
        .add("warning", ofPlan(plan -> Cell.of(String.join("; ", plan.warnings()))));
  }

  private static TableBuilder<StageParts> parts() {
    return new TableBuilder<StageParts>()
        .add("backend", it -> Cell.of(it.backend()))
        .add("stage", it -> Cell.of(it.stage()))
        .add("library_does", it -> Cell.of(it.library()))
        .add("uavc_does", it -> Cell.of(it.ours()));
  }

  private static Function<Contender, Cell> ofPlan(Function<Plan, Cell> cell) {
    return entry ->
        entry.outcome().plan() == null ? Cell.EMPTY : cell.apply(entry.outcome().plan());
  }

  private static TableBuilder<TrialRow> subproblems() {
    return new TableBuilder<TrialRow>()
        .add("method", it -> Cell.of(it.of.method()))
        .add("stage", it -> Cell.of(it.of.stage()))
        .add("variables", it -> Cell.of(it.of.variables()))
        .add("rows", it -> Cell.of(it.of.rows()))
        .add("backend", it -> Cell.of(it.trial.backend()))
        .add("status", it -> Cell.of(it.trial.status()))
        .add("objective", it -> Cell.ofNullable(it.trial.objective()))
        .add("difference", it -> Cell.ofNullable(it.of.difference(it.trial)))
        .add("worst_residual", it -> Cell.ofNullable(it.trial.residual()))
        .add("iterations", it -> Cell.of(it.trial.iterations()))
        .add("time_s", it -> Cell.of(it.trial.seconds()))
        .add("message", it -> Cell.of(it.trial.message()));
  }
}
