package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.ir.Affine;

/** A quantity of the plan. Its value and its model come from outside. */
record ReadAtom(PlanQuantity quantity, QuantityFacts facts) implements Atom {
  @Override
  public double[] values(Formula formula, Evaluation at) {
    return at.plan().values(quantity);
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    Formula smooth = facts.formula();
    return smooth == null
        ? out.step().model(quantity, slot, side)
        : out.term(smooth, slot).model(side);
  }

  @Override
  public Treatment treatment(Side side) {
    return side == Side.LOWER ? facts.fromBelow() : facts.fromAbove();
  }

  @Override
  public Interval interval(Interval[] x) {
    return facts.interval();
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.NEITHER;
  }

  @Override
  public double valueIn(int slot, Formula formula, Known known, PlanValues plan) {
    return plan.values(quantity)[formula.isPerSlot() ? slot : 0];
  }
}
