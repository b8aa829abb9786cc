package org.uavc.internal.convex;

/** x/y. */
final class QuotientAtom extends PointwiseAtom {
  @Override
  double value(double[] x) {
    return x[0] / x[1];
  }

  @Override
  void fill(double[][] arguments, double[] values) {
    double[] x = arguments[0];
    double[] y = arguments[1];
    for (int n = 0; n < values.length; n++) {
      values[n] = x[n] / y[n];
    }
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    double inverse = 1 / x[1];
    gradient[0] = inverse;
    gradient[1] = -x[0] * inverse * inverse;
    hessian[1] = -inverse * inverse;
    hessian[2] = hessian[1];
    hessian[3] = -2 * gradient[1] * inverse;
  }

  @Override
  double edge(int argument, double x) {
    return argument == 1 ? 0 : Double.NEGATIVE_INFINITY;
  }

  @Override
  double pole() {
    return 0;
  }

  @Override
  public Interval interval(Interval[] x) {
    return x[0].times(x[1].inverse());
  }

  @Override
  public Interval[] preimage(Interval result, Interval[] x) {
    return new Interval[] {result.times(x[1]), ProductAtom.factor(x[0], result)};
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    Monotonicity inDividend = Monotonicity.ofSlope(x[1]);
    return argument == 0 || inDividend == Monotonicity.NEITHER
        ? inDividend
        : Monotonicity.ofSlope(x[0].times(-1));
  }
}
