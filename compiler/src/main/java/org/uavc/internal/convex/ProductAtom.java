package org.uavc.internal.convex;

/** x·y. */
final class ProductAtom extends PointwiseAtom {
  @Override
  double value(double[] x) {
    return x[0] * x[1];
  }

  @Override
  void fill(double[][] arguments, double[] values) {
    double[] x = arguments[0];
    double[] y = arguments[1];
    for (int n = 0; n < values.length; n++) {
      values[n] = x[n] * y[n];
    }
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    gradient[0] = x[1];
    gradient[1] = x[0];
    hessian[1] = 1;
    hessian[2] = 1;
  }

  @Override
  public Interval interval(Interval[] x) {
    return x[0].times(x[1]);
  }

  @Override
  public Interval[] preimage(Interval result, Interval[] x) {
    return new Interval[] {factor(result, x[1]), factor(result, x[0])};
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.ofSlope(x[1 - argument]);
  }

  /**
   * Returns what one factor must lie in. If the other and the product may both be 0, it is free.
   */
  static Interval factor(Interval product, Interval other) {
    return product.abs().low() == 0 && other.abs().low() == 0
        ? Interval.ALL
        : product.times(other.inverse());
  }
}
