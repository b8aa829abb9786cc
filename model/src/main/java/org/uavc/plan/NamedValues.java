package org.uavc.plan;

import java.util.List;

/**
 * The values of one of the mission's variables, or of a formula that it shows.
 *
 * @param of the nodes or arguments that it belongs to; none for one of the whole mission
 * @param unit the SI unit; empty for a plain number
 * @param values one for each slot, or a single one; NaN where a shown formula is undefined
 */
public record NamedValues(String name, List<String> of, String unit, List<Double> values) {
  public NamedValues {
    of = List.copyOf(of);
    values = List.copyOf(values);
  }

  /** Returns it as a mission writes it, such as {@code p(source)}. */
  public String label() {
    return of.isEmpty() ? name : name + "(" + String.join(", ", of) + ")";
  }
}
