package org.uavc.internal.mission;

import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;

/**
 * What a mission optimises.
 *
 * @param formula it has one value for the whole mission
 * @param unit the SI unit, as plan.json spells it
 */
public record Objective(Goal goal, Formula formula, String unit, Span span) {
  public boolean minimizes() {
    return goal.minimizes();
  }
}
