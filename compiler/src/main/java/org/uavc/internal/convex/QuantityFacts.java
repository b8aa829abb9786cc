package org.uavc.internal.convex;

import org.jspecify.annotations.Nullable;
import org.uavc.internal.formula.Formula;

/**
 * What is known of a quantity before there is a plan.
 *
 * @param extent the size of a large change in it, or 0 if only its value can tell
 * @param formula a smooth one in other quantities that gives its model; null if the step has one
 */
public record QuantityFacts(
    Treatment fromBelow,
    Treatment fromAbove,
    Interval interval,
    double extent,
    @Nullable Formula formula) {
  public QuantityFacts(Treatment fromBelow, Treatment fromAbove, Interval interval, double extent) {
    this(fromBelow, fromAbove, interval, extent, null);
  }

  public static QuantityFacts linear(Interval interval, double extent) {
    return new QuantityFacts(Treatment.LINEAR, Treatment.LINEAR, interval, extent);
  }
}
