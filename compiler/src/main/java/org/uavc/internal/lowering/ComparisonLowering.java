package org.uavc.internal.lowering;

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
 * model from below of the other. An equality is both. Room is a part of the largest side or
 * summand, as the verifier's tolerance is.
 */
record ComparisonLowering(Model model, Constraint.Comparison line) implements Lowering {
  /** Beyond this part of its size, a violation is also counted in orders of magnitude. */
  private static final double GROSS = 0.5;

  /** The violation that stands for a formula without a value. */
  private static final double UNDEFINED = 100;

  @Override
  public Traits traits() {
    Traits traits =
        Traits.relative(
            "formula", line.isPerSlot() ? 1 : model.mission().slots(), Double.POSITIVE_INFINITY);
    return line.relation() == Relation.EQUAL ? traits.withoutMargin() : traits;
  }

  @Override
  public void limits(Iterate at, Limits out) {
    double size = largest(at, line.left());
    size = Math.max(size, largest(at, line.right()));
    for (Formula summand : line.summands()) {
      size = Math.max(size, largest(at, summand));
    }
    if (line.relation() != Relation.AT_LEAST) {
      limits(at, out, line.left(), line.right(), size);
    }
    if (line.relation() != Relation.AT_MOST) {
      limits(at, out, line.right(), line.left(), size);
    }
  }

  private void limits(Iterate at, Limits out, Formula small, Formula large, double size) {
    Window window = line.isPerSlot() ? line.window() : new Window(0, 1);
    for (int n = window.first(); n < window.last(); n++) {
      int slot = n;
      double gap = at.formulas().of(large, n) - at.formulas().of(small, n);
      if (Double.isNaN(gap)) {
        out.add(n, -UNDEFINED, (step, give) -> {});
        continue;
      }
      double room = room(gap, limit() != 0 ? sizeIn(at, n) : size);
      out.add(
          n,
          room,
          (step, give) -> {
            Convexifier formulas = step.formulas();
            double unit =
                room != 0
                    ? gap / room
                    : limit() != 0
                        ? sizeIn(at, slot)
                        : size > 0
                            ? size
                            : Math.max(formulas.extent(small), formulas.extent(large));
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

  /**
   * Against a constant, a slot is measured by itself: another may be a thousand times the limit.
   */
  private double sizeIn(Iterate at, int slot) {
    double size =
        Math.max(
            Math.abs(at.formulas().of(line.left(), slot)),
            Math.abs(at.formulas().of(line.right(), slot)));
    for (Formula summand : line.summands()) {
      size = Math.max(size, Math.abs(at.formulas().of(summand, slot)));
    }
    return size;
  }

  private static double largest(Iterate at, Formula formula) {
    double largest = 0;
    for (double value : at.values(formula)) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    return largest;
  }
}
