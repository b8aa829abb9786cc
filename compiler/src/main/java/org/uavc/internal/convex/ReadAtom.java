package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.ir.Affine;

/** A quantity of the plan. Its value and its model come from outside. */
record ReadAtom(PlanQuantity quantity, Treatment lower, Treatment upper) implements Atom {
  @Override
  public double[] values(Formula formula, Evaluation at) {
    return at.plan().values(quantity);
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    return out.step().model(quantity, slot, side);
  }

  @Override
  public Treatment treatment(Side side) {
    return side == Side.LOWER ? lower : upper;
  }
}
