package org.uavc.internal.joint;

import org.uavc.internal.iterate.Iterate;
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
            + SearchTuning.CHECKPOINT_SECONDS / (search.settings().timeLimit() == null ? 1 : 3);
  }

  @Override
  public void repairing(int start, int step, double violation) {
    search.repairing(start, step, violation);
  }

  @Override
  public void reached(int start, String phase, int iteration, Iterate at) {
    search.reached(start, phase, iteration, at.objective());
    if (isWorthIt(at) && claimTurn()) {
      double began = search.seconds();
      incumbent.offerCheckpoint(fine.planFrom(at, search.until(1)), start);
      double now = search.seconds();
      release(
          now
              + Math.max(
                  SearchTuning.CHECKPOINT_SECONDS, (now - began) / SearchTuning.CHECKPOINT_TIME));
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
