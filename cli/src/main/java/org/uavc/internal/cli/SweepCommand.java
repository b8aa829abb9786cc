package org.uavc.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.output.OutputFolder;
import org.uavc.internal.report.FigureWriter;
import org.uavc.internal.sweep.Grid;
import org.uavc.internal.sweep.PointRow;
import org.uavc.internal.sweep.Shard;
import org.uavc.internal.sweep.Sweep;
import org.uavc.internal.sweep.SweepReport;
import org.uavc.internal.sweep.Varied;
import org.uavc.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code uavc sweep}. */
@Command(
    name = "sweep",
    description = "Solve a mission over a grid of params, methods, seeds, layouts and schemes.",
    footer = {
      "  uavc sweep first.uav --vary budget=20kJ..60kJ:10kJ --seeds 1..3",
      "  uavc sweep examples/baselines.uav --vary T=40s..100s:10s --schemes all",
      "",
      "The same command resumes a sweep, and merges its shards. --time-limit is for",
      "each point."
    })
final class SweepCommand extends Subcommand {
  @Mixin MissionOptions source = new MissionOptions();
  @Mixin GridOptions axes = new GridOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write (default: out/MISSION/sweep).")
  @Nullable Path output;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solve only share I of N, from 1/N to N/N.")
  @Nullable String shard;

  @Option(
      names = "--dry-run",
      description = "Check the command and count the points left to solve.")
  boolean dryRun;

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  public Integer call() {
    Shard share = shard == null ? Shard.WHOLE : parse(shard);
    FigureWriter writer = figures.writer(FigureOptions.EVERY_FORMAT);
    List<Varied> varied = axes.varied(source.overrides.keySet());
    Mission mission = MissionLoader.load(source.file, source.inputs());
    Grid grid = axes.grid(varied, search, mission);
    OutputFolder folder =
        Outputs.folder(
            Studies.folder(source, output, "sweep"), figures.withFont(mission.source().files()));
    Sweep sweep =
        new Sweep(grid, source.file, source.inputs(), search.solveOptions(), folder.path());
    terminal().show(sweep.warnings());
    if (dryRun) {
      terminal()
          .out()
          .println(
              "Points: "
                  + Math.round(grid.size())
                  + ". Left to solve: "
                  + sweep.pending(share)
                  + ".");
      return ExitCode.OK;
    }
    BooleanSupplier interrupted = deferInterruption();
    AtomicInteger solved = new AtomicInteger();
    AtomicInteger reused = new AtomicInteger();
    sweep.solve(
        share,
        interrupted,
        step -> {
          (step.reused() ? reused : solved).incrementAndGet();
          announce(grid, step);
        });
    if (interrupted.getAsBoolean()) {
      terminal().error("interrupted; the points so far are kept in " + folder.path());
      terminal().help("run the same command to resume");
      return ExitCode.INTERRUPTED;
    }
    String work = "Solved " + Words.count(solved.get(), "point") + " and reused " + reused.get();
    if (shard != null) {
      terminal().out().println(work + " as shard " + shard + ", in " + folder.path() + ".");
      terminal()
          .out()
          .println("When all shards have ended, the same command without --shard merges them.");
      return ExitCode.OK;
    }
    return merge(sweep, folder, writer, work);
  }

  private int merge(Sweep sweep, OutputFolder folder, FigureWriter writer, String work) {
    SweepReport report = sweep.merge();
    folder.write("sweep", report.files(writer, folder::nameOf)).forEach(terminal()::note);
    FigureOptions.warn(writer, terminal());
    int others = (int) sweep.otherPoints();
    if (others > 0) {
      terminal()
          .note(
              folder.path()
                  + " also keeps "
                  + Words.count(others, "point")
                  + " from another mission text, other values or other settings; the table leaves them out");
    }
    PrintWriter out = terminal().out();
    SweepText.lines(report, terminal().style()).forEach(out::println);
    out.println();
    out.println(report.tally() + " " + work + ".");
    out.println(Studies.written(folder, "points", "sweep.csv", "summary.csv"));
    if (report.rows().stream().anyMatch(row -> row.best() != null)) {
      return ExitCode.OK;
    }
    terminal()
        .error(
            "no point has a plan; the first says: "
                + Words.printable(report.rows().get(0).message()));
    return Studies.withoutPlan(report.rows().stream().map(PointRow::status).toList());
  }

  private void announce(Grid grid, Sweep.FinishedPoint step) {
    if (search.quiet || step.reused()) {
      return;
    }
    Plan plan = step.outcome().plan();
    String result =
        plan == null
            ? step.outcome().status()
            : Studies.figure(plan.objective().value()) + " " + plan.objective().unit();
    terminal()
        .status(
            step.done()
                + "/"
                + step.total()
                + "  "
                + Words.printable(grid.describe(step.point()))
                + ": "
                + result);
  }

  private static Shard parse(String text) {
    Matcher parts = Pattern.compile("([1-9]\\d{0,8})/(\\d{1,9})").matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new UsageException("--shard: '" + text + "' is not I/N with I from 1 to N, as in 2/8");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }
}
