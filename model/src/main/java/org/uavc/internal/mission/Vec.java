package org.uavc.internal.mission;

import java.util.List;

/** A horizontal vector: x is east, y is north. */
public record Vec(double x, double y) {
  public static final Vec ZERO = new Vec(0, 0);

  public static Vec polar(double length, double angle) {
    return new Vec(length * Math.cos(angle), length * Math.sin(angle));
  }

  /** Returns the mean of one point or more. */
  public static Vec mean(List<Vec> points) {
    return points.stream().reduce(ZERO, Vec::plus).times(1.0 / points.size());
  }

  public Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  /** Returns this + factor · other. */
  public Vec plus(double factor, Vec other) {
    return new Vec(x + factor * other.x, y + factor * other.y);
  }

  public Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  public Vec times(double factor) {
    return new Vec(factor * x, factor * y);
  }

  public double dot(Vec other) {
    return x * other.x + y * other.y;
  }

  public double cross(Vec other) {
    return x * other.y - y * other.x;
  }

  public double squaredNorm() {
    return x * x + y * y;
  }

  public double norm() {
    return Math.sqrt(squaredNorm());
  }

  public double distance(Vec other) {
    double east = x - other.x;
    double north = y - other.y;
    return Math.sqrt(east * east + north * north);
  }

  /** Returns this turned a quarter to the left. */
  public Vec left() {
    return new Vec(-y, x);
  }

  /** Returns this at length 1, or the fallback if it has no direction. */
  public Vec unitOr(Vec fallback) {
    double length = norm();
    return length > 1e-12 ? times(1 / length) : fallback;
  }
}
