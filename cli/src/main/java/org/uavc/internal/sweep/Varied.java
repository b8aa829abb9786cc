package org.uavc.internal.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uavc.internal.frontend.SweepValues;

/**
 * A param and the values that it takes.
 *
 * @param numeric false for points, names and the like, whose numbers are their places in the list
 * @param unit that of the first value, in which all numbers are given; empty if there is none
 */
public record Varied(String name, boolean numeric, String unit, List<ParamValue> values) {
  /** One value: its text as {@code --set} takes it, and its number. */
  public record ParamValue(String text, double number) {}

  public Varied {
    values = List.copyOf(values);
  }

  /**
   * Reads a list of values and ranges. A value that comes again is kept once.
   *
   * @param flag the place to name in a diagnostic
   */
  public static Varied parse(String name, String list, String flag) {
    List<String> texts =
        SweepValues.list(list, flag).stream().map(Varied::spaced).distinct().toList();
    SweepValues.Axis axis = SweepValues.axis(texts).orElse(null);
    Map<Double, ParamValue> values = new LinkedHashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      double number = axis == null ? i : axis.numbers().get(i);
      values.putIfAbsent(number, new ParamValue(texts.get(i), number));
    }
    return new Varied(
        name, axis != null, axis == null ? "" : axis.unit(), List.copyOf(values.values()));
  }

  /** Writes {@code 20kJ} as a range does, {@code 20 kJ}, so that both are one point on disk. */
  private static String spaced(String text) {
    return text.replaceFirst("^([-+]?[\\d.]++(?:[eE][-+]?\\d+)?+)\\s*(?=\\p{L})", "$1 ");
  }
}
