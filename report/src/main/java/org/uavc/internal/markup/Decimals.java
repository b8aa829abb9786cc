package org.uavc.internal.markup;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people and for SVG, the same under every locale. */
public final class Decimals {
  private Decimals() {}

  /** Rounds to significant digits, but keeps every digit before the point up to a billion. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    double size = Math.abs(value);
    if (value == Math.rint(value) && size < 1e9) {
      // Most ticks are whole, and BigDecimal is slow in a process that has just begun.
      return Long.toString((long) value);
    }
    boolean plain = size == 0 || (size >= 1e-4 && size < 1e9);
    int kept = plain && size >= 1 ? Math.max(digits, (int) Math.log10(size) + 1) : digits;
    BigDecimal rounded = new BigDecimal(value, new MathContext(kept)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return plain
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Rounds to two decimals. A large plan has a hundred thousand of these, so no formatter. */
  static String hundredths(double value) {
    return appendHundredths(new StringBuilder(8), value).toString();
  }

  /** Appends a number rounded to two decimals, and returns the builder. */
  public static StringBuilder appendHundredths(StringBuilder out, double value) {
    long units = Math.round(Math.abs(value) * 100);
    if (value < 0 && units > 0) {
      out.append('-');
    }
    out.append(units / 100);
    if (units % 100 != 0) {
      out.append('.').append((char) ('0' + units / 10 % 10));
      if (units % 10 != 0) {
        out.append((char) ('0' + units % 10));
      }
    }
    return out;
  }
}
