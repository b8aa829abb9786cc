package org.uavc.internal.radio;

/** The channel in one slot. It is the same in both directions. */
@FunctionalInterface
public interface SlotChannel {
  /** Returns what one end hears of one watt from the other, in units of the noise. */
  double between(int uav, int station);
}
