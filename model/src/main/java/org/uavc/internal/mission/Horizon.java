package org.uavc.internal.mission;

import static com.google.common.base.Preconditions.checkState;

import org.uavc.diagnostic.Span;

/**
 * The time grid: a number of equal slots, whose length is given or lies in a range.
 *
 * @param shortestSlot in seconds; equal to the longest where the duration is fixed
 */
public record Horizon(int slots, double shortestSlot, double longestSlot, Span span) {
  public static Horizon fixed(int slots, double slot, Span span) {
    return new Horizon(slots, slot, slot, span);
  }

  /** Returns whether the plan chooses the duration. */
  public boolean isFree() {
    return shortestSlot < longestSlot;
  }

  /** Returns the length of a slot, where the duration is fixed. */
  public double slot() {
    checkState(!isFree(), "the duration is free");
    return shortestSlot;
  }

  public double shortest() {
    return slots * shortestSlot;
  }

  public double longest() {
    return slots * longestSlot;
  }

  /** Returns the same stretch of time in another number of slots. */
  public Horizon divided(int count) {
    return new Horizon(count, shortest() / count, longest() / count, span);
  }
}
