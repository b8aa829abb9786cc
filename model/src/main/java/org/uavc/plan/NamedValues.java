package org.uavc.plan;

import java.util.List;

/**
 * The values of one of the mission's variables, or of a formula that it shows.
 *
 * @param of the nodes or arguments that it belongs to; none for one of the whole mission
 * @param unit the SI unit; empty for a plain number
 * @param values one for each slot, or a single one; NaN where a shown formula is undefined. An
 *     array has all its entries for each slot in turn, with its last axis varying fastest
 * @param axes the names of the entries along each axis of an array; none for a number
 * @param imaginary the imaginary parts of complex values, in the same order; none for real ones
 */
public record NamedValues(
    String name,
    List<String> of,
    String unit,
    List<Double> values,
    List<List<String>> axes,
    List<Double> imaginary) {
  public NamedValues {
    of = List.copyOf(of);
    values = List.copyOf(values);
    axes = axes.stream().map(List::copyOf).toList();
    imaginary = List.copyOf(imaginary);
  }

  /** A real number for each slot, or a single one. */
  public NamedValues(String name, List<String> of, String unit, List<Double> values) {
    this(name, of, unit, values, List.of(), List.of());
  }

  /** Returns it as a mission writes it, such as {@code p(source)}. */
  public String label() {
    return of.isEmpty() ? name : name + "(" + String.join(", ", of) + ")";
  }

  /** Returns the length of each axis. */
  public List<Integer> shape() {
    return axes.stream().map(List::size).toList();
  }

  /** Returns the number of entries in one slot, which is 1 for a number. */
  public int entries() {
    return axes.stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
  }

  /** Returns the number of slots that it has values for: the plan's, or 1. */
  public int slots() {
    return values.size() / entries();
  }

  public boolean isComplex() {
    return !imaginary.isEmpty();
  }
}
