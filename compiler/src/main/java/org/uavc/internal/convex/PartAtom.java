package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;

/**
 * One part of a complex value, which equals its argument. A rate reads hundreds of variables
 * through a few such parts, so terms are cut here: the part is flat, and the small term above it is
 * curved.
 */
final class PartAtom extends PointwiseAtom {
  private final boolean flat;

  PartAtom(boolean flat) {
    this.flat = flat;
  }

  @Override
  double value(double[] x) {
    return x[0];
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    gradient[0] = 1;
  }

  @Override
  void fill(double[][] arguments, double[] values) {
    System.arraycopy(arguments[0], 0, values, 0, values.length);
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    for (int n = 0; n < adjoint.length; n++) {
      into[0][n] += adjoint[n];
    }
  }

  @Override
  boolean isFlat() {
    return flat;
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
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.RISING;
  }
}
