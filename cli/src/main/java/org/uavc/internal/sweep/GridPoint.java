package org.uavc.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One run of a sweep.
 *
 * @param number counted from 1, in the table's order
 * @param values one for each varied param
 * @param scheme null for the mission itself
 */
public record GridPoint(
    int number,
    List<Varied.ParamValue> values,
    @Nullable Long layout,
    String method,
    long seed,
    @Nullable String scheme) {
  public GridPoint {
    values = List.copyOf(values);
  }

  /** Returns what the points that may lend each other plans have in common. */
  List<Object> family() {
    return List.of(Optional.ofNullable(layout), method, seed);
  }

  /** Returns the values of every varied param but one. */
  List<Varied.ParamValue> valuesBeside(int axis) {
    List<Varied.ParamValue> others = new ArrayList<>(values);
    others.remove(axis);
    return others;
  }
}
