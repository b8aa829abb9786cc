package org.uavc.internal.physics;

/** A least or greatest value, and the time in seconds at which it is reached. */
public record Extreme(double value, double time) {
  public Extreme lesser(Extreme other) {
    return other.value < value ? other : this;
  }

  public Extreme greater(Extreme other) {
    return other.value > value ? other : this;
  }

  public Extreme negated() {
    return new Extreme(0 - value, time);
  }
}
