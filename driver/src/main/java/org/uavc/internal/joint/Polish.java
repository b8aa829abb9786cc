package org.uavc.internal.joint;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.schedule.Rounding;

/**
 * Takes a candidate from shared slots to whole ones: rounds its schedule, then descends. Where a
 * slot is a large part of a station's service, the luck of the rounding shows, and so it is tried
 * again.
 */
record Polish(
    Candidate candidate, TimeGrid grid, int rounds, double tolerance, BooleanSupplier stop) {
  private static final List<Rounding.Style> STYLES =
      List.of(
          Rounding.Style.FIRM, Rounding.Style.LOOSE, Rounding.Style.STRICT, Rounding.Style.FIRM);

  /** A rounding that loses less than this part of the relaxed value is not tried again. */
  private static final double SMALL_LOSS = 4e-3;

  void run() {
    candidate.beginPolish(stop);
    Iterate relaxed = candidate.at();
    boolean hopeful = candidate.holds();
    Iterate best = relaxed;
    Descent.End bestEnd = candidate.end();
    for (int i = 0; i < STYLES.size(); i++) {
      candidate.moveTo(
          candidate.round(
              relaxed, hopeful && !stop.getAsBoolean() ? STYLES.get(i) : Rounding.Style.STRICT));
      settle();
      if (i == 0 || isBetter(candidate.at(), best)) {
        best = candidate.at();
        bestEnd = candidate.end();
      }
      candidate.restAt(best, bestEnd);
      boolean close = best.merit() >= relaxed.merit() - SMALL_LOSS * Math.abs(relaxed.merit());
      if (!hopeful || (candidate.holds() && (close || stop.getAsBoolean()))) {
        break;
      }
    }
    if (candidate.holds()) {
      candidate.descend(candidate.trajectory()::sharpen, 1, tolerance);
      candidate.restAt(candidate.at(), bestEnd);
    }
  }

  /** Alternates descent under a binary schedule with the search for a better such schedule. */
  private void settle() {
    candidate.restartRepair(iterate -> candidate.round(iterate, Rounding.Style.STRICT));
    candidate.mend(rounds);
    int left = rounds;
    while (candidate.holds() && left > 0 && !stop.getAsBoolean()) {
      Iterate before = candidate.at();
      left -=
          candidate.descend(
              new Momentum(same -> same, candidate.trajectory(), tolerance), left, tolerance);
      Iterate next = candidate.round(candidate.at(), Rounding.Style.STRICT);
      if (!promises(next, candidate.at(), before) || !candidate.trajectory().accepts(next)) {
        return;
      }
      candidate.moveTo(next);
    }
  }

  /**
   * A schedule saves no energy by itself. It promises to if it adds room, and the last room paid.
   */
  private boolean promises(Iterate next, Iterate at, Iterate before) {
    return grid.mission().goal().minimizes()
        ? leastLevel(next) > leastLevel(at) * (1 + 10 * tolerance)
            && at.merit() > before.merit() * (1 - tolerance)
        : next.merit() > at.merit() * (1 + tolerance);
  }

  private double leastLevel(Iterate iterate) {
    return Arrays.stream(grid.demands().levels(iterate)).min().orElse(0);
  }

  private boolean isBetter(Iterate one, Iterate other) {
    double gap =
        grid.lowerings().feasibility(one).violation()
            - grid.lowerings().feasibility(other).violation();
    return gap < 0 || (gap == 0 && one.merit() > other.merit());
  }
}
