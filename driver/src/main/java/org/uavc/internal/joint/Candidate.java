package org.uavc.internal.joint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.descent.Lookaheads;
import org.uavc.internal.descent.StepController;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.schedule.ScheduleBlock;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;

/**
 * One start on its way up, on one grid: repair, descent, and at last a plan. For one thread at a
 * time.
 */
final class Candidate {
  /**
   * Those that are viable come first, the best of them foremost; then those that are nearest to it.
   */
  static final Comparator<Candidate> BEST_FIRST =
      Comparator.<Candidate>comparingDouble(it -> it.isViable() ? 0 : it.violation())
          .thenComparingDouble(it -> -it.worth())
          .thenComparingInt(Candidate::number);

  private final TimeGrid grid;
  private final Search search;
  private final StepLog log;
  private final Lineage lineage;
  private final SplittableRandom random;
  private final ScheduleBlock schedule;
  private final StepController steps;
  private final Descent<Iterate> alternation;
  private BooleanSupplier stop = () -> false;
  private Iterate at;
  private @Nullable Iterate held;
  private boolean scheduled;

  /** Whether its last round left no more time than it takes to mend the limits. */
  private boolean late;

  private double secondsPerStep;
  private double lastGain = Double.POSITIVE_INFINITY;
  private double pace = Double.POSITIVE_INFINITY;
  private double roundBegan;
  private double convergedTo;
  private Descent.End end = Descent.End.ROUND_LIMIT;

  Candidate(
      Lineage lineage,
      TimeGrid grid,
      Iterate start,
      Search search,
      StepLog log,
      SplittableRandom random) {
    this.lineage = lineage;
    this.grid = grid;
    this.search = search;
    this.log = log;
    this.random = random;
    BooleanSupplier current = () -> stop.getAsBoolean();
    schedule = new ScheduleBlock(search.lp().newSolver(), current);
    steps =
        new StepController(
            grid.lowerings(),
            search.convex().newSolver(),
            current,
            step -> {
              lineage.spend(step.work());
              search.trace().step(number(), step);
            });
    alternation = descentWith(iterate -> needsSchedule() ? schedule.improve(iterate) : iterate);
    at = start;
    held = holds() ? start : null;
  }

  int number() {
    return lineage.number();
  }

  Lineage lineage() {
    return lineage;
  }

  Iterate at() {
    return at;
  }

  TimeGrid grid() {
    return grid;
  }

  boolean holds() {
    return steps.acceptance().feasibility(at).holds();
  }

  boolean isViable() {
    return steps.isViable(at);
  }

  double violation() {
    return steps.acceptance().violation(at);
  }

  /** Returns its objective, signed so that more is better, less the price of its violation. */
  double worth() {
    return steps.acceptance().worth(at);
  }

  /** Returns how long a round of its last descent took. */
  double secondsPerStep() {
    return secondsPerStep;
  }

  /**
   * Returns the part of the objective that its last round of descent gained; infinity before the
   * first.
   */
  double lastGain() {
    return lastGain;
  }

  /** Returns the same, but slow to fall: one short step does not show that a descent is over. */
  double pace() {
    return pace;
  }

  Descent.End end() {
    return end;
  }

  Set<Span> resisting() {
    return steps.resisting();
  }

  ScheduleBlock schedule() {
    return schedule;
  }

  SplittableRandom random() {
    return random;
  }

  /**
   * Returns a candidate that goes on from here on a finer grid.
   *
   * @param hurried whether the schedule that is carried over must do, with no LP to improve it
   */
  Candidate onto(TimeGrid target, boolean hurried) {
    Candidate next = branch(lineage, target, target.refine(at));
    lineage.begin("relaxed");
    next.expectLittle();
    next.steps.adopt(steps);
    next.scheduled = scheduled && hurried;
    return next;
  }

  /** Returns a candidate that goes on from what a move has made of its iterate. */
  Candidate after(String move, Iterate proposal) {
    return branch(lineage.with(move), grid, proposal);
  }

  /**
   * Returns a candidate that goes on from an iterate of a narrower model, and reports no rounds.
   */
  static Candidate trying(Lineage lineage, Iterate start, Search search, SplittableRandom random) {
    return new Candidate(
        lineage, TimeGrid.of(start.model()), start, search, StepLog.SILENT, random);
  }

  private Candidate branch(Lineage line, TimeGrid target, Iterate start) {
    Candidate next = new Candidate(line, target, start, search, log, random.split());
    next.schedule.adopt(schedule);
    next.secondsPerStep = secondsPerStep * target.slots() / grid.slots();
    return next;
  }

  /** Says that it begins near an optimum, so that no loose solve is wasted on it. */
  void expectLittle() {
    steps.expectLittle();
  }

  /** Has its iterate made into a plan, in case that the search gets no further. */
  void checkpoint() {
    if (isViable()) {
      log.leaving(lineage, at);
    }
  }

  /** Takes up to so many rounds: of repair until it is viable, then of descent. */
  void advance(int repairs, int rounds, double tolerance, BooleanSupplier until) {
    stop = until;
    if (!scheduled && !until.getAsBoolean()) {
      attempt(schedule);
      scheduled = true;
    }
    int used = repair(alternation, repairs);
    if (isViable()
        && rounds > 0
        && end != Descent.End.STALLED
        && (end != Descent.End.CONVERGED || tolerance < convergedTo)) {
      // A round of repair also climbs, so it counts, up to a point.
      descend(alternation, Math.max(1, rounds - used / 2), tolerance);
    }
  }

