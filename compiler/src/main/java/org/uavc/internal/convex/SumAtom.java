package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.ir.Affine;

/** A weighted sum. Its model is the sum of its arguments' models, each from its own side. */
final class SumAtom extends PointwiseAtom {
  private final double offset;
  private final double[] weights;

  SumAtom(Operation.Sum sum) {
    offset = sum.offset();
    weights = new double[sum.weights().size()];
    Arrays.setAll(weights, sum.weights()::get);
  }

  @Override
  double value(double[] x) {
    double sum = offset;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * x[i];
    }
    return sum;
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    System.arraycopy(weights, 0, gradient, 0, weights.length);
  }

  @Override
  void fill(double[][] arguments, double[] values) {
    Arrays.fill(values, offset);
    for (int i = 0; i < weights.length; i++) {
      double[] term = arguments[i];
      for (int n = 0; n < values.length; n++) {
        values[n] += weights[i] * term[n];
      }
    }
  }

  /** Returns the sum of its terms' sizes in each slot. */
  double[] magnitudes(Formula formula, Evaluation at) {
    double[] sums = new double[at.length(formula)];
    Arrays.fill(sums, Math.abs(offset));
    for (int i = 0; i < weights.length; i++) {
      double[] term = spread(at.of(formula.argument(i)), sums.length);
      for (int n = 0; n < sums.length; n++) {
        sums[n] += Math.abs(weights[i] * term[n]);
      }
    }
    return sums;
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    Affine.Sum sum = new Affine.Sum();
    sum.add(offset);
    for (int i = 0; i < weights.length; i++) {
      sum.add(weights[i], out.argument(formula, i, slot, side.through(weights[i])));
    }
    return sum.total();
  }

  @Override
  public Treatment treatment(Side side) {
    return Treatment.LINEAR;
  }

  @Override
  public Set<Side> sides(int argument, Side side) {
    return EnumSet.of(side.through(weights[argument]));
  }

  @Override
  public double size(Formula formula, Evaluation at) {
    double size = 0;
    for (int i = 0; i < weights.length; i++) {
      size += Math.abs(weights[i]) * at.size(formula.argument(i));
    }
    return size;
  }

  @Override
  public Interval interval(Interval[] x) {
    return partialSums(x)[x.length];
  }

  @Override
  public Interval[] preimage(Interval result, Interval[] x) {
    Interval[] before = partialSums(x);
    Interval[] terms = new Interval[x.length];
    Interval left = result;
    for (int i = x.length - 1; i >= 0; i--) {
      terms[i] = weights[i] == 0 ? x[i] : left.plus(before[i].times(-1)).times(1 / weights[i]);
      left = left.plus(x[i].times(-weights[i]));
    }
    return terms;
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.ofSlope(Interval.of(weights[argument]));
  }

  private Interval[] partialSums(Interval[] x) {
    Interval[] sums = new Interval[x.length + 1];
    sums[0] = Interval.of(offset);
    for (int i = 0; i < x.length; i++) {
      sums[i + 1] = sums[i].plus(x[i].times(weights[i]));
    }
    return sums;
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    for (int i = 0; i < weights.length; i++) {
      double weight = weights[i];
      double[] own = into[i];
      for (int n = 0; n < adjoint.length; n++) {
        own[n] += weight * adjoint[n];
      }
    }
  }
}
