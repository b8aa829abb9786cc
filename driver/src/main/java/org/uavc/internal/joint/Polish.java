package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.descent.StandIn;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.radio.Schedule;
import org.uavc.internal.schedule.Coverage;
import org.uavc.internal.schedule.Rounding;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;

/**
 * Takes a candidate from shared slots to whole ones: rounds its schedule, then descends. Where a
 * slot is a large part of a station's service, the luck of the rounding shows, and so it is tried
 * again. A mission that may share its slots only finishes its descent.
 */
record Polish(Candidate candidate, Search search) {
  /** The roundings to try in turn. The last differs each time, and is repeated. */
  private static final List<Rounding.Strictness> STYLES =
      List.of(
          Rounding.Strictness.FIRM,
          Rounding.Strictness.LOOSE,
          Rounding.Strictness.STRICT,
          Rounding.Strictness.SHAKEN);

  /** The most distinct roundings that are descended from. A small grid affords twice as many. */
  private static final int TRIES = 4;

  /** A rounding that loses less than this part of the relaxed value is not tried again. */
  private static final double SMALL_LOSS = 4e-3;

  /** Two roundings that end within this part of each other show that luck plays no part. */
  private static final double NO_LUCK = 1e-3;

  /** A descent that creeps stops after this many rounds, to look for a better schedule. */
  private static final int SPELL = 7;

  void run() {
    candidate.beginPolish(search.until(1));
    if (candidate.grid().needsRounding()) {
      roundAndSettle();
    } else {
      candidate.advance(
          SearchTuning.FINAL_REPAIRS, 3 * SearchTuning.POLISH_ROUNDS, tolerance(), search.until(1));
    }
    if (candidate.isViable() && !candidate.grid().needsRounding() && !candidate.grid().isLarge()) {
      candidate.coast(SearchTuning.POLISH_ROUNDS, SearchTuning.COASTING * tolerance());
    }
    if (candidate.isViable()) {
      candidate.sharpen();
    }
    candidate.restore();
    if (candidate.holds()) {
      NextWorst.restate(candidate.at()).ifPresent(this::raiseNextWorst);
    }
  }

  /** Descends under a stand-in for the objective. */
  private void raiseNextWorst(Iterate restated) {
    Iterate raised = StandIn.descend(restated, false, search).under(candidate.grid().model());
    if (candidate.admits(raised)) {
      candidate.moveTo(raised, candidate.end());
    }
  }

  private void roundAndSettle() {
    Iterate relaxed = candidate.at();
    boolean hopeful = candidate.isViable();
    boolean crowded = Coverage.slotsNeeded(relaxed.mission()).isPresent();
    BooleanSupplier stop = search.until(1);
    Descent.Result<Iterate> best = null;
    List<Schedule> tried = new ArrayList<>();
    int tries = candidate.grid().isSmall() ? 2 * TRIES : TRIES;
    for (int i = 0; i < 2 * tries && tried.size() < tries; i++) {
      Rounding.Strictness style = STYLES.get(Math.min(i, STYLES.size() - 1));
      Iterate rounded =
          round(relaxed, hopeful && !stop.getAsBoolean() ? style : Rounding.Strictness.STRICT);
      if (tried.stream().anyMatch(rounded.schedule()::hasLinksOf)) {
        continue;
      }
      tried.add(rounded.schedule());
      candidate.moveTo(rounded, Descent.End.ROUND_LIMIT);
      settle(stop);
      // Over many slots luck evens out, and another try would take long.
      boolean alike =
          candidate.grid().isLarge()
              || (best != null
                  && !candidate.grid().isSmall()
                  && Math.abs(best.state().merit() - candidate.at().merit())
                      < NO_LUCK * Math.abs(candidate.at().merit()));
      if (best != null && candidate.prefers(best.state())) {
        candidate.moveTo(best.state(), best.end());
      }
      best = new Descent.Result<>(candidate.at(), candidate.end());
      double merit = candidate.at().merit();
      boolean close = merit >= relaxed.merit() - SMALL_LOSS * Math.abs(relaxed.merit());
      if (!hopeful
          || (candidate.holds()
              && (close || alike || (crowded && merit == 0) || stop.getAsBoolean()))) {
        break;
      }
    }
    if (!candidate.holds()) {
      // Stiff steps may finish a repair that ran out of rounds. The descent is then still to come.
      candidate.restore();
      if (candidate.holds()) {
        settle(stop);
      }
    }
  }

  /** Alternates descent under whole slots with the search for a better such schedule. */
  private void settle(BooleanSupplier stop) {
    int left = SearchTuning.POLISH_ROUNDS;
    candidate.repairWith(iterate -> round(iterate, Rounding.Strictness.STRICT), left);
    while (candidate.isViable() && left > 0 && !stop.getAsBoolean()) {
      Iterate before = candidate.at();
      left -= candidate.descendUnderItsSchedule(Math.min(left, SPELL), tolerance());
      candidate.restore();
      Iterate next = round(candidate.at(), Rounding.Strictness.STRICT);
      if (promises(next, candidate.at(), before) && candidate.admits(next)) {
        candidate.moveTo(next, Descent.End.ROUND_LIMIT);
      } else if (candidate.end() != Descent.End.ROUND_LIMIT) {
        return;
      }
    }
  }

  private Iterate round(Iterate iterate, Rounding.Strictness style) {
    return candidate.schedule().round(iterate, style, candidate.random());
  }

  private double tolerance() {
    return search.settings().tolerance();
  }

  /**
   * A schedule that the objective ignores gains nothing by itself. It promises to if it adds room,
   * and the last room paid.
   */
  private boolean promises(Iterate next, Iterate at, Iterate before) {
    Demands demands = Demands.at(at);
    double tolerance = tolerance();
    if (demands.aim() != Demands.Aim.ROOM) {
      return exceeds(next.merit(), at.merit(), tolerance);
    }
    return exceeds(at.merit(), before.merit(), tolerance)
        && exceeds(leastRoom(Demands.at(next)), leastRoom(demands), 10 * tolerance);
  }

  private static double leastRoom(Demands demands) {
    return demands.gain(0, demands.levels());
  }

  private static boolean exceeds(double value, double other, double part) {
    return value > other + part * Math.abs(other);
  }
}
