package org.uavc.internal.move;

import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.search.SearchTuning;

/**
 * Takes a slot out of one wait and adds it to another. That keeps the speed on every leg, so a hill
 * climb can judge it with no solver.
 */
record Rewaiting() implements Move {
  /** The changes that are tried, and a cap on those times terms times slots. */
  private static final int MOST_CHANGES = 150;

  private static final int MOST_WORK = 1_000_000;

  /** Of so many random slots, the slowest gives or takes. */
  private static final int DRAWS = 3;

  @Override
  public String name() {
    return "rewaiting";
  }

  @Override
  public int patience(Standstill here) {
    return TimeWarp.applies(here) ? 1 : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    Iterate start = here.at();
    long work = (long) start.model().presolved().order().size() * start.mission().slots();
    Iterate best = start;
    double most = looks(start, here) + SearchTuning.SAME_OPTIMUM;
    for (int change = 0; change < Math.min(MOST_CHANGES, MOST_WORK / work); change++) {
      int from = slow(best, random);
      int to = slow(best, random);
      int count = 1 + random.nextInt(2) * random.nextInt(3);
      Iterate next = TimeWarp.of(best, time -> source(time, from, to, count));
      double looks = looks(next, here);
      if (looks > most) {
        best = next;
        most = looks;
      }
    }
    return best.equals(start) ? Optional.empty() : Optional.of(best);
  }

  /** Leaves out so many slots after the state "from", and waits as long at the state "to". */
  private static double source(double time, int from, int to, int count) {
    double begins = from < to ? to - count : to;
    double flown = time - Doubles.constrainToRange(time - begins, 0, count);
    return flown > from ? flown + count : flown;
  }

  private static double looks(Iterate at, Standstill here) {
    return at.merit() / GoalLowering.size(here.at())
        - Double.parseDouble(System.getProperty("wp", "1"))
            * here.limits().feasibility(at, here.at()).violation()
            / at.mission().slots();
  }

  /** Returns a state at which some UAV is slow, or one of the ends. */
  private static int slow(Iterate at, SplittableRandom random) {
    int slots = at.mission().slots();
    Spline path = at.path(random.nextInt(at.paths().size()));
    return random.nextInt(DRAWS + 1) == 0
        ? (random.nextBoolean() ? 0 : slots)
        : random
            .ints(DRAWS, 0, slots + 1)
            .boxed()
            .min(Comparator.comparingDouble(n -> path.velocity(n).norm()))
            .orElseThrow();
  }
}
