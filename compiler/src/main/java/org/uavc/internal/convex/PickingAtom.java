package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;

/** Picks one value for the mission from its first argument's values over time. */
interface PickingAtom extends OverSlotsAtom {
  /** The value that is picked may happen to be 0. */
  @Override
  default double size(Formula formula, Evaluation at) {
    return Math.max(
        OverSlotsAtom.super.size(formula, at), Tuning.LEAST_UNIT * at.size(formula.argument(0)));
  }

  @Override
  default Interval interval(Interval[] x) {
    return x[0];
  }
}
