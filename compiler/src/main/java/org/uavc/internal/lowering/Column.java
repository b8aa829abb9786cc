package org.uavc.internal.lowering;

import org.uavc.internal.radio.LinkPattern;

/**
 * A pattern that is on offer in a slot.
 *
 * @param rates of its links, under the current paths
 * @param held the part of the slot that it has now
 */
public record Column(LinkPattern pattern, double[] rates, double held) {
  /** Returns what the column is worth, given the value of 1 bps/Hz at each station. */
  public double worth(double[] values) {
    double sum = 0;
    for (int link = 0; link < rates.length; link++) {
      sum += values[pattern.station()[link]] * rates[link];
    }
    return sum;
  }
}
