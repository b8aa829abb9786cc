package org.uavc.plan;

import java.util.List;
import java.util.Locale;

/**
 * The values of one of the mission's variables or states, or of a formula that it shows.
 *
 * @param of the nodes or arguments that it belongs to; none for one of the whole mission
 * @param unit the SI unit; empty for a plain number
 * @param values one for each slot, or a single one, or for a state N + 1; NaN where a shown formula
 *     is undefined. An array has all its entries for each slot in turn, with its last axis varying
 *     fastest
 * @param axes the names of the entries along each axis of an array; none for a number
 * @param imaginary the imaginary parts of complex values, in the same order; none for real ones
 * @param uavs the UAVs that an event concerns; none for the other kinds
 */
public record NamedValues(
    String name,
    List<String> of,
    String unit,
    List<Double> values,
    List<List<String>> axes,
    List<Double> imaginary,
    Kind kind,
    List<String> uavs) {
  /** What the values stand for. */
  public enum Kind {
    /** A continuous variable, or a shown formula. */
    PLAIN,
    /** A discrete variable: one of some listed values, whole numbers or phases. */
    CHOICE,
    /** A variable that is the time of a state, in seconds. */
    EVENT,
    /** A {@code state} of the mission's own, with a value at each of the N + 1 states. */
    STATE;

    /** Returns the kind as plan.json spells it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public NamedValues {
    of = List.copyOf(of);
    values = List.copyOf(values);
    axes = axes.stream().map(List::copyOf).toList();
    imaginary = List.copyOf(imaginary);
    uavs = List.copyOf(uavs);
  }

  /** Values of the plain kind. */
  public NamedValues(
      String name,
      List<String> of,
      String unit,
      List<Double> values,
      List<List<String>> axes,
      List<Double> imaginary) {
    this(name, of, unit, values, axes, imaginary, Kind.PLAIN, List.of());
  }

  /** A real number for each slot, or a single one. */
  public NamedValues(String name, List<String> of, String unit, List<Double> values) {
    this(name, of, unit, values, List.of(), List.of());
  }

  /** Returns the same values as those of another kind. */
  public NamedValues withKind(Kind otherKind, List<String> otherUavs) {
    return new NamedValues(name, of, unit, values, axes, imaginary, otherKind, otherUavs);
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

  /** Returns the number of slots that it has values for: the plan's, or 1. A state has one more. */
  public int slots() {
    return values.size() / entries();
  }

  public boolean isComplex() {
    return !imaginary.isEmpty();
  }
}
