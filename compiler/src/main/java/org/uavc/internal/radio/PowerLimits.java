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
    Arrays.setAll(caps, sender -> usable(caps[sender], floors[sender]));
    greatest = Arrays.stream(caps).flatMapToDouble(Arrays::stream).max().orElse(0);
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

  /**
   * Returns the caps, with 0 where there is none or the floor lies above it: there it is silent.
   */
  private static double[] usable(double[] caps, double[] floors) {
    double[] usable = new double[Math.max(caps.length, floors.length)];
    for (int n = 0; n < usable.length; n++) {
      double cap = in(caps, n);
      usable[n] = cap == Double.POSITIVE_INFINITY || in(floors, n) > cap * (1 + 1e-9) ? 0 : cap;
    }
    return usable;
  }

  double cap(int sender, int slot) {
    return in(caps[sender], slot);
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
