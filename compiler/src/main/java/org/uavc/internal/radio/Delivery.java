package org.uavc.internal.radio;

import org.uavc.internal.mission.Window;

/**
 * An average over a window that is linear in the patterns' shares. Rates, data and radio energies
 * are all multiples of one.
 *
 * @param node a station for a rate or an airtime, and a sender for a power
 * @param uav the other end of the link whose airtime it is, or else −1
 */
public record Delivery(Averaged kind, int node, Window window, int uav) {
  public Delivery(Averaged kind, int node, Window window) {
    this(kind, node, window, -1);
  }

  /** What is averaged. */
  public enum Averaged {
    /** A station's rate, in bps/Hz. */
    RATE,
    /** A sender's power, in W. */
    POWER,
    /** 1 while a link is on, in one slot. */
    AIRTIME
  }
}
