package org.uavc.internal.convex;

import java.util.Arrays;
import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/** The greatest or the least value over the slots. Its models are those of {@link ExtremeAtom}. */
record ExtremeInTimeAtom(boolean greatest) implements PickingAtom {

  @Override
  public void forward(double[][] x, double[] values, PlanValues plan) {
    Arrays.fill(values, x[0][leader(x, plan)]);
  }

  @Override
  public void backward(double[][] x, double[] adjoint, double[][] into, PlanValues plan) {
    into[0][leader(x, plan)] += OverSlotsAtom.total(adjoint);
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
  public Interval[] preimage(Interval result, Interval[] x) {
    return new Interval[] {ExtremeAtom.branch(result, greatest)};
  }

  private int leader(double[][] x, PlanValues plan) {
    return ExtremeAtom.leader(Arrays.copyOf(x[0], plan.slots()), greatest);
  }
}
