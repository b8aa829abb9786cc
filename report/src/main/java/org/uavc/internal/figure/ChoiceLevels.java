package org.uavc.internal.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.NamedValues;

/**
 * The span of the values that the choices of one name take. It includes 0.
 *
 * @param onOrOff whether they are plain numbers that are all 0 or 1
 */
record ChoiceLevels(double low, double high, String unit, boolean onOrOff) {
  /** The verifier lets a choice be off by this much. */
  private static final double ROUNDING = 1e-9;

  static ChoiceLevels of(List<NamedValues> family) {
    List<Double> values = family.stream().flatMap(it -> it.values().stream()).toList();
    DoubleSummaryStatistics range = values.stream().mapToDouble(it -> it).summaryStatistics();
    String unit = family.get(0).unit();
    boolean onOrOff =
        unit.isEmpty()
            && values.stream().allMatch(it -> Math.min(Math.abs(it), Math.abs(it - 1)) <= ROUNDING);
    return new ChoiceLevels(
        Math.min(0, range.getMin()), onOrOff ? 1 : Math.max(0, range.getMax()), unit, onOrOff);
  }

  /** Returns how far up the span a value lies, from 0 to 1. */
  double share(double value) {
    return onOrOff ? Math.rint(value) : high > low ? (value - low) / (high - low) : 0;
  }

  String spelled(double value) {
    return Quantities.of(onOrOff ? Math.rint(value) + 0.0 : value, unit).strip();
  }
}
