package org.uavc.internal.joint;

import java.util.function.BooleanSupplier;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.search.CheckedBackend;
import org.uavc.internal.search.Search;

/**
 * Reports a search's steps, and now and then turns the latest into a verified plan. So a long
 * search that is interrupted has a good plan at hand, though its starts are still on a coarse grid.
 */
final class Checkpoints implements StepLog {
  private final TimeGrid fine;
  private final Search search;
  private final Incumbent incumbent;
  private double due;

  Checkpoints(TimeGrid fine, Search search, Incumbent incumbent) {
    this.fine = fine;
    this.search = search;
    this.incumbent = incumbent;
    due =
        search.seconds()
            + Math.max(
                SearchTuning.CHECKPOINT_SECONDS / (search.settings().timeLimit() == null ? 1 : 3),
                incumbent.secondsToVerify() / SearchTuning.CHECKPOINT_TIME);
  }

  @Override
  public void repairing(int start, int step, double violation) {
    search.repairing(start, step, violation);
  }

  @Override
  public void reached(int start, String phase, int iteration, Iterate at) {
    search.reached(start, phase, iteration, at.objective());
    if (isWorthIt(at) && claimTurn()) {
      take(at, start);
    }
  }

  @Override
  public void leaving(int start, Iterate at) {
    if (isWorthIt(at)) {
      take(at, start);
    }
  }

  private void take(Iterate at, int start) {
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
  private void carryOver(Iterate coarse, int start) throws BlockException {
    BooleanSupplier over = search.until(1);
    Iterate at = coarse;
    Iterate plan = fine.planFrom(at, over);
    if (incumbent.offerCheckpoint(plan, start) || at.model().equals(fine.model())) {
      return;
    }
    Lowerings limits = new Lowerings(at.model());
    // These solves come by the chance of timing, so the run's totals leave them out.
    CheckedBackend backend = new CheckedBackend(search.settings().convexBackend(), "trajectory");
    for (int round = 0; round < SearchTuning.BACK_OFFS && !over.getAsBoolean(); round++) {
      limits = limits.tightened(at, fine.lowerings(), plan);
      ElasticPhase repair =
          new ElasticPhase(
              limits, new TrajectoryBlock(limits, backend.newSolver(), over), same -> same);
      Iterate before = at;
      for (int step = 0;
          step < SearchTuning.BACK_OFF_STEPS && !limits.feasibility(at).holds();
          step++) {
        at = repair.step(at);
      }
      if (at.equals(before)) {
        return;
      }
      plan = fine.planFrom(at, over);
      if (fine.lowerings().feasibility(plan).holds() && incumbent.offerCheckpoint(plan, start)) {
        return;
      }
    }
  }

  private boolean isWorthIt(Iterate at) {
    return incumbent.bestWithCheckpoints().map(best -> at.merit() > best.merit()).orElse(true);
  }

  private synchronized boolean claimTurn() {
    boolean mine = search.seconds() >= due;
    due = mine ? Double.POSITIVE_INFINITY : due;
    return mine;
  }

  private synchronized void release(double next) {
    due = next;
  }
}
