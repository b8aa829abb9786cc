package org.uavc.internal.convex;

/** x to a constant power. */
final class PowerAtom extends PointwiseAtom {
  private final double exponent;

  PowerAtom(double exponent) {
    this.exponent = exponent;
  }

  @Override
  double value(double[] x) {
    return Double.isNaN(x[0]) ? x[0] : power(x[0], exponent);
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    if (exponent != 0) {
      double lowered = power(x[0], exponent - 2);
      gradient[0] = exponent * lowered * x[0];
      hessian[0] = exponent * (exponent - 1) * lowered;
    }
  }

  @Override
  double edge(int argument, double x) {
    return exponent < 0 || exponent != Math.rint(exponent) ? 0 : Double.NEGATIVE_INFINITY;
  }

  @Override
  double pole() {
    return exponent < 0 ? 0 : Double.NaN;
  }

  private static double power(double x, double exponent) {
    return exponent == 2 ? x * x : exponent == 0.5 ? Math.sqrt(x) : Math.pow(x, exponent);
  }
}
