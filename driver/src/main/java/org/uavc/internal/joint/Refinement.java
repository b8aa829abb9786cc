package org.uavc.internal.joint;

import java.util.List;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.search.Workers;

/**
 * Takes a candidate from its grid through the finer ones, to a plan on the mission's own. Each grid
 * starts from the optimum of the one before and so needs few steps, which keeps the time in
 * proportion to the slots.
 */
record Refinement(List<TimeGrid> ladder, Search search, Incumbent incumbent) {
  /**
   * Where a candidate ended.
   *
   * @param verified whether the verifier passed its plan, or where choices are still relaxed,
   *     whether it is viable
   */
  record Finish(Candidate candidate, boolean verified) {}

  Finish run(Candidate start, boolean withMoves) {
    TimeGrid fine = ladder.get(ladder.size() - 1);

    Candidate moved = withMoves ? new MoveSearch(search).improve(start) : start;
    Candidate candidate = moved;

    for (TimeGrid grid : ladder) {
      if (grid.slots() <= start.grid().slots()) {
        continue;
      }
      boolean hurried = lacksTime(candidate, grid);
      if (hurried && !grid.equals(fine)) {
        continue;
      }
      Candidate coarser = candidate;
      candidate = refined(coarser, grid, hurried);
      if (!grid.equals(fine)
          && grid.isLarge()
          && !fine.model().hasOpenChoices()
          && isResolved(coarser, candidate)
          && offerAsItIs(candidate, fine)) {
        return new Finish(candidate, true);
      }
    }
    boolean paid =
        !moved.equals(start)
            && (!start.isViable() || Race.lead(moved, start) > SearchTuning.FINALIST_GAP);
    if (!candidate.grid().equals(start.grid())
        && !fine.needsRounding()
        && !fine.isLarge()
        && (paid || Race.lead(moved, candidate) > SearchTuning.FINALIST_GAP)) {
      // Where moves paid in long slots, or short ones lose, a slot more or less matters here too.
      candidate = new MoveSearch(search).improve(candidate);
    }
    if (fine.model().hasOpenChoices()) {
      return new Finish(candidate, candidate.isViable());
    }
    new Polish(candidate, search).run();
    return new Finish(candidate, offer(candidate, fine));
  }

  /** Where a finer grid takes long, the coarser one's iterate is made a plan in the meantime. */
  private Candidate refined(Candidate coarser, TimeGrid grid, boolean hurried) {
    double tolerance = search.settings().tolerance();
    Candidate finer = coarser.onto(grid, hurried);
    Runnable descent =
        () -> {
          finer.advance(SearchTuning.FINAL_REPAIRS, 0, tolerance, search.until(1));
          finer.advance(
              0,
              hurried ? 0 : SearchTuning.REFINING_ROUNDS,
              ladder.get(ladder.size() - 1).earlyTolerance(tolerance),
              search.until(hurried ? 1 : SearchTuning.REFINING_TIME));
        };
    Workers.forEach(
        search.settings().threads(),
        hurried || grid.isLarge() ? List.of(coarser::checkpoint, descent) : List.of(descent),
        Runnable::run);
    return finer;
  }

  /**
   * A descent may bring a difference so near to 0 that rounding decides its value, which the
   * verifier refuses. A tiny part of the way back, the value is certain and as good.
   */
  private boolean offer(Candidate candidate, TimeGrid fine) {
    if (incumbent.offer(candidate.at(), candidate.lineage(), candidate.end())) {
      return true;
    }
    if (!candidate.holds()) {
      return false;
    }
    Iterate origin = fine.adopt(candidate.lineage().origin());
    return SearchTuning.RETREATS.stream()
        .anyMatch(
            part ->
                incumbent.offer(
                    candidate.at().toward(origin, part), candidate.lineage(), candidate.end()));
  }

  /** Under a time limit, a few steps in whole slots are worth more than as few in shared ones. */
  private boolean lacksTime(Candidate candidate, TimeGrid grid) {
    double step = candidate.secondsPerStep() * grid.slots() / candidate.grid().slots();
    boolean lacks =
        SearchTuning.REFINING_TIME * search.clock().secondsLeft()
            < SearchTuning.LEAST_REFINING_STEPS * step;
    if (lacks) {
      search.clock().cutShort();
    }
    return lacks;
  }

  /** Returns whether a grid found next to nothing that the one before it had missed. */
  private boolean isResolved(Candidate coarser, Candidate finer) {
    return finer.isViable() && isClose(coarser.worth(), finer.worth());
  }

  /** Offers a candidate's flight with no further solve, and returns whether that loses nothing. */
  private boolean offerAsItIs(Candidate candidate, TimeGrid fine) {
    candidate.restore();
    Iterate plan = fine.planFrom(candidate.at(), search.until(1));
    return isClose(plan.merit(), candidate.at().merit())
        && incumbent.offer(plan, candidate.lineage(), candidate.end());
  }

  private boolean isClose(double merit, double target) {
    return merit
        >= target - SearchTuning.RESOLVED_GAIN * search.settings().tolerance() * Math.abs(target);
  }
}
