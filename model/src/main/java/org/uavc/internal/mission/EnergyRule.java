package org.uavc.internal.mission;

import java.util.Locale;

/** How propulsion power adds up to energy. */
public enum EnergyRule {
  /** The integral along the path. */
  INTEGRAL,
  /** The power at each slot's first state times the slot's length, as papers have it. */
  SAMPLED;

  /** Returns the rule as flags and files spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
