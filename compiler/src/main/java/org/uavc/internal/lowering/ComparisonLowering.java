package org.uavc.internal.lowering;

import org.uavc.internal.convex.Convexifier;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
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
 */
record ComparisonLowering(Model model, Constraint.Comparison line) implements Lowering {
  /** Beyond this part of its size, a violation is also counted in orders of magnitude. */
  private static final double GROSS = 0.5;

  /** The violation that stands for a formula without a value. */
  private static final double UNDEFINED = 100;

  /** A summand that is a variable counts as at least this part of its range's larger end. */
  private static final double LEAST_OF_RANGE = 1e-6;

  @Override
  public Traits traits() {
    Traits traits =
        Traits.relative(
            "formula", line.isPerSlot() ? 1 : model.mission().slots(), Double.POSITIVE_INFINITY);
    return line.relation() == Relation.EQUAL ? traits.withoutMargin() : traits;
  }

  @Override
  public void limits(Iterate at, Limits out) {
    double[] sizes = sizes(at);
    if (line.relation() != Relation.AT_LEAST) {
      limits(at, out, line.left(), line.right(), sizes);
    }
    if (line.relation() != Relation.AT_MOST) {
      limits(at, out, line.right(), line.left(), sizes);
    }
  }

  private void limits(Iterate at, Limits out, Formula small, Formula large, double[] sizes) {
    Window samples = at.samples(line);
    for (int n = samples.first(); n < samples.last(); n++) {
      int slot = n;
      double gap = at.formulas().of(large, n) - at.formulas().of(small, n);
      if (Double.isNaN(gap)) {
        out.add(n, -UNDEFINED, (step, give) -> {});
        continue;
      }
      double size = sizes[n];
      double room = room(gap, size);
      out.add(
          n,
          room,
          (step, give) -> {
            Convexifier formulas = step.formulas();
            double unit =
                room != 0
                    ? gap / room
                    : size > 0 ? size : Math.max(formulas.extent(small), formulas.extent(large));
            Affine row =
                line.isPerSlot()
                    ? formulas
                        .compact(large, slot, Side.LOWER)
                        .minus(formulas.compact(small, slot, Side.UPPER))
                    : formulas
                        .model(large, 0, Side.LOWER)
                        .minus(formulas.model(small, 0, Side.UPPER));
            step.builder().nonNegative(give.plus(1 / unit, row).times(traits().weight()));
          });
    }
  }

  /** A side that is a million times its limit must look worse than one that is a thousand times. */
  private double room(double gap, double size) {
    double room = size > 0 ? gap / size : 0;
    return room < -GROSS && limit() != 0 ? room - Math.max(0, Math.log(-gap / limit())) : room;
  }

  /** Returns the size of the side that is constant, or 0. */
  private double limit() {
    Formula limit = line.right().isConstant() ? line.right() : line.left();
    return limit.isConstant() ? Math.abs(limit.constant()) : 0;
  }

  /** Returns each slot's largest side or summand, or the lowest of the summands' peaks if more. */
  private double[] sizes(Iterate at) {
    double[] sizes = new double[line.samples().last()];
    raise(sizes, at.values(line.left()));
    raise(sizes, at.values(line.right()));
    double least = Double.POSITIVE_INFINITY;
    for (Formula summand : line.summands()) {
      raise(sizes, at.values(summand));
      double peak = peak(at, summand);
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
        summand.operation() instanceof Operation.Read read
                && read.quantity() instanceof PlanQuantity.Unknown unknown
            ? LEAST_OF_RANGE * at.mission().variables().get(unknown.variable()).largest()
            : 0;
    for (double value : at.formulas().inSlots(summand)) {
      peak = Math.abs(value) > peak ? Math.abs(value) : peak;
    }
    return peak;
  }
}
