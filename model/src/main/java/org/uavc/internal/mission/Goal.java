package org.uavc.internal.mission;

import java.util.Locale;

/**
 * The names that plan.json gives to objectives. The first six promise that the objective is exactly
 * the formula of that name, so that a bound may rely on it. A search reads the formula instead.
 */
public enum Goal {
  MAX_MIN_RATE,
  MAX_SUM_RATE,
  MIN_SUM_ENERGY,
  MIN_MAX_ENERGY,
  MAX_EFFICIENCY,
  MIN_DURATION,
  MAX_FORMULA,
  MIN_FORMULA;

  /** Returns the goal's name in plan.json. */
  public String kind() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean minimizes() {
    return name().startsWith("MIN_");
  }
}
