package org.uavc.internal.formula;

/** The principal branch of Lambert's W, by Halley's iteration. */
final class LambertW {
  /** From these first guesses each step triples the digits. */
  private static final int STEPS = 6;

  private LambertW() {}

  static double of(double x) {
    if (x <= -1 / Math.E || x == Double.POSITIVE_INFINITY) {
      return x == -1 / Math.E ? -1 : x > 0 ? x : Double.NaN;
    }
    double w =
        x < -0.25
            ? Math.sqrt(Math.max(0, 2 * (1 + Math.E * x))) - 1
            : x < Math.E ? Math.log1p(x) : Math.log(x / Math.log(x));
    for (int step = 0; step < STEPS && w > -1; step++) {
      double miss = w - x * Math.exp(-w);
      w -= miss / (w + 1 - (w + 2) * miss / (2 * w + 2));
    }
    return w;
  }
}
