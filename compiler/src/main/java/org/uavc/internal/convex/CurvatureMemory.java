package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.uavc.internal.formula.Formula;

/** What one descent has learned about each smooth term in each slot, carried from step to step. */
public final class CurvatureMemory {
  /** One term in one slot. */
  static final class Lesson {
    /** The curvature that its model adds along each input. */
    final double[] damping;

    /** The part of its adverse curvature that its model uses. */
    double weight = 1;

    /** What a unit more of it was worth to the last step, if it is wanted from both sides. */
    double price;

    Lesson(int inputs) {
      damping = new double[inputs];
    }

    /**
     * Fits the model to a step: it should have been just cautious enough.
     *
     * @param share by how much the term fell behind its tangent, over what its adverse curvature
     *     foretold
     * @param needed the damping that would have made up for the rest
     */
    void fit(double share, double[] needed) {
      Arrays.setAll(
          damping,
          i ->
              Math.min(
                  Tuning.DAMPING_GROWTH * (1 + damping[i]),
                  Math.max(needed[i], Tuning.KEPT_CAUTION * damping[i])));
      double least = Math.max(Tuning.LEAST_CURVATURE, Tuning.KEPT_CAUTION * weight);
      weight = Double.isNaN(share) ? weight : Math.min(1, Math.max(least, share));
    }
  }

  private final Map<Formula, Lesson[][]> lessons = new HashMap<>();

  Lesson of(Formula term, Side side, int slot, int slots, int inputs) {
    Lesson[] own = lessons.computeIfAbsent(term, key -> new Lesson[2][slots])[side.index()];
    if (own[slot] == null) {
      own[slot] = new Lesson(inputs);
    }
    return own[slot];
  }
}
