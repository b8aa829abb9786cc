package org.uavc.internal.export;

import java.util.OptionalDouble;
import org.uavc.plan.Plan;

/**
 * What the user may choose about the files that an autopilot flies. Lengths are in metres.
 *
 * @param tolerance how far the legs between waypoints may stray from the planned path
 * @param radius the acceptance radius, unless the airframe is to decide it
 * @param mostItems how many mission items the autopilot holds
 * @param fenceMargin how far a fence stands back from each zone's edge; without it none is written
 */
public record AutopilotSettings(
    double tolerance, OptionalDouble radius, int mostItems, OptionalDouble fenceMargin) {
  /** What PX4 holds unless it was built for more. */
  public static final int USUAL_ITEMS = 500;

  private static final double USUAL_TOLERANCE = 2;

  /** Enough for home, a take-off and a fixed wing's landing pattern. */
  private static final int SPARE_ITEMS = 10;

  /** Returns 2 m, or more if the path bends that far within one slot. */
  public static double defaultTolerance(Plan plan) {
    double bend =
        plan.uavs().stream()
            .mapToDouble(uav -> PathSamples.greatestSag(uav, plan.slot()))
            .max()
            .orElse(0);
    return Math.max(USUAL_TOLERANCE, Math.ceil(bend * 10) / 10);
  }

  /** Returns how many items a route may have, which leaves room for those that the pilot adds. */
  int usableItems() {
    return mostItems - Math.min(SPARE_ITEMS, (mostItems + 9) / 10);
  }
}
