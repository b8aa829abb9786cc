package org.uavc.internal.mission;

import java.util.List;
import org.uavc.internal.formula.Formula;

/**
 * A formula that the plan records, for one choice of arguments.
 *
 * @param of the arguments, as names or values
 * @param unit the SI unit, as plan.json spells it
 */
public record Shown(
    String name, List<String> of, Component component, Formula formula, String unit) {
  /** A real number. */
  public Shown(String name, List<String> of, Formula formula, String unit) {
    this(name, of, Component.ALONE, formula, unit);
  }

  public Shown {
    of = List.copyOf(of);
  }
}
