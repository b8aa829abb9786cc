package org.uavc.internal.sweep;

import org.jspecify.annotations.Nullable;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Service;

/**
 * A point's line in the table. It holds figures and no plan, since a sweep may have thousands.
 *
 * @param own what the point found alone
 * @param best what it holds after the pass over its neighbours
 */
public record PointRow(
    GridPoint point,
    String ownStatus,
    String message,
    double seconds,
    @Nullable Figures own,
    @Nullable Figures best) {

  /**
   * What the table shows of a plan.
   *
   * @param file its name within the sweep's folder
   * @param finder the number of the point that found it
   */
  public record Figures(
      String status,
      Plan.Objective objective,
      double leastRate,
      double energy,
      int iterations,
      String file,
      int finder) {
    static Figures of(Plan plan, String file, GridPoint finder) {
      return new Figures(
          plan.status().label(),
          plan.objective(),
          plan.stations().stream().mapToDouble(Service::rate).min().orElseThrow(),
          plan.uavs().stream().mapToDouble(Flight::energy).sum(),
          plan.run().history().size(),
          file,
          finder.number());
    }
  }

  public String status() {
    return best == null ? ownStatus : best.status();
  }

  public boolean borrowed() {
    return best != null && best.finder() != point.number();
  }
}
