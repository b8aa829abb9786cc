package org.uavc.internal.radio;

import org.uavc.internal.mission.Window;

/**
 * An average over a window that is linear in the patterns' shares. Rates, data and radio energies
 * are all multiples of one.
 *
 * @param node a station for a rate, and a sender for a power
 */
public record Delivery(Averaged kind, int node, Window window) {
  /** What is averaged. */
  public enum Averaged {
    /** A station's rate, in bps/Hz. */
    RATE,
    /** A sender's power, in W. */
    POWER
  }
}
