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
      double lowered = exponent == 2 ? 1 : power(x[0], exponent - 2);
      gradient[0] = exponent * lowered * x[0];
      hessian[0] = exponent * (exponent - 1) * lowered;
    }
  }

  @Override
  double edge(int argument, double x) {
    return exponent < 0 || !isWhole() ? 0 : Double.NEGATIVE_INFINITY;
  }

  @Override
  double pole() {
    return exponent < 0 ? 0 : Double.NaN;
  }

  private static double power(double x, double exponent) {
    return exponent == 2 ? x * x : exponent == 0.5 ? Math.sqrt(x) : Math.pow(x, exponent);
  }

  @Override
  public Interval interval(Interval[] x) {
    Interval image = base(x[0]).map(this::rising);
    return exponent == 0 ? Interval.of(1) : exponent < 0 ? image.inverse() : image;
  }

  @Override
  public Interval[] preimage(Interval result, Interval[] x) {
    if (exponent == 0) {
      return x;
    }
    Interval base =
        base(x[0])
            .preimage(this::rising, exponent < 0 ? result.meet(interval(x)).inverse() : result);
    return new Interval[] {isEven() && x[0].low() < 0 ? base.hull(base.times(-1)) : base};
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    Interval base = isWhole() ? x[0] : Interval.NOT_NEGATIVE;
    boolean crossesPole = exponent < 0 && base.low() < 0 && base.high() > 0;
    Interval sign = isEven() ? base : Interval.of(1);
    return crossesPole ? Monotonicity.NEITHER : Monotonicity.ofSlope(sign.times(exponent));
  }

  /**
   * Returns where {@link #rising} is taken: at the size for an even power, and within its domain.
   */
  private Interval base(Interval x) {
    return isEven() ? x.abs() : isWhole() ? x : x.meet(Interval.NOT_NEGATIVE);
  }

  private double rising(double x) {
    return power(x, Math.abs(exponent));
  }

  private boolean isWhole() {
    return exponent == Math.rint(exponent);
  }

  private boolean isEven() {
    return exponent % 2 == 0;
  }
}
