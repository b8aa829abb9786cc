package org.uavc.internal.mission;

/** Whether a comparison holds at the state that ends the mission, which begins no slot. */
public enum LastState {
  /** It does not: its window ends sooner, or its formulas have no values but the slots'. */
  FREE,
  /** It holds there as well as in its window's slots. */
  ALSO,
  /** It holds there instead of in its window, which is the last slot. */
  ONLY
}
