package org.uavc.internal.mission;

import java.util.Locale;

/** What a mission optimises. */
public enum Goal {
  MAX_MIN_RATE("bps/Hz"),
  MAX_SUM_RATE("bps/Hz"),
  MIN_SUM_ENERGY("J"),
  MIN_MAX_ENERGY("J"),
  MAX_EFFICIENCY("bit/J");

  private final String unit;

  Goal(String unit) {
    this.unit = unit;
  }

  public String unit() {
    return unit;
  }

  /** Returns the goal's name in plan.json. */
  public String kind() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean minimizes() {
    return this == MIN_SUM_ENERGY || this == MIN_MAX_ENERGY;
  }
}
