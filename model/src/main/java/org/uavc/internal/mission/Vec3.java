package org.uavc.internal.mission;

import org.uavc.internal.formula.Axis;

/** A vector: x is east, y is north, z is up. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  public static Vec3 of(Vec horizontal, double z) {
    return new Vec3(horizontal.x(), horizontal.y(), z);
  }

  public Vec horizontal() {
    return new Vec(x, y);
  }

  /** Returns this + factor · other. */
  public Vec3 plus(double factor, Vec3 other) {
    return new Vec3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  public Vec3 plus(Vec3 other) {
    return plus(1, other);
  }

  public Vec3 minus(Vec3 other) {
    return plus(-1, other);
  }

  public Vec3 times(double factor) {
    return new Vec3(factor * x, factor * y, factor * z);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public double squaredNorm() {
    return dot(this);
  }

  public double norm() {
    return Math.sqrt(squaredNorm());
  }

  public double along(Axis axis) {
    return switch (axis) {
      case EAST -> x;
      case NORTH -> y;
      case UP -> z;
    };
  }
}
