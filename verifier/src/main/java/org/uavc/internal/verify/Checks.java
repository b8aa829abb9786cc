package org.uavc.internal.verify;

/** The rules by which a plan is judged. */
public enum Checks {
  /**
   * Those of releases 1 and 2, for the plans that they stored. They allow more on comparisons and
   * ranges, and overlook drift, rounding, the last state, and climbs within a slot.
   */
  EARLIER,
  CURRENT;

  /** What plan.json calls the current ones. */
  public static final int NUMBER = 3;
}
