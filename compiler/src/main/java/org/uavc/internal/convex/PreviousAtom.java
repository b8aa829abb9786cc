package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** The value one slot earlier, and 0 in the first slot. */
record PreviousAtom() implements Atom {
  @Override
  public double[] values(Formula formula, Evaluation at) {
    double[] later = at.of(formula.argument(0));
    double[] values = new double[at.plan().slots()];
    for (int n = 1; n < values.length; n++) {
      values[n] = later[later.length == 1 ? 0 : n - 1];
    }
    return values;
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    return slot == 0 ? Affine.ZERO : out.argument(formula, 0, slot - 1, side);
  }

  @Override
  public Treatment treatment(Side side) {
    return Treatment.LINEAR;
  }

  @Override
  public double size(Formula formula, Evaluation at) {
    return at.size(formula.argument(0));
  }

  @Override
  public Interval interval(Interval[] x) {
    return x[0].hull(Interval.of(0));
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.RISING;
  }

  @Override
  public double valueIn(int slot, Formula formula, Known known, PlanValues plan) {
    return slot > 0 ? known.of(formula.argument(0), slot - 1) : 0;
  }
}
