package org.uavc.internal.lowering;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.convex.Convexifier;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Window;
import org.uavc.ir.Affine;

/**
 * A comparison of two formulas: the model from above of the side that must be small stays under the
 * model from below of the other. An equality is both. Room is a part of the comparison's size in
 * the slot, as the verifier's allowance is.
 *
 * @param ruler the iterate whose sizes measure the room; null for each iterate's own
 */
record ComparisonLowering(Model model, Constraint.Comparison line, @Nullable Iterate ruler)
    implements Lowering {

  /** The violation that stands for a formula without a value. */
  private static final double UNDEFINED = 100;

  /** With this part of its size to spare, a limit is far. */
  private static final double FAR = 0.7;

  /** A summand that is a variable counts as at least this part of its range's larger end. */
  private static final double LEAST_OF_RANGE = 1e-6;

  @Override
  public Traits traits() {
    boolean binds = line.relation() == Relation.EQUAL || model.presolved().defines(line);
    boolean affine = model.atoms().isAffine(line.left()) && model.atoms().isAffine(line.right());
    // A far limit stays out of a step if its model would need rows of its own.
    Traits traits =
        Traits.relative("formula", weight(), binds || affine ? Double.POSITIVE_INFINITY : FAR);
    return binds ? traits.withoutMargin() : traits;
  }

  private double weight() {
    return line.isPerSlot() ? 1 : model.mission().slots();
  }

  @Override
  public Lowering measuredBy(Iterate other) {
    return new ComparisonLowering(model, line, other);
  }

  @Override
  public void limits(Iterate at, Limits out) {
    if (model.ranges().imply(line) || isClear(at, out)) {
      return;
    }
    double[] sizes = sizes(at, summand -> peak(at, summand));
    Iterate base = Objects.requireNonNullElse(ruler, at);
    // A row in units of a summand that has vanished would leave it no way back.
    double[] units =
        sizes(base, summand -> Math.max(peak(base, summand), base.extents().size(summand)));
    if (line.relation() != Relation.AT_LEAST) {
      limits(at, out, line.left(), line.right(), sizes, units);
    }
    if (line.relation() != Relation.AT_MOST) {
      limits(at, out, line.right(), line.left(), sizes, units);
    }
  }

  /**
   * Returns whether it holds, and only broken limits are asked for. Its units then need not be
   * found.
   */
  private boolean isClear(Iterate at, Limits out) {
    Window samples = at.samples(line);
    double[] left = at.values(line.left());
    double[] right = at.values(line.right());
    for (int n = samples.first(); n < samples.last(); n++) {
      double excess = left[left.length == 1 ? 0 : n] - right[right.length == 1 ? 0 : n];
      if (out.lookahead(n) > 0
          || !(excess == 0
              || (excess < 0
                  ? line.relation() == Relation.AT_MOST
                  : excess > 0 && line.relation() == Relation.AT_LEAST))) {
        return false;
      }
    }
    return true;
  }

  private void limits(
      Iterate at, Limits out, Formula small, Formula large, double[] sizes, double[] units) {
    Window samples = at.samples(line);
    double[] smalls = at.values(small);
    double[] larges = at.values(large);
    for (int n = samples.first(); n < samples.last(); n++) {
      if (model.ranges().imply(line, n)) {
        continue;
      }
      int slot = n;
      double gap = larges[larges.length == 1 ? 0 : n] - smalls[smalls.length == 1 ? 0 : n];
      if (Double.isNaN(gap)) {
        out.add(n, -UNDEFINED, (step, give) -> {});
        continue;
      }
      double size = units[n] > 0 ? units[n] : sizes[n];
      double room = size > 0 ? gap / size : 0;
      out.add(
          n,
          gap < -RELATIVE_TOLERANCE * sizes[n]
              ? Math.min(room, -2 * RELATIVE_TOLERANCE)
              : Math.max(room, -RELATIVE_TOLERANCE),
          (step, give) -> {
            Convexifier formulas =
                line.relation() == Relation.EQUAL ? step.equalities() : step.formulas();
            double unit =
                size > 0 ? size : Math.max(formulas.extent(small), formulas.extent(large));
            Affine row =
                line.isPerSlot()
                    ? formulas
                        .compact(large, slot, Side.LOWER)
                        .minus(formulas.compact(small, slot, Side.UPPER))
                    : formulas
                        .model(large, 0, Side.LOWER)
                        .minus(formulas.model(small, 0, Side.UPPER));
            step.builder().nonNegative(give.plus(1 / unit, row).times(weight()));
          });
    }
  }

  /** Returns each slot's largest side or summand, or the lowest of the summands' peaks if more. */
  private double[] sizes(Iterate at, ToDoubleFunction<Formula> peaks) {
    double[] sizes = new double[line.samples().last()];
    raise(sizes, at.values(line.left()));
    raise(sizes, at.values(line.right()));
    double least = Double.POSITIVE_INFINITY;
    for (Formula summand : line.summands()) {
      raise(sizes, at.values(summand));
      double peak = peaks.applyAsDouble(summand);
      least = peak > 0 ? Math.min(least, peak) : least;
    }
    raise(sizes, new double[] {Double.isFinite(least) ? least : 0});
    return sizes;
  }

  private static void raise(double[] sizes, double[] values) {
    int end = values.length == 1 ? sizes.length : Math.min(sizes.length, values.length);
    for (int n = 0; n < end; n++) {
      double size = Math.abs(values[values.length == 1 ? 0 : n]);
      sizes[n] = size > sizes[n] ? size : sizes[n];
    }
  }

  private static double peak(Iterate at, Formula summand) {
    double peak =
        summand.variable().isPresent()
            ? LEAST_OF_RANGE * at.mission().variables().get(summand.variable().getAsInt()).largest()
            : 0;
    for (double value : at.formulas().inSlots(summand)) {
      peak = Math.abs(value) > peak ? Math.abs(value) : peak;
    }
    return peak;
  }
}
