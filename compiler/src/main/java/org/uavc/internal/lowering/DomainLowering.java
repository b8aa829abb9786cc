package org.uavc.internal.lowering;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.ir.Affine;

/**
 * For an iterate at which a formula has no value: a gain for moving the argument at fault into its
 * function's domain, in every slot where it is outside or near the edge.
 */
final class DomainLowering {
  /** The argument aims this part of its size past the edge. */
  private static final double DEPTH = 0.1;

  private DomainLowering() {}

  static Affine gain(ConvexStep step, Formula term) {
    if (term.arguments().isEmpty()) {
      return Affine.ZERO;
    }
    // A quotient fails by its divisor, and every other operation by its only argument.
    Formula argument = term.argument(term.arguments().size() - 1);
    double edge = term.operation() instanceof Operation.Apply apply ? apply.function().edge() : 0;
    double[] values = step.at().formulas().inSlots(argument);
    Side side = Side.LOWER;
    if (term.operation() instanceof Operation.Apply apply
        && Doubles.max(values) >= apply.function().top()) {
      side = Side.UPPER;
      edge = apply.function().top();
    }
    if (Double.isInfinite(edge) || Arrays.stream(values).anyMatch(Double::isNaN)) {
      return Affine.ZERO;
    }
    step.builder().block("domain", ConvexStep.origin(term.span()));
    double unit = step.formulas().extent(argument);
    Affine.Sum gain = new Affine.Sum();
    for (int n = 0; n < values.length; n++) {
      Affine room =
          step.formulas()
              .model(argument, n, side)
              .plus(-edge)
              .times(side.sign() / unit)
              .plus(-DEPTH);
      Affine shortfall = step.variable("slack", Math.max(0, -step.now(room)));
      step.builder().nonNegative(shortfall);
      step.builder().nonNegative(room.plus(shortfall));
      gain.add(-(double) step.at().mission().slots() / values.length, shortfall);
    }
    return gain.total();
  }
}
