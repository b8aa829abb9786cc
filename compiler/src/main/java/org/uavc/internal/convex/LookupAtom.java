package org.uavc.internal.convex;

import com.google.common.collect.MapMaker;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Map;
import org.uavc.internal.formula.LookupTable;

/**
 * A table. It is straight along each axis within a cell, and its slope jumps between cells. A jump
 * J at a distance d adds J·max(0, x − d) ≤ J·x²/4d, so it enters the model as a curvature of J/2d.
 */
final class LookupAtom extends PointwiseAtom {
  /** A table may have millions of values, and a search makes hundreds of models that read it. */
  private static final Map<LookupTable, LookupAtom> KNOWN = new MapMaker().weakKeys().makeMap();

  /** A kink counts as at least this part of a cell away, so that a step can get across it. */
  private static final double NEAREST_KINK = 0.01;

  private final double[][] axes;
  private final ImmutableDoubleArray values;
  private final int[] strides;
  private final Interval range;
  private final Monotonicity[] trends;

  private LookupAtom(LookupTable table) {
    axes = table.axes().stream().map(ImmutableDoubleArray::toArray).toArray(double[][]::new);
    values = table.values();
    strides = new int[axes.length];
    for (int i = axes.length - 1; i >= 0; i--) {
      strides[i] = i == axes.length - 1 ? 1 : strides[i + 1] * axes[i + 1].length;
    }
    range = new Interval(values.stream().min().orElseThrow(), values.stream().max().orElseThrow());
    trends = new Monotonicity[axes.length];
    Arrays.setAll(trends, this::trend);
  }

  static LookupAtom of(LookupTable table) {
    return KNOWN.computeIfAbsent(table, LookupAtom::new);
  }

  private Monotonicity trend(int axis) {
    double least = 0;
    double most = 0;
    for (int at = 0; at < values.length() && (least == 0 || most == 0); at++) {
      if (at / strides[axis] % axes[axis].length > 0) {
        double rise = values.get(at) - values.get(at - strides[axis]);
        least = Math.min(least, rise);
        most = Math.max(most, rise);
      }
    }
    return Monotonicity.ofSlope(new Interval(least, most));
  }

  @Override
  double value(double[] x) {
    return derivative(x, 0, 0, 0);
  }

  @Override
  void differentiate(double[] x, double[] gradient, double[] hessian) {
    for (int i = 0; i < x.length; i++) {
      gradient[i] = derivative(x, 1 << i, 0, 0);
      for (int j = 0; j < x.length && hessian.length > 0; j++) {
        hessian[i * x.length + j] =
            i == j ? kink(x, i, gradient[i]) : derivative(x, (1 << i) | (1 << j), 0, 0);
      }
    }
  }

  /**
   * Returns the curvature that stands for the sharper of the kinks to either side along an axis.
   */
  private double kink(double[] x, int axis, double slope) {
    double[] points = axes[axis];
    int cell = cell(axis, x[axis]);
    double nudge = NEAREST_KINK * (points[cell + 1] - points[cell]);
    double sharpest = 0;
    for (double edge : new double[] {points[cell], points[cell + 1]}) {
      double side = edge > x[axis] || (edge == x[axis] && edge > points[cell]) ? 1 : -1;
      double[] beyond = x.clone();
      beyond[axis] = edge + side * NEAREST_KINK * nudge;
      double jump = side * (derivative(beyond, 1 << axis, 0, 0) - slope);
      double bend = jump / (2 * Math.max(nudge, Math.abs(edge - x[axis])));
      sharpest = Math.abs(bend) > Math.abs(sharpest) ? bend : sharpest;
    }
    return sharpest;
  }

  private int cell(int axis, double x) {
    int found = Arrays.binarySearch(axes[axis], x);
    return Ints.constrainToRange(found >= 0 ? found : -found - 2, 0, axes[axis].length - 2);
  }

  /**
   * Interpolates along one axis and those after it.
   *
   * @param by a bit for each axis along which the slope is wanted in the place of the value
   * @param offset where the earlier axes' points put it among the values
   */
  private double derivative(double[] x, int by, int axis, int offset) {
    if (axis == axes.length) {
      return values.get(offset);
    }
    double[] points = axes[axis];
    int cell = cell(axis, x[axis]);
    double width = points[cell + 1] - points[cell];
    double part = (x[axis] - points[cell]) / width;
    double low = derivative(x, by, axis + 1, offset + cell * strides[axis]);
    double rise = derivative(x, by, axis + 1, offset + (cell + 1) * strides[axis]) - low;
    if ((by >> axis & 1) == 1) {
      return part < 0 || part > 1 ? 0 : rise / width;
    }
    return low + Doubles.constrainToRange(part, 0, 1) * rise;
  }

  @Override
  public Interval interval(Interval[] x) {
    return range;
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return trends[argument];
  }
}
