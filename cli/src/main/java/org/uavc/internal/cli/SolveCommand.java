package org.uavc.internal.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.api.NoPlanException;
import org.uavc.api.SolveOptions;
import org.uavc.api.SolverException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.output.OutputFolder;
import org.uavc.internal.output.ReadFiles;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.report.FigureFormat;
import org.uavc.internal.report.FigureWriter;
import org.uavc.internal.scheme.PathFile;
import org.uavc.internal.search.GivenStarts;
import org.uavc.internal.search.Trace;
import org.uavc.internal.verify.Plans;
import org.uavc.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code uavc compile-and-solve}. */
@Command(
    name = "compile-and-solve",
    description = "Solve a mission, and write its verified plan and report.",
    footer = "  uavc compile-and-solve first.uav --set budget=8kJ --time-limit 30s -o out/lean")
final class SolveCommand extends Subcommand {
  @Mixin MissionOptions mission = new MissionOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write (default: out/M for M.uav).")
  @Nullable Path output;

  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      description = "Plan one of the mission's schemes instead of the mission itself.")
  @Nullable String schemeName;

  @Option(
      names = "--start-from",
      paramLabel = "FILE",
      description = "Begin the search at a plan.json, or at the paths in a CSV file.")
  @Nullable Path startFrom;

  @Option(
      names = "--trace",
      description =
          "Also write each step of the search to trace.csv, and what its starts and moves won to tally.csv.")
  boolean traced;

  @Option(
      names = "--watch",
      description =
          "Solve again whenever the mission or a file that it reads is saved, until Ctrl-C.")
  boolean watch;

  /** For the Python package: prints plan.json for the summary, and writes files only under -o. */
  @Option(names = "--print-plan", hidden = true)
  boolean printPlan;

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  public Integer call() {
    SolveOptions options = search.solveOptions();
    FigureWriter writer = writer();
    if (watch) {
      // Each solve gets a writer of its own, since the font may be saved anew too.
      return new WatchLoop(
              terminal(),
              mission,
              figures.withFont(Stream.ofNullable(startFrom).toList()),
              (read, began) -> prepare(read, options, began, writer()),
              deferInterruptionQuietly())
          .run();
    }
    Mission read = mission.load(terminal());
    if (printPlan && output == null) {
      print(planner(read, options, started(), Trace.off()).apply(deferInterruption()));
      return ExitCode.OK;
    }
    PreparedSolve solve = prepare(read, options, started(), writer);
    Plan plan;
    try {
      plan = solve.planner().apply(deferInterruption());
    } catch (NoPlanException | SolverException failure) {
      int code = Failures.report(terminal(), failure);
      solve.folder().saveWithoutPlan();
      return code;
    }
    solve.folder().save(plan);
    if (printPlan) {
      print(plan);
    } else {
      new Summary(plan, terminal().style()).lines().forEach(terminal().out()::println);
      solve.folder().lines().forEach(terminal().out()::println);
    }
    return ExitCode.OK;
  }

  private FigureWriter writer() {
    return figures.writer(List.of(FigureFormat.SVG));
  }

  private void print(Plan plan) {
    terminal().out().print(new String(PlanJson.write(plan), StandardCharsets.UTF_8));
  }

  private PreparedSolve prepare(
      Mission read, SolveOptions options, Instant began, FigureWriter writer) {
    Trace trace = traced ? Trace.recording() : Trace.off();
    return new PreparedSolve(
        planner(read, options, began, trace),
        new RunFolder(folder(read), writer, traced ? trace : null, terminal()));
  }

  private Function<BooleanSupplier, Plan> planner(
      Mission read, SolveOptions options, Instant began, Trace trace) {
    Scheme scheme = scheme(read);
    GivenStarts given = givenStarts(read);
    return stop -> {
      SolveOptions running = options.withClockStart(began).withCancellation(stop);
      if (!search.quiet) {
        running = running.withProgress(new ProgressDisplay(terminal()).until(stop));
      }
      return Planner.planTraced(read, scheme, SettingsMerger.merge(read, running), given, trace);
    };
  }

  private @Nullable Scheme scheme(Mission read) {
    try {
      return schemeName == null ? null : Planner.scheme(read, schemeName);
    } catch (IllegalArgumentException unknown) {
      throw new UsageException("--scheme: " + unknown.getMessage());
    }
  }

  private GivenStarts givenStarts(Mission read) {
    if (startFrom == null) {
      return GivenStarts.NONE;
    }
    byte[] content = InputFiles.plan(startFrom);
    String beginning =
        new String(content, 0, Math.min(content.length, 256), StandardCharsets.ISO_8859_1);
    // A plan is told by its opening brace, whatever its name or encoding.
    boolean isPlan =
        beginning.replaceAll("[^!-~]", "").startsWith("{")
            || startFrom.toString().endsWith(".json");
    return new GivenStarts(
        isPlan
            ? Plans.start(read, PlanJson.readStated(content, startFrom.toString()))
            : PathFile.read(startFrom, read, Span.wholeFile(startFrom.toString())).decisions(),
        List.of());
  }

  private OutputFolder folder(Mission read) {
    Path path = mission.outputFolder(output);
    List<Path> inputs = new ArrayList<>(read.source().files());
    // A search that starts from the folder's own plan is meant to replace it.
    if (startFrom != null && !ReadFiles.isSame(path.resolve(RunFolder.PLAN), startFrom)) {
      inputs.add(startFrom);
    }
    return Outputs.folder(path, figures.withFont(inputs));
  }
}
