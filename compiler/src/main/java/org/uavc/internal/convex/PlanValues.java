package org.uavc.internal.convex;

import org.uavc.internal.formula.PlanQuantity;

/** What formulas read from an iterate. */
public interface PlanValues {
  int slots();

  /** Returns the length of a slot in seconds. */
  double slot();

  /**
   * Returns a quantity's value at each state or slot, or its one value. Nobody may write to the
   * array.
   */
  double[] values(PlanQuantity quantity);
}
