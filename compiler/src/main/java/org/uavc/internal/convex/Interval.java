package org.uavc.internal.convex;

import com.google.common.math.LongMath;
import java.util.function.DoubleUnaryOperator;

/**
 * The numbers from one end to the other. An end may be infinite, and one that is lost becomes so.
 */
public record Interval(double low, double high) {
  public static final Interval ALL = new Interval(Double.NaN, Double.NaN);
  public static final Interval NOT_NEGATIVE = new Interval(0, Double.NaN);

  /** Enough to halve the distance between any two doubles down to neighbours. */
  private static final int BISECTIONS = 64;

  public Interval {
    low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low + 0.0;
    high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high + 0.0;
  }

  public static Interval of(double value) {
    return new Interval(value, value);
  }

  public double width() {
    return high - low;
  }

  public double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  public boolean isWithin(Interval other) {
    return low >= other.low && high <= other.high;
  }

  /** Returns the common part. If there is none, its low end lies above its high one. */
  public Interval meet(Interval other) {
    return new Interval(Math.max(low, other.low), Math.min(high, other.high));
  }

  public Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  public Interval plus(Interval other) {
    return new Interval(low + other.low, high + other.high);
  }

  public Interval times(double factor) {
    return times(of(factor));
  }

  Interval times(Interval other) {
    return of(product(low, other.low))
        .hull(of(product(low, other.high)))
        .hull(of(product(high, other.low)))
        .hull(of(product(high, other.high)));
  }

  Interval inverse() {
    return low >= 0
        ? new Interval(1 / high, 1 / low)
        : high <= 0 ? times(-1).inverse().times(-1) : ALL;
  }

  Interval abs() {
    return new Interval(Math.max(0, Math.max(low, -high)), Math.max(high, -low));
  }

  /** Returns its image under a rising function. */
  Interval map(DoubleUnaryOperator rising) {
    return new Interval(rising.applyAsDouble(low), rising.applyAsDouble(high));
  }

  /** Returns the part of it that a rising function maps into a result. */
  Interval preimage(DoubleUnaryOperator rising, Interval result) {
    return new Interval(
        rising.applyAsDouble(low) >= result.low ? low : crossing(rising, result.low, false),
        rising.applyAsDouble(high) <= result.high ? high : crossing(rising, result.high, true));
  }

  /**
   * Bisects the doubles' bit patterns, which are ordered as they are, so that no inverse is needed.
   */
  private double crossing(DoubleUnaryOperator rising, double level, boolean upper) {
    long below = ordered(Double.doubleToLongBits(low));
    long above = ordered(Double.doubleToLongBits(high));
    for (int i = 0; i < BISECTIONS; i++) {
      long middle = LongMath.mean(below, above);
      double value = rising.applyAsDouble(Double.longBitsToDouble(ordered(middle)));
      boolean past = upper ? value > level : value >= level;
      above = past ? middle : above;
      below = past ? below : middle;
    }
    return Double.longBitsToDouble(ordered(upper ? below : above));
  }

  private static long ordered(long bits) {
    return bits < 0 ? Long.MIN_VALUE - bits : bits;
  }

  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }
}
