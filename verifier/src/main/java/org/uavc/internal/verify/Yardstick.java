package org.uavc.internal.verify;

import org.uavc.internal.physics.Tolerance;

/**
 * How a quantity is named and judged.
 *
 * @param tolerance by how much it may pass its limit
 * @param binds the room under which the limit counts as binding
 */
record Yardstick(String quantity, String unit, double tolerance, double binds) {
  /** A limit binds when this share of it is all that is left. */
  private static final double BINDS = 2e-3;

  /** A curved path keeps a little off a border that holds it, so lengths bind sooner. */
  private static final double BINDS_METRES = 1;

  static Yardstick length(String quantity, double limit) {
    return new Yardstick(
        quantity, "m", Tolerance.POSITION, BINDS_METRES + 5 * BINDS * Math.abs(limit));
  }

  static Yardstick velocity(String quantity, double limit) {
    return new Yardstick(
        quantity, "m/s", Tolerance.VELOCITY, Tolerance.VELOCITY + BINDS * Math.abs(limit));
  }

  static Yardstick ofFormula(String quantity, String unit, double size) {
    return new Yardstick(
        quantity, unit, Tolerance.RELATIVE * size + Tolerance.UNDERFLOW, BINDS * size);
  }

  static Yardstick relative(String quantity, String unit, double size) {
    return relative(quantity, unit, size, 0);
  }

  /** A share of nothing is no tolerance, so a limit of 0 may have one of its own. */
  static Yardstick relative(String quantity, String unit, double limit, double atZero) {
    double size = Math.abs(limit);
    return size == 0
        ? new Yardstick(quantity, unit, atZero, atZero)
        : new Yardstick(quantity, unit, Tolerance.RELATIVE * size, BINDS * size);
  }
}
