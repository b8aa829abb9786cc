package org.uavc.internal.physics;

import org.uavc.internal.mission.Channel;

/** The free-space downlink. */
public final class Radio {
  private static final double LN_2 = Math.log(2);

  private Radio() {}

  /** Returns the power in W that reaches the ground at a horizontal distance from a transmitter. */
  public static double received(Channel channel, double power, double altitude, double distance) {
    return power * channel.gain() / (altitude * altitude + distance * distance);
  }

  /** Returns a link's rate in bps/Hz, given the received powers in W. */
  public static double rate(Channel channel, double signal, double interference) {
    return Math.log1p(signal / (interference + channel.noise())) / LN_2;
  }
}
