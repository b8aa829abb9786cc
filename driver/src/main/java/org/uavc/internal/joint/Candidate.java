package org.uavc.internal.joint;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Feasibility;
import org.uavc.internal.schedule.Rounding;
import org.uavc.internal.schedule.ScheduleBlock;
import org.uavc.internal.search.Search;

/**
 * One start on its way up: repair, descent, and at last a binary schedule. For one thread at a
 * time.
 */
final class Candidate {
  /**
   * Those that hold come first, the best of them foremost; then those that are nearest to holding.
   */
  static final Comparator<Candidate> BEST_FIRST =
      Comparator.<Candidate>comparingDouble(it -> it.feasibility.violation())
          .thenComparingDouble(it -> -it.at.merit())
          .thenComparingInt(it -> it.number);

  private final int number;
  private final TimeGrid grid;
  private final Search search;
  private final StepLog log;
  private final SplittableRandom random;
  private final ScheduleBlock schedule;
  private final TrajectoryBlock trajectory;
  private final Momentum momentum;
  private BooleanSupplier stop = () -> false;
  private ElasticPhase repair;
  private Iterate origin;
  private Iterate at;
  private Feasibility feasibility;
  private @Nullable Iterate polished;
  private String phase;
  private boolean scheduled;
  private double secondsPerStep;
  private double lastGain = Double.POSITIVE_INFINITY;
  private int iteration;
  private Descent.End end = Descent.End.ROUND_LIMIT;

  Candidate(
      int number,
      TimeGrid grid,
      Iterate start,
      String phase,
      Search search,
      StepLog log,
      SplittableRandom random) {
    this.log = log;
    this.number = number;
    this.grid = grid;
    this.phase = phase;
    this.search = search;
    this.random = random;
    BooleanSupplier current = () -> stop.getAsBoolean();
    schedule = new ScheduleBlock(search.lp().newSolver(), current);
    trajectory = new TrajectoryBlock(grid.lowerings(), search.convex().newSolver(), current);
    repair = repairWith(schedule);
    momentum =
        new Momentum(schedule, trajectory, SearchTuning.EARLY * search.settings().tolerance());
    origin = start;
    at = start;
    feasibility = grid.lowerings().feasibility(start);
  }

  int number() {
    return number;
  }

  Iterate at() {
    return at;
  }

  /** Returns where it began, on its first grid. */
  Iterate origin() {
    return origin;
  }

  boolean holds() {
    return feasibility.holds();
  }

  int slots() {
    return grid.slots();
  }

  /** Returns how long a round of its last descent took. */
  double secondsPerStep() {
    return secondsPerStep;
  }

  /** Returns what its last round of descent gained; infinity before the first. */
  double lastGain() {
    return lastGain;
  }

  Descent.End end() {
    return end;
  }

  Set<Span> resisting() {
    return repair.resisting();
  }

  /**
   * Returns a candidate that goes on from here on a finer grid.
   *
   * @param hurried whether the schedule that is carried over must do, with no LP to improve it
   */
  Candidate onto(TimeGrid target, boolean hurried) {
    Candidate next =
        new Candidate(number, target, target.refine(at), "relaxed", search, log, random.split());
    next.schedule.adopt(schedule);
    next.origin = origin;
    next.iteration = iteration;
    next.scheduled = scheduled && hurried;
    next.secondsPerStep = secondsPerStep * target.slots() / slots();
    return next;
  }

  /** Has its iterate made into a plan, in case that the search gets no further. */
  void checkpoint() {
    if (holds()) {
      log.leaving(number, at);
    }
  }

  /** Takes up to so many steps: of repair while a limit is broken, then of descent. */
  void advance(int repairs, int rounds, double tolerance, BooleanSupplier until) {
    stop = until;
    if (!scheduled && !until.getAsBoolean()) {
      attempt(schedule);
      scheduled = true;
    }
    int used = mend(repairs);
    if (holds() && end != Descent.End.CONVERGED) {
      // A step of repair also climbs, so it counts, up to a point.
      descend(momentum, Math.max(Math.min(rounds, 1), rounds - used / 2), tolerance);
    }
  }

  /** Descends in paths, powers and variables alone. */
  void descendUnderItsSchedule(int rounds, double tolerance, BooleanSupplier until) {
    stop = until;
    restartRepair(same -> same);
    mend(rounds);
    if (holds()) {
      descend(new Momentum(same -> same, trajectory, tolerance), rounds, tolerance);
    }
  }

  void beginPolish(BooleanSupplier until) {
    stop = until;
    phase = "polish";
  }

  /** Goes to a polished iterate. Later rounds report no less than it, if it holds. */
  void restAt(Iterate best, Descent.End how) {
    moveTo(best);
    polished = holds() ? best : null;
    end = how;
  }

  /** Begins the elastic phase anew. Only floors need the schedule to change between its steps. */
  void restartRepair(Block<Iterate> reschedule) {
    repair = repairWith(reschedule);
  }

  private ElasticPhase repairWith(Block<Iterate> reschedule) {
    boolean floors = grid.model().radio().deliveries().areLimited();
    return new ElasticPhase(grid.lowerings(), trajectory, floors ? reschedule : same -> same);
  }

  ScheduleBlock schedule() {
    return schedule;
  }

  TrajectoryBlock trajectory() {
    return trajectory;
  }

  Iterate round(Iterate iterate, Rounding.Strictness style) {
    return schedule.round(iterate, style, random);
  }

  /** Takes up to so many steps of repair, and returns how many. */
  int mend(int steps) {
    int step = 0;
    for (; step < steps && !holds() && !repair.isStuck() && !stop.getAsBoolean(); step++) {
      attempt(repair::step);
      log.repairing(number, step + 1, feasibility.violation());
    }
    return step;
  }

  private void attempt(Block<Iterate> block) {
    try {
      moveTo(block.improve(at));
    } catch (BlockException cause) {
      failed(cause);
    }
  }

  /** Takes up to so many rounds of descent, and returns how many. */
  int descend(Block<Iterate> block, int rounds, double tolerance) {
    int first = iteration;

    Descent.Observer<Iterate> observer =
        new Descent.Observer<>() {
          private double before = at.merit();
          private double began = search.seconds();

          @Override
          public void round(Iterate state) {
            lastGain = state.merit() - before;
            before = state.merit();
            secondsPerStep = search.seconds() - began;
            Iterate best = polished != null && polished.merit() > state.merit() ? polished : state;
            log.reached(number, phase, ++iteration, best);
            began = search.seconds();
          }

          @Override
          public void failure(BlockException cause) {
            failed(cause);
          }
        };
    Descent.Result<Iterate> result =
        new Descent<>(List.of(block), Iterate::merit, observer)
            .from(at, new Descent.Rule(tolerance, rounds, stop));
    moveTo(result.state());
    end = result.end();

    return iteration - first;
  }

  private void failed(BlockException cause) {
    if (!stop.getAsBoolean()) {
      search.note(
          "start " + number + ": " + cause.getMessage() + "; the last good iterate was kept");
    }
  }

  void moveTo(Iterate next) {
    at = next;
    feasibility = grid.lowerings().feasibility(next);
  }
}
