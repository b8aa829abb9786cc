package org.uavc.internal.joint;

import java.util.Collections;
import java.util.function.BooleanSupplier;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.move.Move;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;

/**
 * Tries each {@link Move} on a finalist, and keeps those from which a short descent ends better.
 */
record MoveSearch(Search search) {
  Candidate improve(Candidate finalist) {
    BooleanSupplier late = search.until(SearchTuning.FINALISTS_TIME);
    Candidate best = finalist;
    double budget =
        finalist.lineage().work()
            + (finalist.at().model().isRough()
                ? SearchTuning.ROUGH_MOVE_WORK
                : SearchTuning.MOVE_WORK);
    for (Move move : Move.atOptima()) {
      int failures = 0;
      for (int attempt = 0;
          attempt < SearchTuning.MOST_MOVES && !SearchTuning.WITHOUT.contains(move.name());
          attempt++) {
        Move.Standstill here =
            new Move.Standstill(best.at(), best.isViable(), search, best.lineage()::spend);
        // A move that has paid here is likely to pay again.
        int wins = Collections.frequency(best.lineage().names(), move.name());
        int patience = move.patience(here) * (best.isViable() && wins > 0 ? 2 : 1);
        if (failures >= patience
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

  private static boolean mayOvertake(Candidate rival, Candidate from) {
    return !from.isViable()
        || Race.lead(from, rival) + SearchTuning.SAME_OPTIMUM < SearchTuning.HOPE * rival.pace();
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
    for (int round = 0; round < SearchTuning.FINAL_ROUNDS && mayOvertake(rival, from); round++) {
      rival.advance(round == 0 ? SearchTuning.HEAT_REPAIRS : 1, 1, tolerance, late);
    }
    return rival.isViable()
            && (!from.isViable() || Race.lead(rival, from) > SearchTuning.SAME_OPTIMUM)
        ? rival
        : from;
  }
}
