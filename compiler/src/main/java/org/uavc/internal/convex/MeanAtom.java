package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** The mean over the slots. */
record MeanAtom(int slots) implements Atom {
  @Override
  public double[] values(Formula formula, Evaluation at) {
    double[] values = at.inSlots(formula.argument(0));
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return new double[] {sum / values.length};
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {

    Affine.Sum sum = new Affine.Sum();
    for (int n = 0; n < slots; n++) {
      sum.add(1.0 / slots, out.argument(formula, 0, n, side));
    }
    return sum.total();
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
    return x[0];
  }

  @Override
  public Interval[] preimage(Interval result, Interval[] x) {
    return new Interval[] {result.times(slots).plus(x[0].times(1.0 - slots))};
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.RISING;
  }

  @Override
  public double valueIn(int slot, Formula formula, Known known, PlanValues plan) {
    throw new IllegalArgumentException("it needs all slots at once");
  }
}
