package org.uavc.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import org.uavc.diagnostic.Span;
import org.uavc.internal.convex.Atom;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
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

  /** The bounds are on one variable, and have one relation. */
  Definition(List<VariableBound> bounds) {
    this.bounds = bounds;
    variable = unknown().variable().orElseThrow();
  }

  /** Returns the formula that reads the variable. */
  public Formula unknown() {
    return bounds.get(0).variable();
  }

  public int variable() {
    return variable;
  }

  /** Returns what bounds the variable. */
  public List<Formula> formulas() {
    return bounds.stream().map(VariableBound::formula).toList();
  }

  /** Returns its value as one formula, as if each bound held throughout. */
  public Formula asFormula(Formulas formulas, Ranges ranges) {
    Span span = unknown().span();
    Relation relation = bounds.get(0).relation();
    boolean greatest = relation == Relation.AT_LEAST;
    List<Formula> all = new ArrayList<>();
    formulas()
        .forEach(
            it -> all.add(unknown().isPerSlot() ? it : formulas.extremeInTime(greatest, it, span)));
    if (relation != Relation.EQUAL) {
      Interval range = ranges.of(variable);
      all.add(formulas.constant(greatest ? range.low() : range.high(), span));
    }
    return formulas.extreme(greatest, all, span);
  }

  List<VariableBound> bounds() {
    return bounds;
  }

  /**
   * Returns the variable's value in a slot, within its range. It keeps the given one where a bound
   * has none.
   */
  public double value(int slot, double given, Atom.Known known, Ranges ranges) {
    boolean perSlot = unknown().isPerSlot();
    double value =
        switch (bounds.get(0).relation()) {
          case AT_MOST -> Double.POSITIVE_INFINITY;
          case AT_LEAST -> Double.NEGATIVE_INFINITY;
          case EQUAL -> given;
        };
    for (VariableBound bound : bounds) {
      Window samples = bound.line().samples();
      int end = perSlot ? Math.min(slot + 1, samples.last()) : samples.last();
      for (int k = perSlot ? Math.max(slot, samples.first()) : samples.first(); k < end; k++) {
        value = tightened(value, bound.relation(), known.of(bound.formula(), k));
      }
    }
    return Double.isNaN(value) ? given : ranges.of(variable, slot).clamp(value);
  }

  private static double tightened(double value, Relation relation, double limit) {
    return switch (relation) {
      case AT_MOST -> Math.min(value, limit);
      case AT_LEAST -> Math.max(value, limit);
      case EQUAL -> limit;
    };
  }
}
