package org.uavc.internal.lowering;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.uavc.internal.iterate.Iterate;

/** The limits that a descent has tripped on. They enter its programs however far they seem. */
public final class ActiveSet {
  private static final int NEIGHBOURS = 4;

  private final Map<Integer, BitSet> slots = new HashMap<>();

  /**
   * Watches each constraint where it is tightest, so that a program shown to a user has them all.
   */
  public static ActiveSet ofTightest(Lowerings lowerings, Iterate at) {
    ActiveSet activeSet = new ActiveSet();
    for (int entry = 0; entry < lowerings.entries().size(); entry++) {
      BitSet tightest = new BitSet();
      activeSet.slots.put(entry, tightest);
      lowerings
          .entries()
          .get(entry)
          .lowering()
          .limits(
              at,
              new Lowering.Limits() {
                private double least = Double.POSITIVE_INFINITY;

                @Override
                public double lookahead(int slot) {
                  return least;
                }

                @Override
                public void add(int slot, double room, Lowering.Row row) {
                  if (room < least) {
                    least = room;
                    tightest.clear();
                    tightest.set(slot);
                  }
                }
              });
    }
    return activeSet;
  }

  /** Watches what was found broken. Returns whether any of it is new. */
  public boolean add(Feasibility feasibility) {
    boolean news = !covers(feasibility);
    feasibility
        .misses()
        .forEach(
            miss ->
                watch(
                    miss.entry(),
                    Math.max(0, miss.slot() - NEIGHBOURS),
                    miss.slot() + NEIGHBOURS + 1));
    return news;
  }

  boolean covers(Feasibility feasibility) {
    return feasibility.misses().stream().allMatch(miss -> of(miss.entry()).get(miss.slot()));
  }

  void watch(int entry, int first, int end) {
    slots.computeIfAbsent(entry, key -> new BitSet()).set(first, end);
  }

  BitSet of(int entry) {
    BitSet watched = slots.get(entry);
    return watched == null ? new BitSet(0) : watched;
  }
}
