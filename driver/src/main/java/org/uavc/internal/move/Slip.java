package org.uavc.internal.move;

import com.google.common.primitives.Doubles;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.uavc.internal.choice.ChoiceSpace;
import org.uavc.internal.iterate.Iterate;

/**
 * Moves some events, or some changes of a choice, a slot earlier or later, and the flight with
 * them.
 */
record Slip(ChoiceSpace space) implements Move {
  @Override
  public String name() {
    return "slip";
  }

  @Override
  public int patience(Standstill here) {
    return here.at().mission().slots() > 2
            && !space.model().holdsPaths()
            && marks(here.at()).length > 0
        ? 2
        : 0;
  }

  @Override
  public Optional<Iterate> propose(Standstill here, int attempt, SplittableRandom random) {
    int slots = here.at().mission().slots();
    double[] before = Doubles.concat(new double[] {0}, marks(here.at()), new double[] {slots});
    double[] after = before.clone();
    int first = random.nextInt(1, before.length - 1);
    int last =
        switch (random.nextInt(3)) {
          case 0 -> first;
          case 1 -> before.length - 2;
          default -> random.nextInt(first, before.length - 1);
        };
    int step = (random.nextBoolean() ? 1 : -1) * (random.nextInt(4) == 0 ? 2 : 1);
    for (int i = first; i <= last; i++) {
      after[i] = Doubles.constrainToRange(before[i] + step, before[first - 1], before[last + 1]);
    }
    return Optional.of(
        TimeWarp.of(
            here.at(),
            time -> {
              int i = 1;
              while (i < after.length - 1 && after[i] < time) {
                i++;
              }
              return after[i] == after[i - 1]
                  ? before[i] + time - after[i]
                  : before[i - 1]
                      + (time - after[i - 1])
                          * (before[i] - before[i - 1])
                          / (after[i] - after[i - 1]);
            }));
  }

  /** Returns the inner states at which an event falls or a choice changes, in order. */
  private double[] marks(Iterate at) {
    int[] chosen = space.nearest(at);
    return IntStream.range(0, chosen.length)
        .map(
            c -> {
              ChoiceSpace.Cell cell = space.cells().get(c);
              return space.variable(cell).isEvent()
                  ? chosen[c]
                  : cell.slot() > 0
                          && chosen[c] != chosen[c - 1]
                          && !space.variable(cell).isComplex()
                      ? cell.slot()
                      : 0;
            })
        .filter(state -> state > 0 && state < at.mission().slots())
        .sorted()
        .distinct()
        .asDoubleStream()
        .toArray();
  }
}
