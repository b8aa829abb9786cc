package org.uavc.internal.convex;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;

/**
 * Σ w·a·b. A long one is modelled by its tangent, since its curvature would cost its length cubed.
 */
final class DotAtom extends PointwiseAtom {
  private final double[] weights;

  DotAtom(Operation.Dot dot) {
    weights = Doubles.toArray(dot.weights());
  }

  @Override
  double value(double[] x) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * x[2 * i] * x[2 * i + 1];
    }
    return sum;
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    for (int i = 0; i < x.length; i++) {
      // The other factor of a pair is its neighbour.
      gradient[i] = weights[i / 2] * x[i ^ 1];
      if (hessian.length > 0) {
        hessian[i * x.length + (i ^ 1)] = weights[i / 2];
      }
    }
  }

  @Override
  void fill(double[][] arguments, double[] values) {
    Arrays.fill(values, 0);
    for (int i = 0; i < weights.length; i++) {
      addProduct(values, weights[i], arguments[2 * i], arguments[2 * i + 1]);
    }
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    for (int i = 0; i < x.length; i++) {
      addProduct(into[i], weights[i / 2], adjoint, x[i ^ 1]);
    }
  }

  @Override
  boolean isFlat() {
    return 2 * weights.length > Tuning.MOST_INPUTS;
  }

  @Override
  public double size(Formula formula, Evaluation at) {
    double size = 0;
    for (int i = 0; i < weights.length; i++) {
      size +=
          Math.abs(weights[i])
              * at.size(formula.argument(2 * i))
              * at.size(formula.argument(2 * i + 1));
    }
    return size;
  }

  @Override
  public Interval interval(Interval[] x) {
    return IntStream.range(0, weights.length)
        .mapToObj(i -> x[2 * i].times(x[2 * i + 1]).times(weights[i]))
        .reduce(Interval::plus)
        .orElseThrow();
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.ofSlope(x[argument ^ 1].times(weights[argument / 2]));
  }

  private static void addProduct(double[] sums, double weight, double[] a, double[] b) {
    for (int n = 0; n < sums.length; n++) {
      sums[n] += weight * a[n] * b[n];
    }
  }
}
