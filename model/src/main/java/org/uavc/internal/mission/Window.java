package org.uavc.internal.mission;

/**
 * A stretch of the mission between two states. For motion it is every instant from {@code first} to
 * {@code last}, so one instant when they are equal. For rates, power and acceleration it is the
 * slots first ≤ n &lt; last.
 */
public record Window(int first, int last) {
  public int slots() {
    return last - first;
  }

  public boolean hasSlot(int slot) {
    return first <= slot && slot < last;
  }
}
