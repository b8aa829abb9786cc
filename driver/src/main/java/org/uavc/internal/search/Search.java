package org.uavc.internal.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.uavc.api.Progress;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.mission.Mission;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** One run's clock, backends and log, shared by all of its starts. Thread-safe. */
public final class Search {
  private final Settings settings;
  private final String unit;
  private final long began = System.nanoTime();
  private final Stage lp;
  private final Stage convex;
  private final List<Run.Iteration> history = new ArrayList<>();
  private final Set<String> notes = new TreeSet<>();
  private volatile int starts = 1;
  private volatile boolean cutShort;

  public Search(Mission mission, Settings settings) {
    this.settings = settings;
    unit = mission.objective().unit();
    lp = new Stage(settings.lpBackend(), "schedule");
    convex = new Stage(settings.convexBackend(), "trajectory");
  }

  public Settings settings() {
    return settings;
  }

  public Stage lp() {
    return lp;
  }

  public Stage convex() {
    return convex;
  }

  public double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  /** Returns a signal that turns true on cancellation, or once a part of the time left is spent. */
  public BooleanSupplier until(double part) {
    Duration limit = settings.timeLimit();
    double now = seconds();
    double last =
        limit == null ? Double.POSITIVE_INFINITY : now + part * (limit.toMillis() / 1e3 - now);
    return () -> {
      boolean over = settings.cancelled().getAsBoolean() || seconds() >= last;
      if (over) {
        cutShort = true;
      }
      return over;
    };
  }

  /** Returns the status of a plan whose last descent ended so. */
  public Plan.Status status(Descent.End end) {
    if (cutShort) {
      return settings.cancelled().getAsBoolean() ? Plan.Status.INTERRUPTED : Plan.Status.TIME_LIMIT;
    }
    return switch (end) {
      case CONVERGED -> Plan.Status.CONVERGED;
      case ROUND_LIMIT, STOPPED -> Plan.Status.ITERATION_LIMIT;
      case STALLED -> Plan.Status.STALLED;
    };
  }

  /** Returns whether a time limit or a cancellation has ended any of the work. */
  public boolean wasCutShort() {
    return cutShort;
  }

  /** Sets how many starts the progress speaks of. */
  public void expect(int count) {
    starts = count;
  }

  /** Reports a step of repair, with the violation that is left. */
  public synchronized void repairing(int start, int iteration, double violation) {
    settings
        .progress()
        .accept(new Progress(start, starts, "repair", iteration, violation, "", seconds()));
  }

  /** Reports a round of descent, and keeps it for the history. */
  public synchronized void reached(int start, String phase, int iteration, double claimed) {
    history.add(new Run.Iteration(start, iteration, phase, claimed, seconds()));
    settings
        .progress()
        .accept(new Progress(start, starts, phase, iteration, claimed, unit, seconds()));
  }

  public synchronized void note(String note) {
    notes.add(note);
  }

  /** Returns the record of the run so far. */
  public synchronized Run run(Method.Found found, List<Run.Baseline> baselines) {
    List<Run.Iteration> ordered =
        history.stream()
            .sorted(
                Comparator.comparingInt(Run.Iteration::start)
                    .thenComparingInt(Run.Iteration::iteration))
            .toList();
    return new Run(
        settings.method(),
        settings.seed(),
        found.starts(),
        seconds(),
        lp.totals(),
        convex.totals(),
        ordered,
        found.winner(),
        baselines,
        List.copyOf(notes));
  }
}