  /**
   * Goes on from a descent that has converged, for as long as small gains add up. It stays
   * converged.
   */
  void coast(int rounds, double tolerance) {
    if (end == Descent.End.CONVERGED && lastGain > tolerance) {
      descend(alternation, rounds, tolerance);
      end = end == Descent.End.STOPPED ? end : Descent.End.CONVERGED;
    }
  }

  /** Repairs a new schedule in whole slots, with another block in the place of the LP. */
  void repairWith(Block<Iterate> reschedule, int rounds) {
    repair(
        descentWith(
            iterate ->
                needsSchedule() && !steps.isViable(iterate)
                    ? reschedule.improve(iterate)
                    : iterate),
        rounds);
  }

  /** Descends in paths, powers and variables alone, and returns the number of rounds. */
  int descendUnderItsSchedule(int rounds, double tolerance) {
    return descend(descentWith(same -> same), rounds, tolerance);
  }

  /** Goes on to a tighter tolerance, under a new name for the history. */
  void beginPolish(BooleanSupplier until) {
    stop = until;
    end = Descent.End.ROUND_LIMIT;
    lineage.begin("polish");
  }

  /** Mends what its steps have left broken, or else goes back to the best iterate that held. */
  void restore() {
    if (isViable() && !holds()) {
      attempt(iterate -> steps.restore(iterate, SearchTuning.RESTORING_STEPS));
    }
    if (held != null && (!holds() || held.merit() > at.merit())) {
      end = holds() ? end : Descent.End.STALLED;
      at = held;
    }
  }

  void sharpen() {
    if (stop.getAsBoolean() || late) {
      return;
    }
    attempt(steps::sharpen);
    restore();
    log.reached(lineage, at, worth(), secondsPerStep);
  }

  /** Goes to an iterate from outside its descent, which ended so. */
  void moveTo(Iterate next, Descent.End how) {
    at = next;
    held = holds() ? next : null;
    end = how;
    steps.restart();
    steps.expectLittle();
  }

  /** Returns whether another iterate breaks the limits by less, or by no more and is better. */
  boolean prefers(Iterate other) {
    double gap = steps.acceptance().violation(other) - violation();
    return gap < 0 || (gap == 0 && other.merit() > at.merit());
  }

  boolean admits(Iterate other) {
    return steps.acceptance().feasibility(other).holds();
  }

  /**
   * While limits are broken, only those on what the links deliver need the schedule to change. A
   * lookahead may break them too, but its round is one of descent.
   */
  private boolean needsSchedule() {
    return isViable() || grid.model().radio().deliveries().areLimited();
  }

  /** A descent that runs into the limit would lose all it has gained since it last held. */
  private boolean mustRestore() {
    return late && isViable() && !holds();
  }

  private int repair(Descent<Iterate> descent, int rounds) {
    int used = 0;
    while (used < rounds && !isViable() && end != Descent.End.STALLED && !stop.getAsBoolean()) {
      used += descend(descent, 1, 0);
    }
    end = used > 0 && isViable() ? Descent.End.ROUND_LIMIT : end;
    return used;
  }

  private int descend(Descent<Iterate> descent, int rounds, double tolerance) {
    int first = lineage.rounds();
    roundBegan = search.seconds();
    boolean rough = tolerance > search.settings().tolerance();
    Descent.Result<Iterate> result =
        descent.from(
            at,
            new Descent.Rule(tolerance, rounds, () -> stop.getAsBoolean() || mustRestore(), rough));
    reach(result.state());
    end = result.end();
    convergedTo = tolerance;
    return Math.max(1, lineage.rounds() - first);
  }

  private Descent<Iterate> descentWith(Block<Iterate> reschedule) {
    return new Descent<>(
        List.of(reschedule, steps),
        steps.acceptance()::gain,
        (last, now, push) ->
            steps.isViable(last)
                    && steps.isViable(now)
                    && !SearchTuning.WITHOUT.contains("lookahead")
                ? Lookaheads.beyond(last, now, push)
                : Optional.empty(),
        new Descent.Observer<>() {
          @Override
          public void round(Iterate state, double gain) {
            lastGain = isViable() ? gain : Double.POSITIVE_INFINITY;
            pace =
                Double.isFinite(pace)
                    ? Math.max(lastGain, SearchTuning.KEPT_PACE * pace)
                    : lastGain;
            secondsPerStep = search.seconds() - roundBegan;
            late = search.clock().secondsLeft() < SearchTuning.RESTORING_ROUNDS * secondsPerStep;
            if (late) {
              search.clock().cutShort();
            }
            reach(state);
            if (isViable()) {
              log.reached(lineage, state, worth(), secondsPerStep);
            } else {
              log.repairing(lineage, violation() * grid.slots());
            }
            roundBegan = search.seconds();
          }

          @Override
          public void failure(BlockException cause) {
            failed(cause);
          }
        });
  }

  private void reach(Iterate next) {
    at = next;
    held = holds() && (held == null || at.merit() >= held.merit()) ? at : held;
  }

  private void attempt(Block<Iterate> block) {
    try {
      reach(block.improve(at));
    } catch (BlockException cause) {
      failed(cause);
    }
  }

  private void failed(BlockException cause) {
    if (!stop.getAsBoolean()) {
      log.failed(lineage, cause);
    }
  }
}
