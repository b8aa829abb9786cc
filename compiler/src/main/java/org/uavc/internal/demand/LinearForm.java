package org.uavc.internal.demand;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A constant plus a weighted sum of a mission's deliveries, which are given by their numbers. No
 * weight is 0. Nobody may write to the arrays.
 */
public record LinearForm(double constant, int[] deliveries, double[] weights) {
  static LinearForm of(double constant) {
    return new LinearForm(constant, new int[0], new double[0]);
  }

  static LinearForm of(int delivery, double weight) {
    return new LinearForm(0, new int[] {delivery}, new double[] {weight});
  }

  static LinearForm sum(List<LinearForm> terms) {
    Map<Integer, Double> merged = new TreeMap<>();
    double constant = 0;
    for (LinearForm term : terms) {
      constant += term.constant;
      for (int i = 0; i < term.deliveries.length; i++) {
        merged.merge(term.deliveries[i], term.weights[i], Double::sum);
      }
    }
    merged.values().removeIf(weight -> weight == 0);
    return new LinearForm(
        constant,
        merged.keySet().stream().mapToInt(delivery -> delivery).toArray(),
        merged.values().stream().mapToDouble(weight -> weight).toArray());
  }

  LinearForm plus(double value) {
    return new LinearForm(constant + value, deliveries, weights);
  }

  LinearForm times(double factor) {
    if (factor == 0) {
      return of(0);
    }
    double[] scaled = new double[weights.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * weights[i];
    }
    return new LinearForm(factor * constant, deliveries, scaled);
  }

  /** Returns its value, given each delivery's. */
  public double at(double[] values) {
    double sum = constant;
    for (int i = 0; i < deliveries.length; i++) {
      sum += weights[i] * values[deliveries[i]];
    }
    return sum;
  }

  /** Returns the sum of its terms' magnitudes, given each delivery's value. */
  double size(double[] values) {
    double sum = 0;
    for (int i = 0; i < deliveries.length; i++) {
      sum += Math.abs(weights[i] * values[deliveries[i]]);
    }
    return sum;
  }

  boolean isConstant() {
    return deliveries.length == 0;
  }

  boolean isFinite() {
    return Double.isFinite(constant) && Arrays.stream(weights).allMatch(Double::isFinite);
  }

  /** Returns whether more of some delivery raises it. */
  public boolean rises() {
    return Arrays.stream(weights).anyMatch(weight -> weight > 0);
  }

  /** Returns whether more of some delivery lowers it. */
  public boolean falls() {
    return Arrays.stream(weights).anyMatch(weight -> weight < 0);
  }
}
