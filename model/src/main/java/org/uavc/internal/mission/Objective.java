package org.uavc.internal.mission;

import java.util.List;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;

/**
 * What a mission optimises.
 *
 * @param formula it has one value for the whole mission
 * @param summands what it adds up, as written. Their sizes tell how much rounding it may bear
 * @param unit the SI unit, as plan.json spells it
 */
public record Objective(
    Goal goal, Formula formula, List<Formula> summands, String unit, Span span) {
  public Objective {
    summands = List.copyOf(summands);
  }

  /** An objective whose terms cannot cancel. */
  public Objective(Goal goal, Formula formula, String unit, Span span) {
    this(goal, formula, List.of(formula), unit, span);
  }

  public boolean minimizes() {
    return goal.minimizes();
  }
}
