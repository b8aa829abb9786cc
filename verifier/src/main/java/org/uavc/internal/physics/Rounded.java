package org.uavc.internal.physics;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A computed value, with an interval that holds what exact arithmetic would have given. An exact
 * operation does not widen the interval.
 *
 * @param value NaN if it is undefined, and infinite if it overflowed
 */
public record Rounded(double value, double low, double high) {
  public static final Rounded UNDEFINED = exact(Double.NaN);

  /** Covers the one unit in the last place that Java's functions may be off, and a division. */
  private static final double FUNCTION_ERROR = 0x1p-50;

  /** Whole powers up to this are multiplied out, which shows when they are exact. */
  private static final int SMALL_POWER = 8;

  /** An overflow stands for some number beyond the largest, and a lost end for any number. */
  public Rounded {
    low =
        Double.isNaN(low)
            ? Double.NEGATIVE_INFINITY
            : Math.min(Math.min(low, value), Double.MAX_VALUE);
    high =
        Double.isNaN(high)
            ? Double.POSITIVE_INFINITY
            : Math.max(Math.max(high, value), -Double.MAX_VALUE);
  }

  public static Rounded exact(double value) {
    return new Rounded(value, value, value);
  }

  /** Returns a value that may be off by a share of itself. */
  public static Rounded within(double share, double value) {
    return new Rounded(value, below(value, share), -below(-value, share));
  }

  /** Returns the most by which the value may be off. */
  public double error() {
    return Math.max(high - value, value - low);
  }

  public Rounded negated() {
    return new Rounded(-value, -high, -low);
  }

  public Rounded plus(Rounded other) {
    return new Rounded(value + other.value, sumDown(low, other.low), -sumDown(-high, -other.high));
  }

  public Rounded times(Rounded other) {
    return low >= 0 && other.low >= 0
        ? new Rounded(
            value * other.value, productDown(low, other.low), -productDown(-high, other.high))
        : corners(value * other.value, other, Rounded::productDown);
  }

  /** The graph keeps x / 3 as x times a third, so a weight is exact where that division is. */
  public Rounded weighted(double weight) {
    if (Math.abs(weight) == 1) {
      return weight > 0 ? this : negated();
    }
    double divisor = 1 / weight;
    double quotient = value / divisor;
    return low == high && Math.fma(quotient, divisor, -value) == 0
        ? exact(quotient)
        : times(exact(weight));
  }

  public Rounded over(Rounded other) {
    if (other.value == 0) {
      return UNDEFINED;
    }
    return other.low <= 0 && other.high >= 0
        ? new Rounded(value / other.value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        : corners(value / other.value, other, Rounded::quotientDown);
  }

  public Rounded abs() {
    return new Rounded(Math.abs(value), Math.max(0, Math.max(low, -high)), Math.max(high, -low));
  }

  public Rounded max(Rounded other) {
    return new Rounded(
        Math.max(value, other.value), Math.max(low, other.low), Math.max(high, other.high));
  }

  public Rounded min(Rounded other) {
    return negated().max(other.negated()).negated();
  }

  /** Returns this value, where exact arithmetic might have chosen another. */
  Rounded orPerhaps(Rounded other) {
    return new Rounded(value, Math.min(low, other.low), Math.max(high, other.high));
  }

  public Rounded power(double exponent) {
    if (Double.isNaN(value) || exponent == 0) {
      return Double.isNaN(value) ? this : exact(1);
    }
    if (exponent < 0) {
      return exact(1).over(power(-exponent));
    }
    if (exponent != Math.rint(exponent)) {
      double root = Math.sqrt(value);
      return exponent == 0.5 && low == high && Math.fma(root, root, -value) == 0
          ? exact(root)
          : rising(x -> Math.pow(x, exponent), 0);
    }
    Rounded base = exponent % 2 == 0 ? abs() : this;
    if (exponent > SMALL_POWER) {
      return base.rising(x -> Math.pow(x, exponent), Double.NEGATIVE_INFINITY);
    }
    Rounded product = base;
    for (int i = 1; i < exponent; i++) {
      product = product.times(base);
    }
    return product;
  }

  /** Applies a function that rises from an edge on. A pole at that edge is no value. */
  public Rounded rising(DoubleUnaryOperator function, double edge) {
    double result = function.applyAsDouble(value);
    if (value == edge && result == Double.NEGATIVE_INFINITY && Double.isFinite(edge)) {
      return UNDEFINED;
    }
    if (low == high) {
      return ofExactArgument(result);
    }
    return new Rounded(
        result,
        below(function.applyAsDouble(Math.max(low, edge)), FUNCTION_ERROR),
        -below(-function.applyAsDouble(high), FUNCTION_ERROR));
  }

  /** Returns it as the argument of a function whose domain ends at a top. */
  public Rounded upTo(double top) {
    return new Rounded(value, low, Math.min(high, top));
  }

  /** Applies a sine or a cosine, which change no faster than their argument. */
  public Rounded wave(DoubleUnaryOperator function) {
    Rounded result = ofExactArgument(function.applyAsDouble(value));
    return new Rounded(
        result.value,
        Math.max(-1, sumDown(result.low, -error())),
        Math.min(1, -sumDown(-result.high, -error())));
  }

  /** One small whole number gives another only where that is exact, as in exp(0) and log2(8). */
  private Rounded ofExactArgument(double result) {
    return isSmallAndWhole(value) && isSmallAndWhole(result)
        ? exact(result)
        : within(FUNCTION_ERROR, result);
  }

  private static boolean isSmallAndWhole(double x) {
    return x == Math.rint(x) && Math.abs(x) <= 0x1p20;
  }

  /** A product or a quotient is least and greatest at corners of its operands' box. */
  private Rounded corners(double result, Rounded other, DoubleBinaryOperator down) {
    return new Rounded(result, least(low, high, other, down), -least(-high, -low, other, down));
  }

  private static double least(double from, double to, Rounded other, DoubleBinaryOperator down) {
    return Math.min(
        Math.min(down.applyAsDouble(from, other.low), down.applyAsDouble(from, other.high)),
        Math.min(down.applyAsDouble(to, other.low), down.applyAsDouble(to, other.high)));
  }

  private static double below(double x, double share) {
    return x * (x > 0 ? 1 - share : 1 + share);
  }

  /** Knuth's two-sum gives the exact error of an addition, and a fused multiply-add the others'. */
  private static double sumDown(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return (a - (sum - part)) + (b - part) < 0 ? Math.nextDown(sum) : sum;
  }

  private static double productDown(double a, double b) {
    double product = a == 0 || b == 0 ? 0 : a * b;
    return Math.fma(a, b, -product) < 0 ? Math.nextDown(product) : product;
  }

  private static double quotientDown(double a, double b) {
    double quotient = a / b;
    return Math.fma(quotient, b, -a) * Math.signum(b) > 0 ? Math.nextDown(quotient) : quotient;
  }
}
