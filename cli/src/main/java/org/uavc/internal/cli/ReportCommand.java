package org.uavc.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.uavc.internal.figure.NamedPlan;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.output.OutputFolder;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.report.FigureWriter;
import org.uavc.internal.report.PlanFiles;
import org.uavc.internal.report.PlanNames;
import org.uavc.internal.report.SharedFiles;
import org.uavc.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code uavc report}. */
@Command(
    name = "report",
    description = {
      "Draw figures from saved plans, without solving again.",
      "One plan gets all its figures. Several share one map."
    },
    footer = {
      "  uavc report out/first/plan.json --format pdf",
      "  uavc report out/baselines --at T=50s -o out/map",
      "  uavc report out/a/plan.json out/b/plan.json --label Ours --label Theirs -o out/map"
    })
final class ReportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PLAN",
      description = "A plan.json file, or the folder of a run, a sweep or a comparison.")
  List<Path> given = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write (default: out/report).")
  Path output = Path.of("out", "report");

  @Option(
      names = "--label",
      paramLabel = "NAME",
      description =
          "A plan's name in the legend, once for each plan (default: what tells them apart).")
  List<String> labels = new ArrayList<>();

  @Option(
      names = "--at",
      paramLabel = "NAME=VALUE",
      description = "Take only the plans with this value of a param, as in T=50s. Repeatable.")
  Map<String, String> at = new LinkedHashMap<>();

  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  public Integer call() {
    FigureWriter writer = figures.writer(FigureOptions.EVERY_FORMAT);
    SavedPlans saved = SavedPlans.read(given, at);
    List<NamedPlan> plans = named(saved);
    OutputFolder folder = Outputs.folder(output, figures.withFont(saved.files()));
    Map<String, byte[]> files =
        new LinkedHashMap<>(
            plans.size() == 1
                ? PlanFiles.redrawn(plans.get(0).plan(), writer, folder::nameOf)
                : SharedFiles.of(plans, writer, folder::nameOf));
    // The page of a sweep or a comparison must not give way to this one.
    String page = SavedPlans.holdsStudy(output) ? "plans.html" : "report.html";
    files.put(page, requireNonNull(files.remove("report.html")));
    folder.writeBeside("report", files).forEach(terminal()::note);
    FigureOptions.warn(writer, terminal());
    PrintWriter out = terminal().out();
    if (plans.size() > 1) {
      table(plans).lines(terminal().style()).forEach(out::println);
      out.println();
    }
    List<String> drawn =
        files.keySet().stream()
            .filter(name -> name.startsWith("figures/") && name.endsWith(".csv"))
            .toList();
    out.println(
        "Wrote " + Words.count(drawn.size(), "figure") + " to " + output.resolve("figures"));
    out.println("Open  " + terminal().style().bold(folder.pathOf(page).toString()));
    return ExitCode.OK;
  }

  private void checkLabels(int plans) {
    if (!labels.isEmpty() && labels.size() != plans) {
      throw new UsageException(
          "give --label once for each plan, not "
              + Words.count(labels.size(), "time")
              + " for "
              + Words.count(plans, "plan"));
    }
    if (Set.copyOf(labels).size() < labels.size()) {
      throw new UsageException("two plans have the same --label, and could not be told apart");
    }
  }

  private List<NamedPlan> named(SavedPlans saved) {
    List<Plan> plans = saved.plans();
    checkLabels(plans.size());
    List<String> names = labels.isEmpty() ? PlanNames.of(plans, saved.sources()) : labels;
    return IntStream.range(0, plans.size())
        .mapToObj(i -> NamedPlan.of(names.get(i), plans.get(i)))
        .toList();
  }

  private static TextTable table(List<NamedPlan> plans) {
    TextTable table = new TextTable("llr", "Plan", "Objective", "As saved");
    for (NamedPlan named : plans) {
      Plan.Objective objective = named.plan().objective();
      table.row(
          named.name(),
          Wording.objective(named.plan()),
          Quantities.of(objective.value(), objective.unit()));
    }
    return table;
  }
}
