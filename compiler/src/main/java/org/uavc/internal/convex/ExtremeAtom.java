package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Formula;
import org.uavc.ir.Affine;

/**
 * The greatest or the least of the arguments. The least from below, and the greatest from above,
 * are a variable with one row an argument. From the other side they are a choice, and the argument
 * that leads now is a safe bound.
 */
final class ExtremeAtom extends PointwiseAtom {
  private final boolean greatest;

  ExtremeAtom(boolean greatest) {
    this.greatest = greatest;
  }

  /** Returns the index of the greatest or least value, or of one that is undefined. */
  static int leader(double[] x, boolean greatest) {
    int leader = 0;
    for (int i = 1; i < x.length; i++) {
      if (Double.isNaN(x[i]) || (greatest ? x[i] > x[leader] : x[i] < x[leader])) {
        leader = i;
      }
    }
    return leader;
  }

  /** Returns the model of the extreme of some values, given the model of each. */
  static Affine model(
      double[] values,
      IntFunction<Affine> models,
      boolean greatest,
      Side side,
      Formula formula,
      Convexifier out) {
    double unit = out.extent(formula);
    int leader = leader(values, greatest);
    if (treatment(greatest, side) == Treatment.LEADING_BRANCH) {
      return models.apply(leader);
    }
    List<Affine> branches = IntStream.range(0, values.length).mapToObj(models).toList();
    Affine extreme =
        out.step().variable(greatest ? "greatest" : "least", values[leader] / unit).times(unit);
    double weight = side.sign() * out.rowWeight(formula);
    for (int i = 0; i < values.length; i++) {
      // A branch that lies far behind gets a row of its own size.
      double size = Math.max(unit, Math.abs(values[i] - values[leader]));
      out.builder().nonNegative(branches.get(i).minus(extreme).times(weight / size));
    }
    return extreme;
  }

  static Treatment treatment(boolean greatest, Side side) {
    return greatest == (side == Side.UPPER) ? Treatment.CONE : Treatment.LEADING_BRANCH;
  }

  @Override
  double value(double[] x) {
    return x[leader(x, greatest)];
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    gradient[leader(x, greatest)] = 1;
  }

  @Override
  boolean isSmooth() {
    return false;
  }

  @Override
  public Affine model(Formula formula, int slot, Side side, Convexifier out) {
    double[] values = new double[formula.arguments().size()];
    Arrays.setAll(values, i -> out.at().of(formula.argument(i), slot));
    return model(values, i -> out.argument(formula, i, slot, side), greatest, side, formula, out);
  }

  @Override
  public Treatment treatment(Side side) {
    return treatment(greatest, side);
  }

  @Override
  public Set<Side> sides(int argument, Side side) {
    return EnumSet.of(side);
  }

  /** The size is the leader's. Where that is next to nothing, the other branches tell. */
  @Override
  public double size(Formula formula, Evaluation at) {
    double[] sizes = formula.arguments().stream().mapToDouble(at::size).sorted().toArray();
    double[] values =
        formula.arguments().stream().mapToDouble(branch -> at.of(branch, 0)).toArray();
    double own =
        formula.isPerSlot()
            ? super.size(formula, at)
            : at.size(formula.argument(leader(values, greatest)));
    double others =
        Arrays.stream(sizes).filter(size -> size > 1e-9 * sizes[sizes.length - 1]).min().orElse(0);
    return Math.max(own, others);
  }

  @Override
  public Interval interval(Interval[] x) {
    return new Interval(
        value(Arrays.stream(x).mapToDouble(Interval::low).toArray()),
        value(Arrays.stream(x).mapToDouble(Interval::high).toArray()));
  }

  @Override
  public Interval[] preimage(Interval result, Interval[] x) {
    return Collections.nCopies(x.length, branch(result, greatest)).toArray(Interval[]::new);
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.RISING;
  }

  /** Returns what each branch must lie in: only one end of the result bounds them all. */
  static Interval branch(Interval result, boolean greatest) {
    return greatest
        ? new Interval(Double.NEGATIVE_INFINITY, result.high())
        : new Interval(result.low(), Double.POSITIVE_INFINITY);
  }
}
