package org.uavc.internal.lowering;

import java.util.Arrays;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.ir.Affine;

/**
 * A vector in space that is affine in a program's variables: its value at the iterate, plus a slope
 * for each variable that moves it. Those variables are all 0 at the iterate. Immutable.
 */
public final class Point {
  private static final int AXES = 3;

  private final Vec3 now;
  private final int[] variables;

  /** For each variable in turn, the slopes of x, y and z. */
  private final double[] slopes;

  private Point(Vec3 now, int[] variables, double[] slopes) {
    this.now = now;
    this.variables = variables;
    this.slopes = slopes;
  }

  static Point fixed(Vec3 value) {
    return new Point(value, new int[0], new double[0]);
  }

  /** Returns this + slope · variable. */
  Point moving(int variable, Vec3 slope) {
    return combine(
        1,
        1,
        new Point(Vec3.ZERO, new int[] {variable}, new double[] {slope.x(), slope.y(), slope.z()}));
  }

  /** Returns own · this + factor · other. Variables that cancel are dropped. */
  public Point combine(double own, double factor, Point other) {
    int size = variables.length;
    int[] joined = Arrays.copyOf(variables, size + other.variables.length);
    double[] sums = new double[AXES * joined.length];
    for (int i = 0; i < slopes.length; i++) {
      sums[i] = own * slopes[i];
    }
    for (int j = 0; j < other.variables.length; j++) {
      int i = 0;
      while (i < size && joined[i] != other.variables[j]) {
        i++;
      }
      size = Math.max(size, i + 1);
      joined[i] = other.variables[j];
      for (int axis = 0; axis < AXES; axis++) {
        sums[AXES * i + axis] = sum(sums[AXES * i + axis], factor * other.slopes[AXES * j + axis]);
      }
    }
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (sums[AXES * i] != 0 || sums[AXES * i + 1] != 0 || sums[AXES * i + 2] != 0) {
        joined[kept] = joined[i];
        System.arraycopy(sums, AXES * i, sums, AXES * kept++, AXES);
      }
    }
    return new Point(
        now.times(own).plus(factor, other.now),
        Arrays.copyOf(joined, kept),
        Arrays.copyOf(sums, AXES * kept));
  }

  /** Slopes that pins make cancel must come to exactly 0, whatever rounding leaves of them. */
  private static double sum(double one, double other) {
    return Math.abs(one + other) > 1e-10 * Math.abs(one) ? one + other : 0;
  }

  public Point minus(Point other) {
    return combine(1, -1, other);
  }

  public Point minus(Vec value) {
    return minus(Vec3.of(value, 0));
  }

  public Point minus(Vec3 value) {
    return new Point(now.minus(value), variables, slopes);
  }

  /** Returns this at height 0. */
  public Point flat() {
    double[] level = slopes.clone();
    for (int i = 0; i < variables.length; i++) {
      level[AXES * i + 2] = 0;
    }
    return new Point(Vec3.of(now(), 0), variables, level);
  }

  /** Returns the value at the iterate, seen from above. */
  public Vec now() {
    return now.horizontal();
  }

  /** Returns the value at the iterate. */
  public Vec3 place() {
    return now;
  }

  /** Returns whether no step can move this point. */
  public boolean isFixed() {
    for (double slope : slopes) {
      if (slope != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether no step can change its height. */
  public boolean isLevel() {
    return !movesAlong(new Vec3(0, 0, 1));
  }

  /** Returns whether a step can change direction · this. */
  boolean movesAlong(Vec3 direction) {
    for (int i = 0; i < variables.length; i++) {
      if (slope(i, direction) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns factor · x. */
  public Affine x(double factor) {
    return dot(new Vec3(factor, 0, 0));
  }

  /** Returns factor · y. */
  public Affine y(double factor) {
    return dot(new Vec3(0, factor, 0));
  }

  /** Returns factor · z. */
  public Affine z(double factor) {
    return dot(new Vec3(0, 0, factor));
  }

  /** Returns factor times each coordinate, for the tail of a cone. A z that stays 0 is left out. */
  public Affine[] coordinates(double factor) {
    return now.z() == 0 && isLevel()
        ? new Affine[] {x(factor), y(factor)}
        : new Affine[] {x(factor), y(factor), z(factor)};
  }

  public Affine dot(Vec direction) {
    return dot(Vec3.of(direction, 0));
  }

  public Affine dot(Vec3 direction) {
    int[] moving = new int[variables.length];
    double[] factors = new double[variables.length];
    int size = 0;
    for (int i = 0; i < variables.length; i++) {
      moving[size] = variables[i];
      factors[size] = slope(i, direction);
      size += factors[size] == 0 ? 0 : 1;
    }
    return Affine.of(now.dot(direction), Arrays.copyOf(moving, size), Arrays.copyOf(factors, size));
  }

  /** Returns the value at a point of the program. */
  public Vec3 at(double[] solution) {
    Vec3 value = now;
    for (int i = 0; i < variables.length; i++) {
      value =
          value.plus(
              solution[variables[i]],
              new Vec3(slopes[AXES * i], slopes[AXES * i + 1], slopes[AXES * i + 2]));
    }
    return value;
  }

  private double slope(int i, Vec3 direction) {
    return direction.x() * slopes[AXES * i]
        + direction.y() * slopes[AXES * i + 1]
        + direction.z() * slopes[AXES * i + 2];
  }
}
