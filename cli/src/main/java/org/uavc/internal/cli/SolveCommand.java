package org.uavc.internal.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.uavc.api.NoPlanException;
import org.uavc.api.SolveOptions;
import org.uavc.api.SolverException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.json.PlanJson;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.output.AtomicFiles;
import org.uavc.internal.output.OutputException;
import org.uavc.internal.output.OutputFolder;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.report.FigureFormat;
import org.uavc.internal.report.FigureWriter;
import org.uavc.internal.report.PlanFiles;
import org.uavc.internal.scheme.PathFile;
import org.uavc.internal.search.GivenStarts;
import org.uavc.internal.search.Settings;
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
  private static final String PLAN = "plan.json";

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

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  public Integer call() {
    SolveOptions options = search.solveOptions().withClockStart(started());
    FigureWriter writer = figures.writer(List.of(FigureFormat.SVG));
    Mission read = mission.load(terminal());
    Scheme scheme = scheme(read);
    GivenStarts given = givenStarts(read);
    OutputFolder folder = folder(read);
    if (!search.quiet) {
      options = options.withProgress(new ProgressDisplay(terminal()));
    }
    Trace trace = traced ? Trace.recording() : Trace.off();
    Plan plan;
    try {
      Settings settings = SettingsMerger.merge(read, options.withCancellation(deferInterruption()));
      plan = Planner.planTraced(read, scheme, settings, given, trace);
    } catch (NoPlanException | SolverException failure) {
      int code = Failures.report(terminal(), failure);
      if (traced) {
        folder.writeBeside("compile-and-solve --trace", files(trace)).forEach(terminal()::note);
      }
      if (Files.exists(folder.pathOf(PLAN))) {
        terminal().note(folder.pathOf(PLAN) + " is from an earlier run, and is left as it was");
      }
      return code;
    }
    Map<String, byte[]> files = new LinkedHashMap<>(files(plan, writer, folder));
    if (traced) {
      files.putAll(files(trace));
    }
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
        .lines(folder, files.keySet())
        .forEach(terminal().out()::println);
    return ExitCode.OK;
  }

  /** The tables and the page take several times the plan's own memory, and can be made later. */
  private Map<String, byte[]> files(Plan plan, FigureWriter writer, OutputFolder folder) {
    try {
      return PlanFiles.of(plan, writer, folder::nameOf);
    } catch (OutOfMemoryError full) {
      terminal()
          .note(
              "Java's heap is too small for the tables and figures, so the plan is saved alone; with more of it (JAVA_OPTS=-Xmx…), `uavc report` draws it");
      return Map.of(PLAN, PlanJson.write(plan));
    }
  }

  private static Map<String, byte[]> files(Trace trace) {
    return ImmutableMap.of(
        "trace.csv",
        trace.steps().getBytes(StandardCharsets.UTF_8),
        "tally.csv",
        trace.tally().getBytes(StandardCharsets.UTF_8));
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
    if (startFrom != null && !refinesPlanIn(path, startFrom)) {
      inputs.add(startFrom);
    }
    return Outputs.folder(path, figures.withFont(inputs));
  }

  /** A search that starts from the folder's own plan is meant to replace it. */
  private static boolean refinesPlanIn(Path folder, Path start) {
    try {
      return Files.isSameFile(folder.resolve(PLAN), start);
    } catch (IOException noPlanThere) {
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
