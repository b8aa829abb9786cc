package org.uavc.internal.mission;

import java.util.List;

/**
 * Where a station or site is over time. It goes straight from fix to fix and stands still before
 * the first and after the last. On top of that it drifts at a constant velocity from time 0.
 *
 * @param fixes one or more, in strictly rising order of time
 */
public record Track(List<Fix> fixes, Vec3 drift) {
  /** A place at a time. */
  public record Fix(double time, Vec3 place) {}

  public Track {
    fixes = List.copyOf(fixes);
  }

  public static Track still(Vec3 place) {
    return new Track(List.of(new Fix(0, place)), Vec3.ZERO);
  }

  public boolean moves() {
    return fixes.size() > 1 || drift.squaredNorm() > 0;
  }

  public Vec3 at(double time) {
    int last = lastFix(time);
    Fix from = fixes.get(Math.max(0, last));
    return from.place().plus(time - from.time(), legVelocity(last)).plus(time, drift);
  }

  /** Returns the velocity just after a time. */
  public Vec3 velocity(double time) {
    return legVelocity(lastFix(time)).plus(drift);
  }

  private Vec3 legVelocity(int leg) {
    if (leg < 0 || leg + 1 == fixes.size()) {
      return Vec3.ZERO;
    }
    Fix from = fixes.get(leg);
    Fix to = fixes.get(leg + 1);
    return to.place().minus(from.place()).times(1 / (to.time() - from.time()));
  }

  /** Returns the index of the last fix at or before a time, or −1. */
  private int lastFix(double time) {
    int low = -1;
    int high = fixes.size();
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (fixes.get(middle).time() <= time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
