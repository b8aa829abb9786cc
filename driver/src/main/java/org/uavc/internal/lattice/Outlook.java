package org.uavc.internal.lattice;

import org.uavc.internal.formula.Formula;
import org.uavc.internal.iterate.Iterate;

/**
 * How one UAV's places are judged, while all else stays as at an iterate.
 *
 * @param bold whether a slot's change counts by itself, at the prices. Slots can then trade tasks, but
 *     all together may overshoot. Otherwise it counts as if every slot changed alike. That is exact
 *     for a UAV that hovers, and never promises too much of a concave objective
 */
record Outlook(Terrain terrain, Iterate at, int uav, Prices prices, boolean bold, Memo memo) {
  /** Returns whether a formula's value in one slot rests on what happened in earlier ones. */
  boolean carriesOver(Formula formula) {
    return formula.operation().readsOtherSlots()
        || terrain.following().containsKey(formula)
        || formula.arguments().stream().anyMatch(it -> it.operation().readsOtherSlots());
  }
}
