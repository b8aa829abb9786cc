package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.ir.Affine;

/** A step, which has no slope. Where the plan decides it, the search has a choice in its place. */
final class IndicatorAtom extends PointwiseAtom {
  private final Operation.Indicator test;

  IndicatorAtom(Operation.Indicator test) {
    this.test = test;
  }

  @Override
  double value(double[] x) {
    return test.of(x[0], x[1]);
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {}

  @Override
  boolean isSmooth() {
    return false;
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    return Affine.constant(out.at().of(formula, slot));
  }

  @Override
  public Treatment treatment(Side side) {
    return Treatment.LINEARISED;
  }

  @Override
  public Interval interval(Interval[] x) {
    return new Interval(0, 1);
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return argument == 0 ? Monotonicity.RISING : Monotonicity.FALLING;
  }
}
