package org.uavc.internal.mission;

/**
 * How links share the air.
 *
 * @param uplink whether the stations send, instead of the UAVs
 * @param separateBands whether each UAV has a band of its own, so that nothing interferes
 * @param sharedSlots whether a slot may be divided in time
 */
public record Access(boolean uplink, boolean separateBands, boolean sharedSlots) {
  /** A downlink on one band, in whole slots. */
  public static final Access DEFAULT = new Access(false, false, false);
}
