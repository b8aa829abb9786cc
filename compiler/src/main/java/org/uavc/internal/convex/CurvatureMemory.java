package org.uavc.internal.convex;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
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

    Lesson(Lesson other) {
      damping = other.damping.clone();
      weight = other.weight;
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
  private Map<Formula, Lesson[][]> inherited = Map.of();

  /** By state: the curvature in the UAVs' places that flat models hide. */
  private double[] places = {0};

  /** Takes over another descent's lessons, each from the slot at the same time of the mission. */
  public void adopt(CurvatureMemory other) {
    inherited = other.lessons;
    places = other.places;
  }

  /** Returns the hidden curvature at a part of the mission's duration. */
  public double ofPlaces(double share) {
    return places[(int) Math.round(Doubles.constrainToRange(share, 0, 1) * (places.length - 1))];
  }

  /** Fits that to what a step would have needed at each state. NaN says that it showed nothing. */
  public void fitPlaces(double[] needed) {
    places =
        IntStream.range(0, needed.length)
            .mapToDouble(
                n -> {
                  double before = ofPlaces((double) n / (needed.length - 1));
                  return Double.isNaN(needed[n])
                      ? before
                      : Math.min(
                          Tuning.DAMPING_GROWTH * (1 + before),
                          Math.max(needed[n], Tuning.KEPT_PLACE_CURVATURE * before));
                })
            .toArray();
  }

  Lesson of(Formula term, Side side, int slot, int slots, int inputs) {
    Lesson[] own = lessons.computeIfAbsent(term, key -> new Lesson[2][slots])[side.index()];
    if (own[slot] == null) {
      Lesson[][] earlier = inherited.get(term);
      Lesson[] theirs = earlier == null ? new Lesson[1] : earlier[side.index()];
      Lesson lesson = theirs[(int) ((long) slot * theirs.length / slots)];
      own[slot] = lesson == null ? new Lesson(inputs) : new Lesson(lesson);
    }
    return own[slot];
  }
}
