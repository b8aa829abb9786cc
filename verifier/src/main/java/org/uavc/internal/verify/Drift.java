package org.uavc.internal.verify;

import org.uavc.internal.formula.Axis;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;

/** The run of slots over which an equation's residuals add up to the most, along any axis. */
record Drift(double amount, Window run) {
  static Drift of(Vec3[] residuals) {
    Drift greatest = new Drift(0, new Window(0, 0));
    double[] sums = new double[residuals.length + 1];
    for (Axis axis : Axis.values()) {
      int lowest = 0;
      int highest = 0;
      for (int n = 1; n < sums.length; n++) {
        sums[n] = sums[n - 1] + residuals[n - 1].along(axis);
        lowest = sums[n] < sums[lowest] ? n : lowest;
        highest = sums[n] > sums[highest] ? n : highest;
      }
      double amount = sums[highest] - sums[lowest];
      if (amount > greatest.amount) {
        greatest =
            new Drift(amount, new Window(Math.min(lowest, highest), Math.max(lowest, highest)));
      }
    }
    return greatest;
  }
}
