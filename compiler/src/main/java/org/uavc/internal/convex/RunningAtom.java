package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/**
 * δ times the sum up to and with each slot. Each slot gets one variable for the change in the sum,
 * tied to the slot before, so that the program stays banded. A free δ enters by its tangent.
 */
record RunningAtom(int slots, Interval slotLength) implements OverSlotsAtom {

  @Override
  public void forward(double[][] x, double[] values, PlanValues plan) {
    double sum = 0;
    for (int n = 0; n < slots; n++) {
      sum += x[0][n];
      values[n] = sum * plan.slot();
    }
    values[slots] = values[slots - 1];
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    double later = 0;
    for (int n = slots - 1; n >= 0; n--) {
      later += adjoint[n];
      into[0][n] += later * plan.slot();
    }
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    Formula term = formula.argument(0);
    double[] totals = out.at().of(formula);
    double unit = out.extent(term);
    Affine before = Affine.ZERO;
    Affine[] models = out.models(formula, side);
    for (int n = 0; n < totals.length; n++) {
      Affine added = out.argument(formula, 0, n, side).plus(-out.at().of(term, n));
      Affine change = out.step().variable("running", 0);
      out.builder().nonNegative(before.plus(1 / unit, added).minus(change).times(side.sign()));
      models[n] = out.step().stretch().times(totals[n]).plus(unit * out.at().plan().slot(), change);
      before = change;
    }
    return models[slot];
  }

  @Override
  public Treatment treatment(Side side) {
    return slotLength.width() > 0 ? Treatment.LINEARISED : Treatment.CONE;
  }

  @Override
  public Interval interval(Interval[] x) {
    return x[0].times(new Interval(1, slots)).times(slotLength);
  }

  @Override
  public Interval[] preimage(Interval result, Interval[] x) {
    Interval earlier = x[0].times(new Interval(1.0 - slots, 0));
    return new Interval[] {result.times(slotLength.inverse()).plus(earlier)};
  }

  @Override
  public double[] slopes(Formula formula, int slot, Evaluation at) {
    return new double[] {(slot + 1) * at.plan().slot()};
  }

  @Override
  public double valueIn(int slot, Formula formula, Known known, PlanValues plan) {
    return (slot > 0 ? known.of(formula, slot - 1) : 0)
        + plan.slot() * known.of(formula.argument(0), slot);
  }
}
