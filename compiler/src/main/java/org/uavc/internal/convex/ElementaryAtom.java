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

  @Override
  public Interval interval(Interval[] x) {
    return rises() ? domain(x).map(function::value) : new Interval(-1, 1);
  }

  @Override
  public Interval[] preimage(Interval result, Interval[] x) {
    return rises() ? new Interval[] {domain(x).preimage(function::value, result)} : x;
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return rises() ? Monotonicity.RISING : Monotonicity.NEITHER;
  }

  private Interval domain(Interval[] x) {
    return x[0].meet(new Interval(function.edge(), Double.POSITIVE_INFINITY));
  }

  /** Those that do not rise swing between −1 and 1. */
  private boolean rises() {
    return switch (function) {
      case EXP, LN, LOG2, LOG10, ATAN, CAPACITY -> true;
      case SIN, COS -> false;
    };
  }
}
