package org.uavc.internal.iterate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Formula;

/** Finds the slots in which a mission's formulas would lose if a line of sight changed. */
public final class SightStakes {
  /** A loss of less than this part of a term's size is not worth a step's freedom. */
  private static final double NEGLIGIBLE = 1e-3;

  private SightStakes() {}

  /**
   * Flips the line in all slots at once, and follows that up to the terms which the slots hand on:
   * to an operation over time, a comparison or the objective.
   */
  public static BitSet of(Iterate at, Formula sight) {

    Map<Formula, double[]> flipped = new HashMap<>();
    flipped.put(sight, Arrays.stream(at.values(sight)).map(it -> 1 - it).toArray());
    BitSet slots = new BitSet();
    for (Formula part : at.model().presolved().order()) {
      if (part.operation().readsOtherSlots()) {
        addLosses(at, part.arguments(), flipped, slots);
      } else if (part.arguments().stream().anyMatch(flipped::containsKey)) {
        double[][] arguments =
            part.arguments().stream()
                .map(it -> flipped.containsKey(it) ? flipped.get(it) : at.values(it))
                .toArray(double[][]::new);
        flipped.put(part, at.model().atoms().apply(part, arguments));
      }
    }
    addLosses(at, at.mission().roots(), flipped, slots);
    return sight.isPerSlot() || slots.isEmpty() ? slots : BitSet.valueOf(new long[] {1});
  }

  private static void addLosses(
      Iterate at, List<Formula> terms, Map<Formula, double[]> flipped, BitSet slots) {
    for (Formula term : terms) {
      double[] then = flipped.get(term);
      if (then == null) {
        continue;
      }
      double[] now = at.values(term);
      double least = NEGLIGIBLE * at.formulas().size(term);
      for (Side side : at.model().presolved().wanted(term)) {
        for (int n = 0; n < Math.min(now.length, then.length); n++) {
          if (!(side.sign() * (now[n] - then[n]) <= least)) {
            slots.set(n);
          }
        }
      }
    }
  }
}
