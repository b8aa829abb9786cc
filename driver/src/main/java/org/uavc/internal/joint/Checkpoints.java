package org.uavc.internal.joint;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.descent.StepController;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.search.CheckedBackend;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;

/**
 * Reports a search's steps, and now and then turns the latest into a verified plan. So a long
 * search that is interrupted has a good plan at hand, though its starts are still on a coarse grid.
 */
final class Checkpoints implements StepLog {
  private final TimeGrid fine;
  private final Search search;
  private final Incumbent incumbent;
  private double due;

  /** The starts of which a solve has failed. One note for each is enough. */
  private final Set<Integer> troubled = ConcurrentHashMap.newKeySet();

  /** The best worth so far on each number of slots in each phase, which are different problems. */
  private final Table<Integer, String, Double> leads = HashBasedTable.create();

  Checkpoints(TimeGrid fine, Search search, Incumbent incumbent) {
    this.fine = fine;
    this.search = search;
    this.incumbent = incumbent;
    due =
        search.seconds()
            + Math.max(
                search.settings().timeLimit() == null
                    ? SearchTuning.FIRST_CHECKPOINT
                    : SearchTuning.CHECKPOINT_SECONDS / 3,
                incumbent.secondsToVerify() / SearchTuning.CHECKPOINT_TIME);
  }

  @Override
  public void repairing(Lineage start, double violation) {
    search.repairing(Math.max(1, start.number()), start.countRound(), violation);
  }

  @Override
  public void reached(Lineage start, Iterate at, double worth, double seconds) {
    int round = start.countRound();
    if (start.number() != Incumbent.UNSEARCHED) {
      double claim = start.claim(worth);
      search.reached(
          start.number(),
          start.phase(),
          round,
          at.mission().objective().minimizes() ? -claim : claim);
    }
    if (leads(at, start, worth) && isWorthIt(at) && claimTurn(seconds)) {
      take(at, start);
    }
  }

  @Override
  public void leaving(Lineage start, Iterate at) {
    if (isWorthIt(at)) {
      take(at, start);
    }
  }

  @Override
  public void failed(Lineage start, BlockException cause) {
    if (troubled.add(start.number())) {
      search.note(
          "start "
              + start.number()
              + ": "
              + cause.getMessage()
              + "; the last good iterate was kept");
    }
  }

  private void take(Iterate at, Lineage start) {
    double began = search.seconds();
    try {
      carryOver(at, start);
    } catch (BlockException cause) {
      // The search itself reports its backend's failures, and an earlier checkpoint stays.
    }
    double now = search.seconds();
    release(
        now
            + Math.max(
                SearchTuning.CHECKPOINT_SECONDS, (now - began) / SearchTuning.CHECKPOINT_TIME));
  }

  /**
   * A coarse optimum touches its limits, and so breaks them between its own states. It backs off by
   * what is lacking there, in steps on its own grid, which cost little.
   */
  private void carryOver(Iterate coarse, Lineage start) throws BlockException {
    BooleanSupplier over = search.until(1);
    Lowerings limits = new Lowerings(coarse.model());
    // These solves come by the chance of timing, so the run's totals leave them out.
    CheckedBackend backend = new CheckedBackend(search.settings().convexBackend(), "trajectory");
    Iterate at = coarse;
    for (int round = 0;
        round <= SearchTuning.BACK_OFFS && (round == 0 || !over.getAsBoolean());
        round++) {
      Iterate before = at;
      at =
          new StepController(limits, backend.newSolver(), over, step -> {})
              .restore(at, round == 0 ? SearchTuning.RESTORING_STEPS : SearchTuning.BACK_OFF_STEPS);
      if (round > 0 && at.equals(before)) {
        return;
      }
      Iterate plan = fine.planFrom(at, over);
      if ((fine.lowerings().feasibility(plan).holds() && incumbent.offerCheckpoint(plan, start))
          || at.model().equals(fine.model())) {
        return;
      }
      limits = limits.tightened(at, fine.lowerings(), plan);
    }
  }

  private boolean isWorthIt(Iterate at) {
    return incumbent.bestWithCheckpoints().map(best -> at.merit() > best.merit()).orElse(true);
  }

  private synchronized boolean leads(Iterate at, Lineage start, double worth) {
    return leads.row(at.mission().slots()).merge(start.phase(), worth, Math::max) == worth;
  }

  /** A turn comes only once the search has run long enough to afford a round for it. */
  private synchronized boolean claimTurn(double round) {
    boolean mine = search.seconds() >= Math.max(due, round / SearchTuning.CHECKPOINT_TIME);
    due = mine ? Double.POSITIVE_INFINITY : due;
    return mine;
  }

  private synchronized void release(double next) {
    due = next;
  }
}
