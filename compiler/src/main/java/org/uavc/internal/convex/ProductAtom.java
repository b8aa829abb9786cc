package org.uavc.internal.convex;

/** x·y. */
final class ProductAtom extends PointwiseAtom {
  @Override
  double value(double[] x) {
    return x[0] * x[1];
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    gradient[0] = x[1];
    gradient[1] = x[0];
    hessian[1] = 1;
    hessian[2] = 1;
  }
}
