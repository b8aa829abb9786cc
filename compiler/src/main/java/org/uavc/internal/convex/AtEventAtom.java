package org.uavc.internal.convex;

import java.util.Arrays;
import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/**
 * The value at a state that the plan chooses. While events are relaxed it lies on the straight line
 * between two states.
 *
 * @param last the index of the series' last value
 */
record AtEventAtom(int last) implements PickingAtom {
  @Override
  public void forward(double[][] x, double[] values, PlanValues plan) {
    int n = before(x[1][0]);
    double part = part(x[1][0]);
    Arrays.fill(values, part == 0 ? x[0][n] : (1 - part) * x[0][n] + part * x[0][n + 1]);
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    int n = before(x[1][0]);
    double part = part(x[1][0]);
    double total = OverSlotsAtom.total(adjoint);
    into[0][n] += (1 - part) * total;
    into[0][Math.min(last, n + 1)] += part * total;
    into[1][0] += slope(x[0], n) * total;
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    double state = out.at().of(formula.argument(1), 0);
    int n = before(state);
    double part = part(state);
    double slope = slope(out.at().of(formula.argument(0)), n);
    Affine.Sum sum = new Affine.Sum();
    sum.add(1 - part, out.argument(formula, 0, n, side));
    if (part > 0) {
      sum.add(part, out.argument(formula, 0, n + 1, side));
    }
    sum.add(slope, out.argument(formula, 1, 0, side.through(slope)).plus(-state));
    return sum.total();
  }

  @Override
  public double[] slopes(Formula formula, int slot, Evaluation at) {
    return new double[] {
      1, slope(at.of(formula.argument(0)), before(at.of(formula.argument(1), 0)))
    };
  }

  @Override
  public Treatment treatment(Side side) {
    return Treatment.LINEARISED;
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return argument == 0 ? Monotonicity.RISING : Monotonicity.NEITHER;
  }

  private int before(double state) {
    return (int) Math.max(0, Math.min(last, state + Tuning.CANCELLED));
  }

  private double part(double state) {
    double part = Math.min(last, state) - before(state);
    return part > Tuning.CANCELLED ? part : 0;
  }

  private double slope(double[] series, int n) {
    double rise = series[Math.min(last, n + 1)] - series[Math.max(0, Math.min(last - 1, n))];
    return Double.isFinite(rise) ? rise : 0;
  }
}
