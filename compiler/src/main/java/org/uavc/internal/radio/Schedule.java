package org.uavc.internal.radio;

import java.util.Collections;
import java.util.List;

/** For each slot, the patterns that share it. The parts of a slot add up to at most 1. */
public record Schedule(List<List<Share>> slots) {
  /** A pattern, and the part of its slot that it gets. */
  public record Share(LinkPattern pattern, double part) {}

  public static Schedule silent(int slots) {
    return new Schedule(Collections.nCopies(slots, List.of()));
  }

  /** Returns the schedule that gives each slot whole to one pattern. */
  public static Schedule binary(List<LinkPattern> patterns) {
    return new Schedule(patterns.stream().map(pattern -> List.of(new Share(pattern, 1))).toList());
  }

  public List<Share> in(int slot) {
    return slots.get(slot);
  }

  /** Returns the pattern with the largest part of a slot. */
  public LinkPattern leading(int slot) {
    Share best = new Share(LinkPattern.SILENT, 0);
    for (Share share : in(slot)) {
      best = share.part() > best.part() ? share : best;
    }
    return best.pattern();
  }
}
