package org.uavc.internal.study;

import org.uavc.internal.figure.ScaledUnit;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.mission.Goal;
import org.uavc.internal.mission.Mission;

/** A mission's objective as the upward axis of a study's figure. */
public record ObjectiveAxis(String quantity, ScaledUnit unit) {
  /** Returns the axis in the unit that suits values up to the given size. */
  public static ObjectiveAxis of(Mission mission, double largest) {
    Goal goal = mission.goal();
    return new ObjectiveAxis(
        Wording.objective(goal.kind()), ScaledUnit.suiting(largest, mission.objective().unit()));
  }

  /** Returns a value in the axis's unit. */
  public double scaled(double value) {
    return value / unit.size();
  }
}
