package org.uavc.internal.descent;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.BooleanSupplier;

/**
 * Climbs a smooth function by the limited-memory BFGS method, with each point projected back onto a
 * simple set. Unknowns come in groups, which may differ much in scale, as near and far slots do.
 */
final class Lbfgs {
  private static final int MEMORY = 6;

  /** A step must gain this part of what its slope promised, and is cut at most so many times. */
  private static final double ENOUGH = 1e-4;

  private static final int CUTS = 12;

  /** The first step, and any step, moves no group by more than this. */
  private static final double FIRST_STEP = 0.02;

  private static final double LONGEST_STEP = 1;

  /** A group's own scale stays within this factor of the whole's. */
  private static final double SPREAD = 10;

  /** A function to climb. */
  interface Hill {
    /**
     * Moves a point onto the set. Returns the value there, or NaN, and its gradient along the set.
     */
    double at(double[] x, double[] gradient);
  }

  /** A step s, the fall y in the gradient along it, and their product. */
  private record Secant(double[] s, double[] y, double curvature) {}

  private final Hill hill;
  private final int[] groups;
  private final Deque<Secant> secants = new ArrayDeque<>();
  private final double[] scales;
  private int evaluations;

  Lbfgs(Hill hill, int[] groups) {
    this.hill = hill;
    this.groups = groups;
    scales = new double[Ints.max(groups) + 1];
  }

  int evaluations() {
    return evaluations;
  }

  /**
   * Moves a point uphill, until a few steps together gain less than the tolerance. It keeps what it
   * has learned for a later climb on a similar hill, and returns the gain.
   */
  double climb(double[] x, int steps, double tolerance, BooleanSupplier stop) {
    double[] gradient = new double[x.length];
    double first = at(x, gradient);
    double value = first;
    double pace = Double.POSITIVE_INFINITY;
    double[] next = new double[x.length];
    for (int step = 0;
        step < steps && pace > tolerance && Double.isFinite(value) && !stop.getAsBoolean();
        step++) {
      double[] direction = direction(gradient);
      double[] later = new double[x.length];
      double reached = search(x, value, dot(direction, gradient), direction, next, later);
      if (reached > value) {
        learn(difference(next, x), difference(gradient, later));
        pace = step == 0 ? Math.max(reached - value, 4 * tolerance) : 0.7 * pace + reached - value;
        System.arraycopy(next, 0, x, 0, x.length);
        gradient = later;
        value = reached;
      } else if (secants.isEmpty()) {
        break;
      } else {
        secants.clear();
      }
    }
    return value - first;
  }

  /** Backtracks to the top of a parabola. Returns the value reached, or the old one. */
  private double search(
      double[] x,
      double value,
      double slope,
      double[] direction,
      double[] next,
      double[] gradient) {
    double part = 1;
    for (int cut = 0; cut < CUTS && slope > 0; cut++) {
      for (int i = 0; i < x.length; i++) {
        next[i] = x[i] + part * direction[i];
      }
      double gain = at(next, gradient) - value;
      if (gain > ENOUGH * part * slope) {
        return value + gain;
      }
      double top = part * slope / (2 * (part * slope - gain));
      part *= top > 0.1 ? Math.min(top, 0.5) : 0.1;
    }
    return value;
  }

  private double at(double[] x, double[] gradient) {
    evaluations++;
    return hill.at(x, gradient);
  }

  /** Nocedal's two loops. */
  private double[] direction(double[] gradient) {
    double[] d = gradient.clone();
    double[] shares = new double[secants.size()];
    int k = 0;
    for (Secant secant : secants) {
      shares[k] = dot(secant.s, d) / secant.curvature;
      add(d, -shares[k++], secant.y);
    }
    if (scales[0] == 0) {
      Arrays.fill(
          scales, FIRST_STEP / Math.max(Double.MIN_NORMAL, Math.sqrt(Doubles.max(dots(d, d)))));
    }
    for (int i = 0; i < d.length; i++) {
      d[i] *= scales[groups[i]];
    }
    for (Iterator<Secant> oldest = secants.descendingIterator(); oldest.hasNext(); ) {
      Secant secant = oldest.next();
      add(d, shares[--k] - dot(secant.y, d) / secant.curvature, secant.s);
    }
    double[] factors = dots(d, d);
    Arrays.setAll(factors, g -> Math.min(1, LONGEST_STEP / Math.sqrt(factors[g])));
    for (int i = 0; i < d.length; i++) {
      d[i] *= factors[groups[i]];
    }
    return d;
  }

  /** Where the hill curves upwards, a step teaches only that the next may be longer. */
  private void learn(double[] s, double[] y) {
    double[] curvatures = dots(s, y);
    double[] squares = dots(y, y);
    double curvature = Arrays.stream(curvatures).sum();
    if (!(curvature > 0)) {
      secants.clear();
      Arrays.setAll(scales, g -> 3 * scales[g]);
      return;
    }
    secants.addFirst(new Secant(s, y, curvature));
    if (secants.size() > MEMORY) {
      secants.removeLast();
    }
    double whole = curvature / Arrays.stream(squares).sum();
    Arrays.setAll(
        scales,
        g ->
            Doubles.constrainToRange(
                curvatures[g] > 0
                    ? Math.sqrt(scales[g] * curvatures[g] / squares[g])
                    : 2 * scales[g],
                whole / SPREAD,
                whole * SPREAD));
  }

  private double[] dots(double[] a, double[] b) {
    double[] sums = new double[scales.length];
    for (int i = 0; i < a.length; i++) {
      sums[groups[i]] += a[i] * b[i];
    }
    return sums;
  }

  /** Four sums side by side do not wait for each other. */
  private static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return first + second + third + fourth;
  }

  private static void add(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    add(difference, -1, b);
    return difference;
  }
}
