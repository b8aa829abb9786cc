package org.uavc.internal.convex;

import java.util.HashMap;
import java.util.Map;
import org.uavc.internal.formula.Formula;

/** What one descent has learned about its smooth terms, carried from step to step. */
public final class CurvatureMemory {
  private final Map<Formula, double[]> prices = new HashMap<>();
  private double weight = 1;

  /** Returns the part of the terms' curvature that a step should use. */
  public double weight() {
    return weight;
  }

  public void setWeight(double weight) {
    this.weight = weight;
  }

  /**
   * Returns, for each slot, what a unit more of a term was worth to the last step. Callers write
   * the news into the array.
   */
  double[] prices(Formula term, int slots) {
    return prices.computeIfAbsent(term, key -> new double[slots]);
  }
}
