package org.uavc.internal.demand;

import org.uavc.internal.radio.Deliveries;

/** What the rate of a link earns, and what its power costs, for one whole slot. Immutable. */
public final class LinkPrices {
  private final Deliveries deliveries;
  private final double[] worth;

  LinkPrices(Deliveries deliveries, double[] worth) {
    this.deliveries = deliveries;
    this.worth = worth;
  }

  /** Returns what 1 bps/Hz earns. */
  public double rate(int station, int slot) {
    double sum = 0;
    for (int delivery : deliveries.rates(station, slot)) {
      sum += worth[delivery];
    }
    return sum;
  }

  /** Returns what 1 W costs. */
  public double power(int sender) {
    int delivery = deliveries.power(sender);
    return delivery < 0 ? 0 : -worth[delivery];
  }

  /** Returns what a link earns by being on, whatever it carries. */
  public double airtime(int uav, int station, int slot) {
    int delivery = deliveries.airtime(uav, station, slot);
    return delivery < 0 ? 0 : worth[delivery];
  }
}
