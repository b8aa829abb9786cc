package org.uavc.internal.convex;

import java.util.Arrays;
import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** The value at one state or slot. */
record AtAtom(int index) implements PickingAtom {
  @Override
  public void forward(double[][] x, double[] values, PlanValues plan) {
    Arrays.fill(values, x[0][index]);
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    into[0][index] += OverSlotsAtom.total(adjoint);
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    return out.argument(formula, 0, index, side);
  }

  @Override
  public Treatment treatment(Side side) {
    return Treatment.LINEAR;
  }
}
