package org.uavc.internal.search;

import com.google.common.base.Ticker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.uavc.api.Progress;
import org.uavc.api.SolverException;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.mission.Mission;
import org.uavc.plan.Plan;
import org.uavc.plan.Run;

/** One run's clock, backends and log, shared by all of its starts. Thread-safe. */
public final class Search {
  /** Begins the note of a run that failed after it had a plan. */
  public static final String FAILURE =
      "this is the best plan so far; the search ended early because ";

  private final Settings settings;
  private final String unit;
  private final GivenStarts given;
  private final Trace trace;
  private final SearchClock clock;
  private final CheckedBackend lp;
  private final CheckedBackend convex;
  private final List<Run.Iteration> history = new ArrayList<>();
  private final Set<String> notes = new TreeSet<>();
  private int starts;
  private boolean failed;

  public Search(Mission mission, Settings settings) {
    this(mission, settings, GivenStarts.NONE, Ticker.systemTicker());
  }

  public Search(Mission mission, Settings settings, GivenStarts given, Ticker ticker) {
    this(mission, settings, given, ticker, Trace.off());
  }

  public Search(Mission mission, Settings settings, GivenStarts given, Ticker ticker, Trace trace) {
    this.trace = trace;
    this.given = given;
    clock = new SearchClock(settings, ticker);
    this.settings = settings;
    unit = mission.objective().unit();
    lp = new CheckedBackend(settings.lpBackend(), "schedule");
    convex = new CheckedBackend(settings.convexBackend(), "trajectory");
  }

  public Settings settings() {
    return settings;
  }

  public GivenStarts given() {
    return given;
  }

  public Trace trace() {
    return trace;
  }

  public SearchClock clock() {
    return clock;
  }

  public CheckedBackend lp() {
    return lp;
  }

  public CheckedBackend convex() {
    return convex;
  }

  public double seconds() {
    return clock.seconds();
  }

  /** Returns a signal that turns true on cancellation, or once a part of the time left is spent. */
  public BooleanSupplier until(double part) {
    return clock.until(part);
  }

  /** Returns the status of a plan whose last descent ended so. */
  public synchronized Plan.Status status(Descent.End end) {
    if (failed) {
      return Plan.Status.STALLED;
    }
    if (clock.wasCutShort()) {
      return settings.cancelled().getAsBoolean() ? Plan.Status.INTERRUPTED : Plan.Status.TIME_LIMIT;
    }
    return switch (end) {
      case CONVERGED -> Plan.Status.CONVERGED;
      case ROUND_LIMIT, STOPPED -> Plan.Status.ITERATION_LIMIT;
      case STALLED -> Plan.Status.STALLED;
    };
  }

  /** Returns the number of one more start, counted from 1. */
  public synchronized int nextStart() {
    return ++starts;
  }

  /** Returns how many starts there have been. */
  public synchronized int starts() {
    return starts;
  }

  /** Records what ended the search early, though it has a plan. */
  public synchronized void fail(Throwable cause) {
    failed = true;
    note(
        FAILURE
            + (cause instanceof OutOfMemoryError
                ? "Java's heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB ran out (JAVA_OPTS=-Xmx… allows more, and fewer --threads need less)"
                : cause instanceof SolverException
                    ? cause.getMessage()
                    : "of an internal fault, " + cause));
  }

  /** Throws if a backend never gave an answer that could be used, unless that is on record. */
  public synchronized void requireWorkingBackends() {
    if (!failed) {
      lp.requireSomeSuccess();
      convex.requireSomeSuccess();
    }
  }

  /** Reports a step of repair, with the violation that is left. */
  public synchronized void repairing(int start, int iteration, double violation) {
    report(start, "repair", iteration, violation, "");
  }

  /** Reports a round of descent, and keeps it for the history. */
  public synchronized void reached(int start, String phase, int iteration, double claimed) {
    history.add(new Run.Iteration(start, iteration, phase, claimed, seconds()));
    report(start, phase, iteration, claimed, unit);
  }

  private void report(int start, String phase, int iteration, double value, String valueUnit) {
    if (!clock.isAbandoned()) {
      settings
          .progress()
          .accept(
              new Progress(
                  start, Math.max(start, starts), phase, iteration, value, valueUnit, seconds()));
    }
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
