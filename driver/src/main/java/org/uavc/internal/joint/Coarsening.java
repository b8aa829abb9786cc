package org.uavc.internal.joint;

import java.util.function.UnaryOperator;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;

/** A mission on fewer slots. Times move to the nearest state, so it is a guide and no more. */
final class Coarsening {
  private Coarsening() {}

  static Mission to(int slots, Mission mission) {
    double ratio = (double) slots / mission.slots();
    UnaryOperator<Window> move =
        fine -> {
          int first = (int) Math.round(fine.first() * ratio);
          int last = (int) Math.round(fine.last() * ratio);
          // A window that had slots keeps one, so that a floor over it still means something.
          return first < last || fine.slots() == 0
              ? new Window(first, last)
              : new Window(Math.min(first, slots - 1), Math.min(first + 1, slots));
        };
    return mission
        .with(mission.horizon().divided(slots))
        .with(mission.constraints().stream().map(constraint -> constraint.retimed(move)).toList());
  }
}
