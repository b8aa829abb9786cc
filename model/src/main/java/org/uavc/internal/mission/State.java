package org.uavc.internal.mission;

import java.util.List;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;

/**
 * A value that carries over from slot to slot. It is computed from a plan, and never chosen by it.
 *
 * @param of the members that it belongs to
 * @param start its value at state 0
 * @param next in each slot, its value at the slot's end. It may read any state
 * @param summands what next adds up, as written
 * @param unit the SI unit, as plan.json spells it
 */
public record State(
    String name,
    List<String> of,
    Formula start,
    Formula next,
    List<Formula> summands,
    String unit,
    Span span) {
  public State {
    of = List.copyOf(of);
    summands = List.copyOf(summands);
  }

  /** Returns its start and its next value. */
  public List<Formula> formulas() {
    return List.of(start, next);
  }

  /** Returns it as a mission writes it, such as {@code age(a)}. */
  public String label() {
    return of.isEmpty() ? name : name + "(" + String.join(", ", of) + ")";
  }
}
