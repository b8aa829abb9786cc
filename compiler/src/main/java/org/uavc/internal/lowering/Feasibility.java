package org.uavc.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.iterate.Iterate;

/**
 * How an iterate stands to the lowered limits. They are a little stricter than the mission, so an
 * iterate that holds here passes the verifier.
 */
public final class Feasibility {
  /** A broken limit: the lowering's index, the slot, and the room that it lacks. */
  record Miss(int entry, int slot, double lack) {}

  private final List<Miss> misses = new ArrayList<>();
  private double violation;

  private Feasibility() {}

  static Feasibility of(Lowerings lowerings, Iterate at, Iterate ruler) {
    Feasibility feasibility = new Feasibility();
    for (int i = 0; i < lowerings.entries().size(); i++) {
      int entry = i;
      Lowering lowering = lowerings.entries().get(i).lowering().measuredBy(ruler);
      Lowering.Traits traits = lowering.traits();
      lowering.limits(
          at,
          new Lowering.Limits() {
            @Override
            public double lookahead(int slot) {
              return 0;
            }

            @Override
            public void add(int slot, double room, Lowering.Row row) {
              if (Double.isNaN(room) || room < -traits.tolerance()) {
                feasibility.misses.add(new Miss(entry, slot, -room));
                feasibility.violation -=
                    Double.isNaN(room) ? Double.NEGATIVE_INFINITY : traits.weight() * room;
              }
            }
          });
    }
    return feasibility;
  }

  public boolean holds() {
    return misses.isEmpty();
  }

  /** Returns the weighted sum of all violations. */
  public double violation() {
    return violation;
  }

  List<Miss> misses() {
    return misses;
  }
}
