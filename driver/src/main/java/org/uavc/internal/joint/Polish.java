package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.radio.Schedule;
import org.uavc.internal.schedule.Coverage;
import org.uavc.internal.schedule.Rounding;

/**
 * Takes a candidate from shared slots to whole ones: rounds its schedule, then descends. Where a
 * slot is a large part of a station's service, the luck of the rounding shows, and so it is tried
 * again. A mission that may share its slots only finishes its descent.
 */
record Polish(
    Candidate candidate, TimeGrid grid, int rounds, double tolerance, BooleanSupplier stop) {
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

  /** A descent that creeps stops after this many rounds, to look for a better schedule. */
  private static final int SPELL = 7;

  void run() {
    candidate.beginPolish(stop);
    Mission mission = grid.mission();
    if (mission.hasLinks() && !mission.access().sharedSlots()) {
      roundAndSettle();
    } else if (candidate.holds()) {
      candidate.descend(
          new Momentum(candidate.schedule(), candidate.trajectory(), tolerance),
          3 * rounds,
          tolerance);
    }
    if (candidate.holds()) {
      Descent.End end = candidate.end();
      candidate.descend(candidate.trajectory()::sharpen, 1, tolerance);
      candidate.restAt(
          NextWorst.restate(candidate.at()).map(this::raiseNextWorst).orElse(candidate.at()), end);
    }
  }

  /**
   * Descends under a stand-in for the objective. Its values are not the mission's, so none is
   * logged.
   */
  private Iterate raiseNextWorst(Iterate restated) {
    Momentum block = new Momentum(same -> same, candidate.trajectory(), tolerance);
    Descent.Observer<Iterate> silent =
        new Descent.Observer<>() {
          @Override
          public void round(Iterate state) {}

          @Override
          public void failure(BlockException cause) {}
        };
    Descent.Result<Iterate> result =
        new Descent<>(List.of(block), Iterate::merit, silent)
            .from(restated, new Descent.Rule(tolerance, rounds, stop));
    return result.state().under(grid.model());
  }

  private void roundAndSettle() {
    Iterate relaxed = candidate.at();
    boolean hopeful = candidate.holds();
    boolean crowded = Coverage.slotsNeeded(grid.mission()).isPresent();
    Iterate best = relaxed;
    Descent.End bestEnd = candidate.end();
    List<Schedule> tried = new ArrayList<>();
    int tries = grid.isSmall() ? 2 * TRIES : TRIES;
    for (int i = 0; i < 2 * tries && tried.size() < tries; i++) {
      Rounding.Strictness style = STYLES.get(Math.min(i, STYLES.size() - 1));
      Iterate rounded =
          candidate.round(
              relaxed, hopeful && !stop.getAsBoolean() ? style : Rounding.Strictness.STRICT);
      if (tried.stream().anyMatch(rounded.schedule()::hasLinksOf)) {
        continue;
      }
      tried.add(rounded.schedule());
      candidate.moveTo(rounded);
      settle();
      if (i == 0 || isBetter(candidate.at(), best)) {
        best = candidate.at();
        bestEnd = candidate.end();
      }
      candidate.restAt(best, bestEnd);
      boolean close = best.merit() >= relaxed.merit() - SMALL_LOSS * Math.abs(relaxed.merit());
      if (!hopeful
          || (candidate.holds()
              && (close || (crowded && best.merit() == 0) || stop.getAsBoolean()))) {
        break;
      }
    }
  }

  /** Alternates descent under whole slots with the search for a better such schedule. */
  private void settle() {
    candidate.restartRepair(iterate -> candidate.round(iterate, Rounding.Strictness.STRICT));
    candidate.mend(rounds);
    int left = rounds;
    while (candidate.holds() && left > 0 && !stop.getAsBoolean()) {
      Iterate before = candidate.at();
      left -=
          candidate.descend(
              new Momentum(same -> same, candidate.trajectory(), tolerance),
              Math.min(left, SPELL),
              tolerance);
      Iterate next = candidate.round(candidate.at(), Rounding.Strictness.STRICT);
      if (promises(next, candidate.at(), before) && candidate.trajectory().accepts(next)) {
        candidate.moveTo(next);
      } else if (candidate.end() != Descent.End.ROUND_LIMIT) {
        return;
      }
    }
  }

  /**
   * A schedule that the objective ignores gains nothing by itself. It promises to if it adds room,
   * and the last room paid.
   */
  private boolean promises(Iterate next, Iterate at, Iterate before) {
    Demands demands = Demands.at(at);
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

  private boolean isBetter(Iterate one, Iterate other) {
    double gap =
        grid.lowerings().feasibility(one).violation()
            - grid.lowerings().feasibility(other).violation();
    return gap < 0 || (gap == 0 && one.merit() > other.merit());
  }
}
