package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** The greatest or the least value over the slots. Its models are those of {@link ExtremeAtom}. */
record ExtremeInTimeAtom(boolean greatest) implements Atom {
  @Override
  public double[] values(Formula formula, Evaluation at) {
    double[] values = at.inSlots(formula.argument(0));
    return new double[] {values[ExtremeAtom.leader(values, greatest)]};
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    Formula series = formula.argument(0);
    return ExtremeAtom.model(
        out.at().inSlots(series),
        n -> out.argument(formula, 0, n, side),
        greatest,
        side,
        formula,
        out);
  }

  @Override
  public Treatment treatment(Side side) {
    return ExtremeAtom.treatment(greatest, side);
  }

  @Override
  public double size(Formula formula, Evaluation at) {
    return Math.max(Atom.super.size(formula, at), Tuning.LEAST_UNIT * at.size(formula.argument(0)));
  }

  @Override
  public Interval interval(Interval[] x) {
    return x[0];
  }

  @Override
  public Interval[] preimage(Interval result, Interval[] x) {
    return new Interval[] {ExtremeAtom.branch(result, greatest)};
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.RISING;
  }

  @Override
  public double valueIn(int slot, Formula formula, Known known, PlanValues plan) {
    throw new IllegalArgumentException("it needs all slots at once");
  }
}
