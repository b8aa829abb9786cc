package org.uavc.internal.convex;

import org.uavc.internal.formula.Elementary;

/** A smooth function of one number. */
final class ElementaryAtom extends PointwiseAtom {
  private final Elementary function;

  ElementaryAtom(Elementary function) {
    this.function = function;
  }

  @Override
  double value(double[] x) {
    return function.value(x[0]);
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    gradient[0] = function.slope(x[0]);
    hessian[0] = function.curvature(x[0]);
  }

  @Override
  double edge(int argument, double x) {
    return function.edge();
  }

  @Override
  double pole() {
    return Double.isFinite(function.edge()) ? function.edge() : Double.NaN;
  }
}
