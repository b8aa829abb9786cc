package org.uavc.internal.convex;

import java.util.Arrays;
import org.uavc.internal.formula.Formula;

/** An operation along time. */
interface OverSlotsAtom extends Atom, SweepRule {
  @Override
  default double[] values(Formula formula, Evaluation at) {
    double[] values = new double[at.plan().slots() + 1];
    forward(
        formula.arguments().stream()
            .map(x -> PointwiseAtom.spread(at.of(x), values.length))
            .toArray(double[][]::new),
        values,
        at.plan());
    return Arrays.copyOf(values, at.length(formula));
  }

  @Override
  default double valueIn(int slot, Formula formula, Known known, PlanValues plan) {
    throw new IllegalArgumentException("it needs all slots at once");
  }

  @Override
  default Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.RISING;
  }

  /** Returns the adjoint of a value for the whole mission. */
  static double total(double[] adjoint) {
    double sum = 0;
    for (double part : adjoint) {
      sum += part;
    }
    return sum;
  }
}
