package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** The value one slot earlier, and 0 in the first slot. */
record PreviousAtom() implements OverSlotsAtom {

  @Override
  public void forward(double[][] x, double[] values, PlanValues plan) {
    values[0] = 0;
    System.arraycopy(x[0], 0, values, 1, plan.slots());
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    for (int n = 0; n < plan.slots(); n++) {
      into[0][n] += adjoint[n + 1];
    }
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
  public double valueIn(int slot, Formula formula, Known known, PlanValues plan) {
    return slot > 0 ? known.of(formula.argument(0), slot - 1) : 0;
  }
}
