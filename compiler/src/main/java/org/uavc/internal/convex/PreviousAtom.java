package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** The value one slot earlier, and in the first slot a start, which is 0 unless given. */
record PreviousAtom() implements OverSlotsAtom {

  @Override
  public void forward(double[][] x, double[] values, PlanValues plan) {
    values[0] = x.length > 1 ? x[1][0] : 0;
    System.arraycopy(x[0], 0, values, 1, plan.slots());
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    for (int n = 0; n < plan.slots(); n++) {
      into[0][n] += adjoint[n + 1];
    }
    if (x.length > 1) {
      into[1][0] += adjoint[0];
    }
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    return slot > 0
        ? out.argument(formula, 0, slot - 1, side)
        : hasStart(formula) ? out.argument(formula, 1, 0, side) : Affine.ZERO;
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
    return x[0].hull(x.length > 1 ? x[1] : Interval.of(0));
  }

  @Override
  public double valueIn(int slot, Formula formula, Known known, PlanValues plan) {
    return slot > 0
        ? known.of(formula.argument(0), slot - 1)
        : hasStart(formula) ? known.of(formula.argument(1), 0) : 0;
  }

  private static boolean hasStart(Formula formula) {
    return formula.arguments().size() > 1;
  }
}
