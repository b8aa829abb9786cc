package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** A number. */
final class ConstantAtom extends PointwiseAtom {
  private final double value;

  ConstantAtom(double value) {
    this.value = value;
  }

  @Override
  double value(double[] x) {
    return value;
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {}

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    return Affine.constant(value);
  }

  @Override
  public Treatment treatment(Side side) {
    return Treatment.LINEAR;
  }

  @Override
  public Interval interval(Interval[] x) {
    return Interval.of(value);
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.NEITHER;
  }
}
