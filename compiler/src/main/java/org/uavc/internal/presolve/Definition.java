package org.uavc.internal.presolve;

import java.util.List;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Evaluation;
import org.uavc.internal.convex.SlotBySlot;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Window;

/**
 * A variable whose best value follows from everything else: an equality gives it, or all else
 * presses it against its bounds. Slack variables, queues and ages are such. Every iterate has it at
 * that value, so a recurrence holds exactly and no start has to guess it.
 */
public final class Definition {
  private final int variable;
  private final List<VariableBound> bounds;
  private final SlotBySlot recurrence;

  /** The bounds are on one variable, and have one relation. */
  Definition(List<VariableBound> bounds, Atoms atoms) {
    this.bounds = bounds;
    variable = bounds.get(0).variable().variable().orElseThrow();
    recurrence = new SlotBySlot(atoms, bounds.get(0).variable(), formulas());
  }

  public int variable() {
    return variable;
  }

  /** Returns what bounds the variable. */
  public List<Formula> formulas() {
    return bounds.stream().map(VariableBound::formula).toList();
  }

  List<VariableBound> bounds() {
    return bounds;
  }

  /**
   * Returns the variable's values, within its range. It keeps the given one where a bound has none.
   *
   * @param others must not have been asked for anything that reads the variable
   */
  public double[] values(double[] given, Evaluation others, Ranges ranges) {
    double[] values = given.clone();
    SlotBySlot.Values known = recurrence.over(values, others);
    boolean perSlot = bounds.get(0).variable().isPerSlot();
    for (int n = 0; n < values.length; n++) {
      double value =
          switch (bounds.get(0).relation()) {
            case AT_MOST -> Double.POSITIVE_INFINITY;
            case AT_LEAST -> Double.NEGATIVE_INFINITY;
            case EQUAL -> given[n];
          };
      for (VariableBound bound : bounds) {
        Window samples = bound.line().samples();
        int end = perSlot ? Math.min(n + 1, samples.last()) : samples.last();
        for (int k = perSlot ? Math.max(n, samples.first()) : samples.first(); k < end; k++) {
          value = tightened(value, bound.relation(), known.of(bound.formula(), k));
        }
      }
      values[n] = Double.isNaN(value) ? given[n] : ranges.of(variable, n).clamp(value);
    }
    return values;
  }

  private static double tightened(double value, Relation relation, double limit) {
    return switch (relation) {
      case AT_MOST -> Math.min(value, limit);
      case AT_LEAST -> Math.max(value, limit);
      case EQUAL -> limit;
    };
  }
}
