package org.uavc.internal.convex;

import java.util.EnumSet;
import java.util.Set;

/** How an operation follows one of its arguments. */
public enum Monotonicity {
  RISING,
  FALLING,
  NEITHER;

  /** Returns that of a function whose slope lies in an interval. */
  static Monotonicity ofSlope(Interval slope) {
    return slope.low() >= 0 ? RISING : slope.high() <= 0 ? FALLING : NEITHER;
  }

  /** Returns the sides from which the argument is wanted, if the result is wanted from one. */
  public Set<Side> through(Side side) {
    return switch (this) {
      case RISING -> EnumSet.of(side);
      case FALLING -> EnumSet.of(side.opposite());
      case NEITHER -> EnumSet.allOf(Side.class);
    };
  }
}
