package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** An operation that is 0 or 1. It has no slope, so its model is its value. */
abstract class StepAtom extends PointwiseAtom {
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
}
