package org.uavc.internal.demand;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.uavc.internal.radio.Deliveries;

/** What the rate of a link earns, and what its power costs, for one whole slot. Immutable. */
public final class LinkPrices {
  private static final double FARTHEST = 3;

  private final Deliveries deliveries;
  private final double[] worth;

  LinkPrices(Deliveries deliveries, double[] worth) {
    this.deliveries = deliveries;
    this.worth = worth;
  }

  /**
   * Returns the prices that lie a part of the way to others, on a logarithmic scale. An LP's prices
   * jump, so the others count as no farther than a few times these.
   */
  public LinkPrices toward(LinkPrices others, double part) {
    double[] mixed = new double[worth.length];
    Arrays.setAll(
        mixed,
        d ->
            worth[d] == 0
                ? part * others.worth[d]
                : worth[d]
                    * Math.pow(
                        Doubles.constrainToRange(
                            others.worth[d] / worth[d], 1 / FARTHEST, FARTHEST),
                        part));
    return new LinkPrices(deliveries, mixed);
  }

  public LinkPrices times(double factor) {
    return new LinkPrices(deliveries, Arrays.stream(worth).map(it -> factor * it).toArray());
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
