package org.uavc.internal.lattice;

import java.util.List;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.town.Skyline;

/** How one UAV's places are judged, while all else stays as at an iterate. */
record Outlook(Terrain terrain, Iterate at, int uav, Prices prices, Stance stance, Memo memo) {
  /** How a change in one slot counts for the whole mission. */
  enum Stance {
    /** By itself, at the prices. That is exact for a sum over the slots. */
    PRICED,

    /**
     * The same, but a need earns less the more it has had, as a {@link Ledger} counts it. At any
     * prices it would pay to stay with one of several needs, and save the way to the others.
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

  /** Returns the part of its price that a need earns outside the ledger. */
  double weightOfNeeds() {
    return stance == Stance.IN_TURN ? LatticeTuning.BESIDE_LEDGER : 1;
  }

  Skyline town() {
    return Skyline.of(at.mission().town());
  }

  /** Returns the work of trying one line against the town. */
  double sightCost() {
    return LatticeTuning.SIGHT * town().effort();
  }

  double[] coordinates(Mesh mesh, Axis axis) {
    return memo.of(List.of(mesh, axis), LatticeTuning.ARITHMETIC, () -> mesh.along(axis));
  }

  /** Returns whether a formula's value in one slot rests on what happened in earlier ones. */
  boolean carriesOver(Formula formula) {
    return formula.operation().readsOtherSlots()
        || terrain.following().containsKey(formula)
        || formula.arguments().stream().anyMatch(it -> it.operation().readsOtherSlots());
  }
}
