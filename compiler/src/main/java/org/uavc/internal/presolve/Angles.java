package org.uavc.internal.presolve;

import com.google.common.collect.Lists;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.formula.Elementary;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;

/**
 * The variables that only sines and cosines read, and whose ranges span a full turn. They have no
 * ends: a value past one is worth the same a turn back, so no end may trap a descent.
 */
public final class Angles {
  private static final double TURN = 2 * Math.PI;

  private final BitSet variables = new BitSet();

  /** The order has each formula under the roots after its arguments. */
  Angles(List<Formula> roots, List<Formula> order, Ranges ranges) {
    Set<Formula> measured = new HashSet<>(roots);
    for (Formula part : Lists.reverse(order)) {
      for (int i = 0; i < part.arguments().size(); i++) {
        if (!hidesTurns(part, i, measured.contains(part))) {
          measured.add(part.argument(i));
        }
      }
      part.variable().stream()
          .filter(v -> !measured.contains(part) && ranges.of(v).width() >= TURN * (1 - 1e-12))
          .forEach(variables::set);
    }
  }

  public boolean has(int variable) {
    return variables.get(variable);
  }

  /** Returns the change in each that counts as large. They come in arrays, which move as one. */
  public double unit() {
    return Math.sqrt(variables.cardinality());
  }

  /**
   * Returns a variable's value within its range: whole turns away for an angle, or else the
   * nearest.
   */
  public double within(int variable, Interval range, double value) {
    boolean turned = has(variable) && range.clamp(value) != value;
    return range.clamp(turned ? value - TURN * Math.floor((value - range.low()) / TURN) : value);
  }

  private static boolean hidesTurns(Formula part, int argument, boolean measured) {
    return part.operation() instanceof Operation.Sum sum
        ? !measured && sum.weights().get(argument) % 1 == 0
        : part.operation() instanceof Operation.Apply apply
            && (apply.function() == Elementary.SIN || apply.function() == Elementary.COS);
  }
}
