package org.uavc.internal.mission;

import org.jspecify.annotations.Nullable;

/**
 * How a signal fades, and what a receiver makes of it.
 *
 * @param noise in W, over the whole band
 * @param bandwidth in Hz
 * @param gap the ratio Γ by which a scheduled link falls short of capacity; 1 if there is none
 */
public record Channel(
    Propagation propagation, double noise, @Nullable Double bandwidth, double gap) {
  /** Free space, with the gain at 1 m as a ratio. */
  public Channel(double gain, double noise, @Nullable Double bandwidth) {
    this(new Propagation.PowerLaw(gain, 2), noise, bandwidth, 1);
  }

  /** Returns whether the gain is β₀/d². */
  public boolean isFreeSpace() {
    return propagation instanceof Propagation.PowerLaw law && law.exponent() == 2;
  }

  /** Returns whether the gain depends on the line of sight. */
  public boolean readsSight() {
    return propagation instanceof Propagation.BySight;
  }
}
