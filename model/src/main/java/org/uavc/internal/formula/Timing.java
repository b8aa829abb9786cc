package org.uavc.internal.formula;

/** When a formula has values. One that joins several kinds has the last of them. */
public enum Timing {
  /** One value, which stands for every slot and state. */
  MISSION,
  /** A value at each of the N + 1 states. A slot has that of its first state. */
  STATES,
  /** A value in each of the N slots, and none at the last state. */
  SLOTS;

  /** Returns the number of values in a mission of so many slots. */
  public int count(int slots) {
    return switch (this) {
      case MISSION -> 1;
      case STATES -> slots + 1;
      case SLOTS -> slots;
    };
  }

  public Timing with(Timing other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
