package org.uavc.internal.sweep;

import org.jspecify.annotations.Nullable;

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
    @Nullable PlanDigest own,
    @Nullable PlanDigest best) {

  public String status() {
    return best == null ? ownStatus : best.status();
  }

  public boolean borrowed() {
    return best != null && best.finder() != point.number();
  }
}
