package org.uavc.internal.radio;

import org.uavc.internal.mission.Channel;

/** The channel's gain across an offset, for the search. The verifier has formulas of its own. */
public final class PathLoss {
  private final Channel channel;

  public PathLoss(Channel channel) {
    this.channel = channel;
  }

  /**
   * Returns the gain as a ratio.
   *
   * @param squaredDistance the square of the horizontal distance
   * @param rise the difference in height, of either sign
   * @param aerial whether both ends are UAVs
   */
  public double gain(double squaredDistance, double rise, boolean aerial) {
    return channel.gain() / (squaredDistance + rise * rise);
  }

  /**
   * Returns the gain's logarithm and its derivatives in the offset (x, y, z): the value, three
   * first derivatives, and the nine second ones row by row. Where the gain has a kink, as it may
   * straight overhead, they are those of a slightly smoothed gain.
   */
  public double[] logGain(double x, double y, double z, boolean aerial) {
    double[] offset = {x, y, z};
    double squared = x * x + y * y + z * z;
    double[] jet = new double[13];
    jet[0] = Math.log(gain(x * x + y * y, z, aerial));
    for (int i = 0; i < 3; i++) {
      jet[1 + i] = -2 * offset[i] / squared;
      for (int j = 0; j < 3; j++) {
        jet[4 + 3 * i + j] = (4 * offset[i] * offset[j] / squared - (i == j ? 2 : 0)) / squared;
      }
    }
    return jet;
  }
}
