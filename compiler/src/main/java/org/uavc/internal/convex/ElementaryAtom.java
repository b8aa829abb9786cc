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
    return function.top() - x < x - function.edge() ? function.top() : function.edge();
  }

  @Override
  double pole() {
    return Double.isFinite(function.edge()) && !Double.isFinite(function.value(function.edge()))
        ? function.edge()
        : Double.NaN;
  }

  @Override
  public Interval interval(Interval[] x) {
    return sign() != 0
        ? domain(x).map(this::rising).times(sign())
        : function == Elementary.TAN ? Interval.ALL : new Interval(-1, 1);
  }

  @Override
  public Interval[] preimage(Interval result, Interval[] x) {
    return sign() != 0
        ? new Interval[] {domain(x).preimage(this::rising, result.times(sign()))}
        : x;
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return sign() == 0 ? Monotonicity.NEITHER : Monotonicity.ofSlope(Interval.of(sign()));
  }

  private Interval domain(Interval[] x) {
    return x[0].meet(new Interval(function.edge(), function.top()));
  }

  /** Those that do not rise swing between −1 and 1. */
  private double rising(double x) {
    return sign() * function.value(x);
  }

  /** Returns 1 if it rises, −1 if it falls, and 0 if it repeats itself. */
  private int sign() {
    return switch (function) {
      case EXP, LN, LOG2, LOG10, ATAN, ASIN, TANH, ERF, LAMBERT_W, CAPACITY -> 1;
      case ACOS, Q_FUNCTION, Q_INVERSE -> -1;
      case SIN, COS, TAN -> 0;
    };
  }
}
