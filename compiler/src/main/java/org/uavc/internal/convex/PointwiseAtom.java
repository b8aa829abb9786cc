package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** An operation that works slot by slot. Unless it knows better, its model is a {@link Term}. */
abstract class PointwiseAtom implements Atom {
  abstract double value(double[] x);

  /**
   * Fills in the first derivatives, and the second ones row by row if there is room. Both arrive as
   * zeros.
   */
  abstract void differentiate(double[] x, double[] gradient, double[] hessian);

  /** Returns whether it has second derivatives, so that a {@link Term} may take it in. */
  boolean isSmooth() {
    return true;
  }

  /** Returns the value that an argument, now at x, must not reach; infinite if there is none. */
  double edge(int argument, double x) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns the value of its last argument at which it has a pole; NaN if there is none. */
  double pole() {
    return Double.NaN;
  }

  @Override
  public double[] values(Formula formula, Evaluation at) {
    double[][] arguments = new double[formula.arguments().size()][];
    Arrays.setAll(
        arguments,
        i -> isSmooth() ? at.withOverflow(formula.argument(i)) : at.of(formula.argument(i)));
    double[] values = new double[at.length(formula)];
    double[] x = new double[arguments.length];
    for (int n = 0; n < values.length; n++) {
      for (int i = 0; i < x.length; i++) {
        x[i] = arguments[i][arguments[i].length == 1 ? 0 : n];
      }
      boolean atPole =
          !Double.isNaN(pole()) && at.isAtPole(formula.argument(x.length - 1), n, pole());
      values[n] = atPole ? Double.NaN : value(x);
    }
    return values;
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
    return out.term(formula, slot).model(side);
  }

  @Override
  public Treatment treatment(Side side) {
    return Treatment.QUADRATIC;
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
