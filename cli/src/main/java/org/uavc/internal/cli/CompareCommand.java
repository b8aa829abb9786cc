package org.uavc.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uavc.api.SolveOptions;
import org.uavc.backend.Backends;
import org.uavc.internal.compare.ComparisonFiles;
import org.uavc.internal.compare.ComparisonResult;
import org.uavc.internal.compare.Contender;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.output.OutputFolder;
import org.uavc.internal.proof.Proofs;
import org.uavc.internal.report.FigureWriter;
import org.uavc.internal.search.Settings;
import org.uavc.internal.study.RunOutcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code uavc compare}. */
@Command(
    name = "compare",
    description = "Solve one mission with several backends, methods or schemes, side by side.",
    footer = {
      "  uavc compare first.uav --backends sparse,ojalgo --starts 1",
      "  uavc compare examples/two-aircraft.uav --methods joint,paper,circle",
      "",
      "Without any list, every installed backend runs. --time-limit is for each run."
    })
final class CompareCommand extends Subcommand {
  @Mixin MissionOptions source = new MissionOptions();

  @Option(
      names = "--backends",
      split = ",",
      paramLabel = "NAME",
      description = "The backends to compare.")
  List<String> backends = new ArrayList<>();

  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "NAME",
      description = "The methods to compare.")
  List<String> methods = new ArrayList<>();

  @Mixin SchemeOptions schemes = new SchemeOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write (default: out/MISSION/compare).")
  @Nullable Path output;

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  public Integer call() {
    SolveOptions options = search.solveOptions();
    List<SolveOptions> choices = choices(options);
    FigureWriter writer = figures.writer(FigureOptions.EVERY_FORMAT);
    Mission mission = source.load(terminal());
    OutputFolder folder =
        Outputs.folder(
            Studies.folder(source, output, "compare"), figures.withFont(mission.source().files()));
    List<Scheme> baselines = schemes.of(mission);
    BooleanSupplier interrupted = deferInterruption();
    List<Settings> runs =
        choices.stream()
            .map(choice -> SettingsMerger.merge(mission, choice.withCancellation(interrupted)))
            .toList();
    // Where the runs differ in their constraints or energy rules, each needs a proof of its own.
    if (baselines.isEmpty() && runs.stream().map(Settings::energyRule).distinct().count() == 1) {
      Proofs.refuseImpossible(mission.with(runs.get(0).energyRule()));
    }
    // The subproblems are built on the backend that is always there, whichever are compared.
    SolveOptions reference = options.withBackend("sparse").withCancellation(interrupted);
    ComparisonResult comparison =
        ComparisonResult.run(
            mission,
            runs,
            baselines,
            method -> SettingsMerger.merge(mission, reference.withMethod(method)),
            this::announce);
    List<RunOutcome> outcomes = comparison.entries().stream().map(Contender::outcome).toList();
    boolean planned = outcomes.stream().anyMatch(outcome -> outcome.plan() != null);
    if (!planned && interrupted.getAsBoolean()) {
      terminal().error("interrupted before there was a verified plan");
      return ExitCode.INTERRUPTED;
    }
    ComparisonText.lines(comparison, terminal().style()).forEach(terminal().out()::println);
    if (!planned) {
      terminal().error("no run gave a plan, so nothing was written");
      return Studies.withoutPlan(outcomes.stream().map(RunOutcome::status).toList());
    }
    folder
        .write("compare", ComparisonFiles.of(comparison, writer, folder::nameOf))
        .forEach(terminal()::note);
    FigureOptions.warn(writer, terminal());
    terminal().out().println();
    terminal()
        .out()
        .println(
            Studies.written(folder, "plans", "compare.csv", "subproblems.csv", "backends.csv"));
    return ExitCode.OK;
  }

  private List<SolveOptions> choices(SolveOptions options) {
    Studies.oneOrMany("--backend", search.backend, backends);
    List<String> methodNames = Studies.methods(search, methods);
    List<String> backendNames =
        backends.isEmpty() && methods.isEmpty() && !schemes.isGiven() && search.backend == null
            ? Backends.installed().stream()
                .map(backend -> backend.info().name())
                .sorted(Comparator.comparing(name -> !name.equals("sparse")))
                .toList()
            : backends.stream()
                .map(name -> BackendNames.find("--backends", name.strip()).info().name())
                .distinct()
                .toList();
    if (backendNames.size() > 1 && search.lpBackend != null && search.convexBackend != null) {
      throw new UsageException(
          "--lp-backend and --convex-backend together leave no backend to compare");
    }
    List<SolveOptions> byMethod =
        methodNames.isEmpty()
            ? List.of(options)
            : methodNames.stream().map(options::withMethod).toList();
    return backendNames.isEmpty()
        ? byMethod
        : byMethod.stream().flatMap(it -> backendNames.stream().map(name -> on(name, it))).toList();
  }

  /** A stage that has a flag of its own keeps that backend in every run. */
  private SolveOptions on(String backend, SolveOptions options) {
    return options
        .withLpBackend(Objects.requireNonNullElse(search.lpBackend, backend))
        .withConvexBackend(Objects.requireNonNullElse(search.convexBackend, backend));
  }

  private void announce(String what) {
    if (!search.quiet) {
      terminal().status("solving " + Words.printable(what));
    }
  }
}
