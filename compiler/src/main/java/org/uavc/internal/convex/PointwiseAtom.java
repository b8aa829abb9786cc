package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** An operation that works slot by slot. Unless it knows better, its model is a {@link Term}. */
abstract class PointwiseAtom implements Atom, SweepRule {
  abstract double value(double[] x);

  /**
   * Fills in the first derivatives, and the second ones row by row if there is room. Both arrive as
   * zeros.
   */
  abstract void differentiate(double[] x, double[] gradient, double[] hessian);

  /** Returns whether it has second derivatives, so that a {@link Term} may take it in. */
  boolean isSmooth() {
    return !isFlat();
  }

  /**
   * Returns whether its model is its tangent in all that it reads, however many operations lie
   * between.
   */
  boolean isFlat() {
    return false;
  }

  /** Returns the value that an argument, now at x, must not reach; infinite if there is none. */
  double edge(int argument, double x) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns the value of its last argument at which it has a pole; NaN if there is none. */
  double pole() {
    return Double.NaN;
  }

  /** Fills in its value in each slot, from arguments that have one for each. */
  void fill(double[][] arguments, double[] values) {
    double[] x = new double[arguments.length];
    for (int n = 0; n < values.length; n++) {
      for (int i = 0; i < x.length; i++) {
        x[i] = arguments[i][n];
      }
      values[n] = value(x);
    }
  }

  @Override
  public void forward(double[][] x, double[] values, PlanValues plan) {
    fill(x, values);
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    double[] own = new double[x.length];
    double[] gradient = new double[x.length];
    double[] hessian =
        new double[isSmooth() || x.length <= Tuning.MOST_INPUTS ? x.length * x.length : 0];
    for (int n = 0; n < adjoint.length; n++) {
      if (adjoint[n] != 0) {
        for (int i = 0; i < own.length; i++) {
          own[i] = x[i][n];
          gradient[i] = 0;
        }
        differentiate(own, gradient, hessian);
        for (int i = 0; i < own.length; i++) {
          into[i][n] += adjoint[n] * gradient[i];
        }
      }
    }
  }

  @Override
  public double[] values(Formula formula, Evaluation at) {
    double[] values = new double[at.length(formula)];
    double[][] arguments = new double[formula.arguments().size()][];
    for (int i = 0; i < arguments.length; i++) {
      Formula argument = formula.argument(i);
      arguments[i] =
          spread(isSmooth() ? at.withOverflow(argument) : at.of(argument), values.length);
    }
    fill(arguments, values);
    if (!Double.isNaN(pole())) {
      at.clearAtPole(values, formula.argument(arguments.length - 1), pole());
    }
    return values;
  }

  /** Returns values for at least so many slots. The last one stands in those that lack one. */
  static double[] spread(double[] values, int slots) {
    if (values.length >= slots) {
      return values;
    }
    double[] spread = Arrays.copyOf(values, slots);
    Arrays.fill(spread, values.length, slots, values[values.length - 1]);
    return spread;
  }

  @Override
  public double[] slopes(Formula formula, int slot, Evaluation at) {
    double[] x = new double[formula.arguments().size()];
    Arrays.setAll(x, i -> at.of(formula.argument(i), slot));
    double[] gradient = new double[x.length];
    differentiate(x, gradient, new double[x.length > Tuning.MOST_INPUTS ? 0 : x.length * x.length]);
    return gradient;
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    return isFlat() ? out.tangent(formula, slot, side) : out.term(formula, slot).model(side);
  }

  @Override
  public Treatment treatment(Side side) {
    return isFlat() ? Treatment.LINEARISED : Treatment.QUADRATIC;
  }

  @Override
  public Set<Side> sides(int argument, Side side) {
    return EnumSet.allOf(Side.class);
  }

  @Override
  public double valueIn(int slot, Formula formula, Known known, PlanValues plan) {
    double[] x = new double[formula.arguments().size()];
    Arrays.setAll(x, i -> known.of(formula.argument(i), slot));
    return value(x);
  }
}
