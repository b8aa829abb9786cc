package org.uavc.internal.motion;

import org.uavc.internal.mission.EnergyRule;

/**
 * The height that a slot gains, over the slot's length. The climb runs linearly from m − d to m +
 * d, and the mean of its positive part is the least (m + r)²/4r over r ≥ |d|, which is convex.
 *
 * @param mean m, in m/s
 * @param swing d, in m/s. The sampled rule sees the states alone, and so takes it as 0
 */
public record Ascent(double mean, double swing) {
  public static Ascent of(EnergyRule rule, double first, double last) {
    return new Ascent((first + last) / 2, rule == EnergyRule.SAMPLED ? 0 : (last - first) / 2);
  }

  /** Returns the best r. */
  public double reach() {
    return Math.max(Math.abs(mean), Math.abs(swing));
  }

  /** Returns the part of the slot in which it climbs, which is also the rate's slope in m. */
  public double part() {
    return reach() > 0 ? (1 + mean / reach()) / 2 : 0;
  }

  /** Returns the rate's slope in d. */
  public double swingSlope() {
    return Math.signum(swing) * part() * (1 - part());
  }

  public double rate() {
    return reach() * part() * part();
  }
}
