package org.uavc.internal.move;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.uavc.internal.iterate.Iterate;

/**
 * Flies the same curve at other times. A descent moves each slot a little, so a slot keeps its
 * task: its tower, its user, its side of a steep curve. This move hands slots from one task to
 * another.
 */
record Retiming() implements Move {
  @Override
  public String name() {
    return "retiming";
  }

  @Override
  public int patience(Standstill here) {
    // Among buildings each slot also keeps its side of a corner, which holds a free duration up.
    boolean applies =
        here.at().model().isRough()
            ? here.at().mission().horizon().isFree()
            : TimeWarp.applies(here);
    return applies ? 6 : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    Iterate at = here.at();
    boolean pacing = attempt == 0 && at.mission().horizon().isFree();
    return Optional.of(
        TimeWarp.of(at, pacing ? evenPace(at) : shift(at.mission().slots(), random)));
  }

  /**
   * Returns for each new time, in slots, the old one: one moment comes earlier or later, and the
   * rest follow.
   */
  private static DoubleUnaryOperator shift(int slots, SplittableRandom random) {
    double from = random.nextDouble(0.1, 0.9) * slots;
    double slip = (random.nextBoolean() ? 1 : -1) * (1 + random.nextDouble(0.1) * slots);
    double to = Doubles.constrainToRange(from + slip, 0.5, slots - 0.5);
    return time ->
        time < to ? time * from / to : slots - (slots - time) * (slots - from) / (slots - to);
  }

  /** The same for a flight of the first UAV at one speed. */
  private static DoubleUnaryOperator evenPace(Iterate at) {
    int slots = at.mission().slots();
    double[] flown = new double[slots + 1];
    for (int n = 1; n <= slots; n++) {
      flown[n] = flown[n - 1] + 1e-9 + at.place(0, n).minus(at.place(0, n - 1)).norm();
    }
    return time -> {
      double length = flown[slots] * time / slots;
      int found = Arrays.binarySearch(flown, length);
      int n = Ints.constrainToRange(found >= 0 ? found : -found - 2, 0, slots - 1);
      return n + (length - flown[n]) / (flown[n + 1] - flown[n]);
    };
  }
}
