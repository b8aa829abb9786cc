package org.uavc.internal.joint;

import java.util.function.BooleanSupplier;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.move.Move;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;

/**
 * Tries each {@link Move} on a finalist, and keeps those from which a short descent ends better.
 *
 * @param doubtful whether no second start has confirmed the finalist's optimum
 */
record MoveSearch(Search search, boolean doubtful) {
  Candidate improve(Candidate finalist) {
    BooleanSupplier late = search.until(SearchTuning.FINALISTS_TIME);
    Candidate best = finalist;
    double budget = finalist.lineage().work() + SearchTuning.MOVE_WORK;
    for (Move move : Move.ALL) {
      int failures = 0;
      for (int attempt = 0;
          attempt < SearchTuning.MOST_MOVES && !SearchTuning.WITHOUT.contains(move.name());
          attempt++) {
        Move.Standstill here = new Move.Standstill(best.at(), best.isViable(), search);
        if (failures >= move.patience(here) * persistence(finalist, best)
            || (best.isViable() && best.lineage().work() > budget)
            || search.clock().wasCutShort()
            || late.getAsBoolean()) {
          break;
        }
        Candidate from = best;
        best =
            move.propose(here, attempt, from.random())
                .map(proposal -> better(from, move, proposal, late))
                .orElse(from);
        failures = best.equals(from) ? failures + 1 : 0;
      }
    }
    return best;
  }

  /** Returns whether moves have led to another optimum, and not only further into the same. */
  static boolean havePaid(Candidate before, Candidate after) {
    return after.isViable()
        && (!before.isViable() || Race.lead(after, before) > SearchTuning.CONFIRMING_GAP);
  }

  /** Starts that disagree and moves that pay both show many optima, so each doubles the tries. */
  private int persistence(Candidate finalist, Candidate best) {
    return (doubtful && best.isViable() ? 2 : 1) * (havePaid(finalist, best) ? 2 : 1);
  }

  private Candidate better(Candidate from, Move move, Iterate proposal, BooleanSupplier late) {
    double tolerance = SearchTuning.EARLY * search.settings().tolerance();
    search.trace().tried(from.number(), move.name());
    Candidate rival = from.after(move.name(), proposal);
    rival.advance(SearchTuning.HEAT_REPAIRS, SearchTuning.MOVE_ROUNDS, tolerance, late);
    if (!rival.isViable()) {
      return !from.isViable() && rival.violation() < SearchTuning.MENDED_PART * from.violation()
          ? rival
          : from;
    }
    if (!from.isViable() || Race.lead(from, rival) < SearchTuning.HOPE * rival.lastGain()) {
      rival.advance(SearchTuning.HEAT_REPAIRS, SearchTuning.FINAL_ROUNDS, tolerance, late);
    }
    return rival.isViable()
            && (!from.isViable() || Race.lead(rival, from) > SearchTuning.SAME_OPTIMUM)
        ? rival
        : from;
  }
}
