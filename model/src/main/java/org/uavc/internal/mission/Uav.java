package org.uavc.internal.mission;

import static com.google.common.base.Preconditions.checkState;

import org.uavc.diagnostic.Span;

/**
 * One aircraft. Its limits are among the mission's constraints.
 *
 * @param lowest its least altitude; it flies level if that is also its highest
 * @param topSpeed the least of the speed limits that cover the whole mission; it may be 0
 * @param maxPower the least of its power limits that cover the whole mission; 0 if it never sends
 */
public record Uav(
    String name,
    Airframe airframe,
    double lowest,
    double highest,
    double topSpeed,
    double maxPower,
    Span span) {
  /** A UAV that flies level. */
  public Uav(
      String name,
      Airframe airframe,
      double altitude,
      double topSpeed,
      double maxPower,
      Span span) {
    this(name, airframe, altitude, altitude, topSpeed, maxPower, span);
  }

  public boolean isLevel() {
    return lowest == highest;
  }

  public boolean hasAirframe() {
    return !airframe.equals(Airframe.NONE);
  }

  /** Returns the altitude of a UAV that flies level. */
  public double altitude() {
    checkState(isLevel(), "the altitude of %s is planned", name);
    return lowest;
  }
}
