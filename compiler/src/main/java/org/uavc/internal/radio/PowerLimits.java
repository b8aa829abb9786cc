package org.uavc.internal.radio;

import java.util.Arrays;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;

/** Each sender's least and greatest power while it sends, in each slot. */
final class PowerLimits {
  // By sender and slot. A sender whose limits never change has one entry for all slots.
  private final double[][] caps;
  private final double[][] floors;
  private final double greatest;

  PowerLimits(Mission mission) {
    caps = new double[mission.senders()][];
    floors = new double[caps.length][];
    Arrays.setAll(caps, sender -> new double[] {Double.POSITIVE_INFINITY});
    Arrays.setAll(floors, sender -> new double[] {0});
    for (Constraint.MaxPower limit : mission.all(Constraint.MaxPower.class)) {
      caps[limit.sender()] =
          tightened(caps[limit.sender()], limit.limit(), -1, limit.window(), mission.slots());
    }
    for (Constraint.MinPower limit : mission.all(Constraint.MinPower.class)) {
      floors[limit.sender()] =
          tightened(floors[limit.sender()], limit.limit(), 1, limit.window(), mission.slots());
    }
    greatest =
        Arrays.stream(caps)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
  }

  /** Moves the values in a window to a limit, where that is a move in the given direction. */
  private static double[] tightened(
      double[] values, double limit, int direction, Window window, int slots) {
    double[] result = values;
    if (window.slots() < slots && values.length < slots) {
      result = new double[slots];
      Arrays.fill(result, values[0]);
    }
    for (int n = window.first(); n < Math.min(result.length, window.last()); n++) {
      result[n] = direction * limit > direction * result[n] ? limit : result[n];
    }
    return result;
  }

  /** Returns 0 for a sender that has no limit, or whose floor lies above it: it stays silent. */
  double cap(int sender, int slot) {
    double cap = in(caps[sender], slot);
    return cap == Double.POSITIVE_INFINITY || floor(sender, slot) > cap * (1 + 1e-9) ? 0 : cap;
  }

  double floor(int sender, int slot) {
    return in(floors[sender], slot);
  }

  double greatest() {
    return greatest;
  }

  private static double in(double[] values, int slot) {
    return values[values.length == 1 ? 0 : slot];
  }
}
