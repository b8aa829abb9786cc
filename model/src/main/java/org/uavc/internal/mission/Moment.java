package org.uavc.internal.mission;

import java.util.function.IntUnaryOperator;

/**
 * A state that an event may decide.
 *
 * @param event an index into the mission's variables, or {@link #FIXED}
 * @param offset the slots after the event, or after the mission's start
 */
public record Moment(int event, int offset) {
  public static final int FIXED = -1;

  public boolean isFixed() {
    return event == FIXED;
  }

  /** Returns its state, given that of each event. It may lie outside the mission. */
  public int state(IntUnaryOperator events) {
    return offset + (isFixed() ? 0 : events.applyAsInt(event));
  }
}
