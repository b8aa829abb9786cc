package org.uavc.internal.convex;

import java.util.Arrays;
import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** The mean over the slots. */
record MeanAtom(int slots) implements OverSlotsAtom {

  @Override
  public void forward(double[][] x, double[] values, PlanValues plan) {
    double sum = 0;
    for (int n = 0; n < slots; n++) {
      sum += x[0][n];
    }
    Arrays.fill(values, sum / slots);
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    double share = OverSlotsAtom.total(adjoint) / slots;
    for (int n = 0; n < slots; n++) {
      into[0][n] += share;
    }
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
}
