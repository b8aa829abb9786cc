package org.uavc.internal.lattice;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.iterate.Iterate;

/** How one UAV's places are judged, while all else stays as at an iterate. */
record Outlook(Terrain terrain, Iterate at, int uav, Prices prices, Stance stance, Memo memo) {
  /** How a change in one slot counts for the whole mission. */
  enum Stance {
    /** By itself, at the prices. That is exact for a sum over the slots. */
    PRICED,

    /**
     * The same, but a need earns little away from the times at which it is served now. At any prices
     * it would pay to stay with one of several needs, and save the way to the others.
     */
    IN_TURN,

    /**
     * As if every slot changed alike. That is exact for a UAV that hovers, and never promises too
     * much of a concave objective.
     */
    ALIKE
  }

  boolean isPriced() {
    return stance != Stance.ALIKE;
  }

  /** Returns how much a need counts in a slot, given by how much each slot beats its mean. */
  double weight(int slot, IntToDoubleFunction excess) {
    int slots = at.mission().slots();
    int width = 1 + (int) (LatticeTuning.TURN * slots);
    return stance != Stance.IN_TURN
            || IntStream.range(Math.max(0, slot - width), Math.min(slots, slot + width + 1))
                .anyMatch(n -> excess.applyAsDouble(n) >= 0)
        ? 1
        : LatticeTuning.OUT_OF_TURN;
  }

  /** Returns whether a formula's value in one slot rests on what happened in earlier ones. */
  boolean carriesOver(Formula formula) {
    return formula.operation().readsOtherSlots()
        || terrain.following().containsKey(formula)
        || formula.arguments().stream().anyMatch(it -> it.operation().readsOtherSlots());
  }
}
