package org.uavc.internal.convex;

/**
 * What is known of a quantity before there is a plan.
 *
 * @param extent the size of a large change in it, or 0 if only its value can tell
 */
public record QuantityFacts(
    Treatment fromBelow, Treatment fromAbove, Interval interval, double extent) {
  public static QuantityFacts linear(Interval interval, double extent) {
    return new QuantityFacts(Treatment.LINEAR, Treatment.LINEAR, interval, extent);
  }
}
