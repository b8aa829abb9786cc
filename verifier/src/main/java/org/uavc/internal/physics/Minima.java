package org.uavc.internal.physics;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Minimises smooth functions of one variable that have a few dips at most. */
public final class Minima {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int SECTIONS = 40;

  /** The share of its interval to within which a minimum is found. */
  public static final double PRECISION = Math.pow(GOLDEN, SECTIONS);

  /** Neighbouring points of the grid stand in this ratio. */
  private static final double SPACING = 1.1;

  private static final double FIRST_POINT = 1e-3;

  private Minima() {}

  /** Returns where a function has its local minima, from 0 to a little beyond an end. */
  public static double[] local(DoubleUnaryOperator function, double end) {
    DoubleStream.Builder minima = DoubleStream.builder();
    double before = 0;
    double valueBefore = function.applyAsDouble(0);
    boolean falling = true;
    for (double point = FIRST_POINT, earlier = 0; earlier <= end; point *= SPACING) {
      double value = function.applyAsDouble(point);
      if (falling && value > valueBefore) {
        minima.add(only(function, earlier, point));
      }
      falling = value <= valueBefore;
      earlier = before;
      before = point;
      valueBefore = value;
    }
    return minima.build().toArray();
  }

  /** Returns where a function with one dip is least, by golden sections. */
  public static double only(DoubleUnaryOperator function, double from, double to) {
    double far = from;
    double near = to;
    double best = far + GOLDEN * (near - far);
    double least = function.applyAsDouble(best);
    for (int i = 0; i < SECTIONS; i++) {
      double probe = near + GOLDEN * (far - near);
      double value = function.applyAsDouble(probe);
      if (value < least) {
        near = best;
        best = probe;
        least = value;
      } else {
        far = near;
        near = probe;
      }
    }
    return best;
  }
}
