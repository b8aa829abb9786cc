package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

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

  /** A factor that the step holds only scales the other's model. */
  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    for (int i = 0; i < 2; i++) {
      if (!out.moves(formula.argument(i))) {
        double factor = out.at().of(formula.argument(i), slot);
        return factor == 0
            ? Affine.ZERO
            : out.argument(formula, 1 - i, slot, side.through(factor)).times(factor);
      }
    }
    return super.model(formula, slot, side, out);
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
