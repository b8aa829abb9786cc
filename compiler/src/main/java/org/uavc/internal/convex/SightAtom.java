package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * A line of sight. It has no slope, so a step takes it as it is, and keeps it so where that
 * matters.
 */
final class SightAtom extends StepAtom {
  private final BiConsumer<double[][], double[]> town;

  SightAtom(BiConsumer<double[][], double[]> town) {
    this.town = town;
  }

  @Override
  double value(double[] x) {
    double[] sight = new double[1];
    fill(Arrays.stream(x).mapToObj(it -> new double[] {it}).toArray(double[][]::new), sight);
    return sight[0];
  }

  @Override
  void fill(double[][] arguments, double[] values) {
    town.accept(arguments, values);
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return Monotonicity.NEITHER;
  }
}
