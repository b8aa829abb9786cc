package org.uavc.internal.demand;

import org.uavc.diagnostic.Span;

/**
 * One row that a schedule is judged by: a piece of the objective, a limit, or both.
 *
 * @param level about 1 in size; a limit holds where it is at least 1
 * @param group the group whose least level the schedule raises, or {@link #NO_GROUP}
 */
public record DemandRow(LinearForm level, int group, LimitKind limit, String label, Span span) {
  public static final int NO_GROUP = -1;

  /** Whether the level must reach 1. */
  public enum LimitKind {
    NONE,
    FLOOR,
    /** One half of an equation, which can keep no margin. */
    EQUATION,
    /** A limit on radio energy that turning the powers down will meet, whatever the links. */
    BUDGET
  }

  public boolean isPiece() {
    return group != NO_GROUP;
  }

  public boolean isLimit() {
    return limit != LimitKind.NONE;
  }

  /** Returns whether it is a limit that the choice of links must meet. */
  public boolean isFloor() {
    return limit == LimitKind.FLOOR || limit == LimitKind.EQUATION;
  }

  /** Returns the level that a limit aims for, given the margin that an inequality keeps. */
  public double aim(double margin) {
    return limit == LimitKind.EQUATION ? 1 : 1 + margin;
  }

  /** Returns how far a level is from that under silence, as a scale for it. It is never 0. */
  public double reach(double at) {
    return Math.max(1e-9, Math.abs(at - level.constant()));
  }

  DemandRow inGroup(int other) {
    return new DemandRow(level, other, limit, label, span);
  }
}
