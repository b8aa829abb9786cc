package org.uavc.internal.convex;

/**
 * θ = atan(|z|/r), with r the length of (x, y). Straight overhead θ has a peak without a
 * derivative, so there the derivatives are those of a rounded peak.
 */
final class ElevationAtom extends PointwiseAtom {
  /** The radius of the rounded peak, as a part of the height. */
  private static final double ROUNDING = 0.01;

  @Override
  double value(double[] x) {
    return Math.atan2(Math.abs(x[2]), Math.sqrt(x[0] * x[0] + x[1] * x[1]));
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    double z = Math.abs(x[2]);
    double sign = x[2] < 0 ? -1 : 1;
    double r = Math.max(Math.sqrt(x[0] * x[0] + x[1] * x[1]), ROUNDING * z);
    double squared = r * r + z * z;
    double byR = -z / squared;
    double byRr = 2 * r * z / (squared * squared);
    double byRz = sign * (z * z - r * r) / (squared * squared);
    gradient[2] = sign * r / squared;
    hessian[8] = -byRr;
    for (int i = 0; i < 2; i++) {
      gradient[i] = byR * x[i] / r;
      hessian[3 * i + 2] = byRz * x[i] / r;
      hessian[6 + i] = hessian[3 * i + 2];
      for (int j = 0; j < 2; j++) {
        double along = x[i] * x[j] / (r * r);
        hessian[3 * i + j] = byRr * along + byR * ((i == j ? 1 : 0) - along) / r;
      }
    }
  }

  @Override
  public Interval interval(Interval[] x) {
    return new Interval(0, Math.PI / 2);
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.NEITHER;
  }
}
