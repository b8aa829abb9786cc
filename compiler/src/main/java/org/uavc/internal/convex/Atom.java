package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** What the search knows of one operation. Immutable. */
public interface Atom {
  /**
   * Returns a formula's value at each state or slot, or its one value; not finite where it is
   * undefined.
   */
  double[] values(Formula formula, Evaluation at);

  /** Returns a formula's model in a slot, and writes the rows that it needs. */
  Affine model(Formula formula, int slot, Side side, Convexifier out);

  /** Gives formulas' values slot by slot. */
  @FunctionalInterface
  interface Known {
    double of(Formula formula, int slot);
  }

  /** Returns a formula's value in one slot, from its arguments' and from its own earlier ones. */
  double valueIn(int slot, Formula formula, Known known, PlanValues plan);

  Treatment treatment(Side side);

  /** Returns the values that it can take in any slot, given those of its arguments. */
  Interval interval(Interval[] x);

  /**
   * Returns what its arguments must lie in for it to lie in a result. It may say less than is true.
   */
  default Interval[] preimage(Interval result, Interval[] x) {
    return x;
  }

  /** Returns how it follows an argument while all of them stay in their intervals. */
  Monotonicity monotonicity(int argument, Interval[] x);

  /**
   * Returns its slope in each argument in a slot, where that argument changes in all slots alike.
   */
  default double[] slopes(Formula formula, int slot, Evaluation at) {
    double[] ones = new double[formula.arguments().size()];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Returns the sides from which the model may need an argument. */
  default Set<Side> sides(int argument, Side side) {
    return EnumSet.of(side);
  }

  /** Returns a formula's magnitude, which unlike its value does not vanish when terms cancel. */
  default double size(Formula formula, Evaluation at) {
    double sum = 0;
    double[] values = at.inSlots(formula);
    for (double value : values) {
      sum += Math.abs(value);
    }
    return sum / values.length;
  }
}
