package org.uavc.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.api.NoPlanException;
import org.uavc.api.Problem;
import org.uavc.api.SolveOptions;
import org.uavc.api.SolverException;
import org.uavc.internal.output.AtomicFiles;
import org.uavc.internal.output.OutputException;
import org.uavc.internal.output.OutputFolder;
import org.uavc.internal.report.FigureFormat;
import org.uavc.internal.report.FigureWriter;
import org.uavc.internal.report.PlanFiles;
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
  private static final String PLAN = "plan.json";

  @Mixin MissionOptions mission = new MissionOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write (default: out/M for M.uav).")
  @Nullable Path output;

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  public Integer call() {
    SolveOptions options = search.solveOptions().withClockStart(started());
    FigureWriter writer = figures.writer(List.of(FigureFormat.SVG));
    Problem problem = Problem.load(mission.file, mission.overrides);
    terminal().show(problem.warnings());
    OutputFolder folder = Outputs.folder(mission.outputFolder(output));
    if (!search.quiet) {
      options = options.withProgress(new ProgressDisplay(terminal()));
    }
    Plan plan;
    try {
      plan = problem.solve(options.withCancellation(deferInterruption()));
    } catch (NoPlanException | SolverException failure) {
      int code = Failures.report(terminal(), failure);
      if (Files.exists(folder.path().resolve(PLAN))) {
        terminal()
            .note(folder.path().resolve(PLAN) + " is from an earlier run, and is left as it was");
      }
      return code;
    }
    Map<String, byte[]> files = besideInputs(PlanFiles.of(plan, writer), problem, folder);
    List<String> notes;
    try {
      notes = folder.write("compile-and-solve", files);
    } catch (OutputException failure) {
      rescue(requireNonNull(files.get(PLAN)));
      throw failure;
    }
    notes.forEach(terminal()::note);
    FigureOptions.warn(writer, terminal());
    new Summary(plan, terminal().style())
        .lines(folder.path(), files.keySet())
        .forEach(terminal().out()::println);
    return ExitCode.OK;
  }

  /** A table must not take the place of the station file that the mission reads. */
  private Map<String, byte[]> besideInputs(
      Map<String, byte[]> files, Problem problem, OutputFolder folder) {
    Map<String, byte[]> placed = new LinkedHashMap<>();
    files.forEach(
        (name, content) -> {
          Path target = folder.path().resolve(name);
          boolean isInput =
              problem.stationFiles().stream().anyMatch(input -> isSameFile(input, target));
          if (isInput) {
            terminal().note("the mission reads " + target + ", so that table is plan-" + name);
          }
          placed.put(isInput ? "plan-" + name : name, content);
        });
    return placed;
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException oneIsGone) {
      return false;
    }
  }

  /** A search may have taken minutes, and the temporary folder is often on another disk. */
  private void rescue(byte[] plan) {
    Path file =
        Path.of(
            System.getProperty("java.io.tmpdir"),
            "uavc-plan-" + ProcessHandle.current().pid() + ".json");
    try {
      AtomicFiles.create(file, plan);
      terminal().note("the new plan is saved as " + file);
    } catch (OutputException e) {
      terminal().note("the new plan could not be saved in the temporary folder either");
    }
  }
}
