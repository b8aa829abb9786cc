package org.uavc.internal.start;

import java.util.Arrays;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Window;

/**
 * How promising a start looks before any solver has seen it.
 *
 * @param merit more is better; NaN where a formula is undefined
 * @param shortfall by what part it misses its limits, summed over them
 */
record Appraisal(double merit, double shortfall) {
  /** Missing a limit by a tenth is as bad as losing this many tenths of the objective. */
  static final double SHORTFALL_PRICE = 4;

  /** A side that is a million times its limit must look worse than one that is a thousand times. */
  private static final double DECADE = 0.25;

  private static final double CLEAR_GAIN = 3e-3;
  private static final double ROUNDING = 1e-12;

  /** Appraises an iterate by its objective, its floors and the user's own comparisons. */
  static Appraisal of(Iterate at) {
    double shortfall = 0;
    for (Constraint.Comparison comparison : at.mission().all(Constraint.Comparison.class)) {
      double[] misses = shortfalls(at, comparison);
      Window samples = at.samples(comparison);
      shortfall += Arrays.stream(misses, samples.first(), samples.last()).average().orElseThrow();
    }
    for (Constraint.RateFloor floor : at.mission().all(Constraint.RateFloor.class)) {
      double missed =
          floor.limit() > 0
              ? Math.max(0, 1 - at.rate(floor.station(), floor.window()) / floor.limit())
              : 0;
      shortfall +=
          missed * floor.window().slots() / at.mission().slots() / at.mission().stations().size();
    }
    return new Appraisal(at.merit(), shortfall);
  }

  /**
   * Returns by how much a comparison fails in each slot, up to 1 and a little for each decade
   * beyond; NaN where it is undefined.
   */
  private static double[] shortfalls(Iterate at, Constraint.Comparison comparison) {
    double[] left = at.values(comparison.left());
    double[] right = at.values(comparison.right());
    double[] misses = new double[Math.max(left.length, right.length)];
    for (int n = 0; n < misses.length; n++) {
      double one = left[Math.min(n, left.length - 1)];
      double other = right[Math.min(n, right.length - 1)];
      double miss =
          switch (comparison.relation()) {
            case AT_MOST -> one - other;
            case AT_LEAST -> other - one;
            case EQUAL -> Math.abs(one - other);
          };
      double decades = miss > 0 && one * other > 0 ? Math.abs(Math.log10(one / other)) : 0;
      misses[n] =
          miss <= 0
              ? 0
              : miss / (Math.abs(one) + Math.abs(other)) + DECADE * Math.max(0, decades - 1);
    }
    return misses;
  }

  boolean isDefined() {
    return Double.isFinite(merit) && Double.isFinite(shortfall);
  }

  /** Returns whether it misses the limits by less than another, or by as little and is better. */
  boolean holdsBetterThan(Appraisal other) {
    if (!isDefined() || !other.isDefined()) {
      return isDefined();
    }
    return Math.abs(shortfall - other.shortfall) > ROUNDING
        ? shortfall < other.shortfall
        : merit > other.merit;
  }

  /** Returns whether it is better by more than a descent would soon make up. */
  boolean clearlyBeats(Appraisal other, double price) {
    return beats(
        new Appraisal(other.merit + CLEAR_GAIN * Math.abs(other.merit), other.shortfall), price);
  }

  boolean beats(Appraisal other) {
    return beats(other, SHORTFALL_PRICE);
  }

  /**
   * The same where missing a limit by a tenth is as bad as losing so many tenths of the objective.
   */
  boolean beats(Appraisal other, double price) {
    if (!isDefined() || !other.isDefined()) {
      return isDefined();
    }
    double scale = Math.max(Math.abs(merit), Math.abs(other.merit));
    double gain = scale > 0 ? (merit - other.merit) / scale : 0;
    return gain > price * (shortfall - other.shortfall);
  }
}
