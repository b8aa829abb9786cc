package org.uavc.internal.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.plan.Plan;

/**
 * {@code --watch}: solves a mission whenever one of its files is saved. Only the search runs on
 * another thread, so one that a save has overtaken is left to end by itself, and writes nothing.
 */
final class WatchLoop {
  private final Terminal terminal;
  private final MissionOptions source;
  private final List<Path> otherInputs;
  private final BiFunction<Mission, Instant, PreparedSolve> prepare;
  private final BooleanSupplier interrupted;
  private WatchedFiles watched;

  /** {@code prepare} takes the mission, and the time from which its time limit counts. */
  WatchLoop(
      Terminal terminal,
      MissionOptions source,
      List<Path> otherInputs,
      BiFunction<Mission, Instant, PreparedSolve> prepare,
      BooleanSupplier interrupted) {
    this.terminal = terminal;
    this.source = source;
    this.otherInputs = otherInputs;
    this.prepare = prepare;
    this.interrupted = interrupted;
    watched = new WatchedFiles(List.of(source.file));
  }

  int run() {
    while (!interrupted.getAsBoolean()) {
      boolean overtaken = false;
      try {
        Instant began = Instant.now();
        overtaken = !solve(prepare.apply(read(), began));
      } catch (RuntimeException | VirtualMachineError failure) {
        Failures.report(terminal, failure);
      }
      if (!overtaken) {
        int others = watched.files().size() - 1;
        String more = others == 0 ? "" : " and " + Words.count(others, "other file");
        terminal.err().println("Watching " + source.file + more + "; Ctrl-C ends it.");
        terminal.err().println();
      }
      watched.awaitSave(interrupted);
    }
    terminal.clearStatus();
    return ExitCode.INTERRUPTED;
  }

  /**
   * Reads the mission, and watches its files from then on, also if it is wrong. A file must be
   * noted before it is read, or a save in between would be lost. So new files take a second
   * reading.
   */
  private Mission read() {
    Set<Path> files = watched.files();
    Analysis analysis;
    do {
      watched = new WatchedFiles(files);
      analysis = MissionLoader.analyse(source.file, source.inputs());
      files = new HashSet<>(analysis.paths());
      files.addAll(otherInputs);
    } while (!files.equals(watched.files()));
    if (analysis.mission().isEmpty()) {
      throw new DiagnosticException(analysis.diagnostics());
    }
    terminal.show(analysis.diagnostics());
    return analysis.mission().get();
  }

  /** Returns false if the search was dropped. */
  private boolean solve(PreparedSolve solve) {
    AtomicBoolean dropped = new AtomicBoolean();
    FutureTask<Plan> search = new FutureTask<>(() -> solve.planner().apply(dropped::get));
    Daemons.start("watched-search", search);
    try {
      Plan plan = await(search);
      if (plan == null) {
        return false;
      }
      // The summary does not wait for the figures.
      new Summary(plan, terminal.style()).lines().forEach(terminal.out()::println);
      solve.folder().save(plan);
      solve.folder().lines().forEach(terminal.out()::println);
    } catch (ExecutionException noPlan) {
      Failures.report(terminal, Objects.requireNonNullElse(noPlan.getCause(), noPlan));
      solve.folder().saveWithoutPlan();
    } finally {
      dropped.set(true);
    }
    watched.accept(solve.folder().written());
    return true;
  }

  /** Returns the plan, or null if a save or Ctrl-C comes first. */
  private @Nullable Plan await(Future<Plan> search) throws ExecutionException {
    while (true) {
      try {
        if (interrupted.getAsBoolean() || watched.changed()) {
          return null;
        }
        return Uninterruptibles.getUninterruptibly(search, WatchedFiles.POLL);
      } catch (TimeoutException | OutOfMemoryError stillRunning) {
        // A full heap may strike this thread first. It is the search that must give way.
      }
    }
  }
}
