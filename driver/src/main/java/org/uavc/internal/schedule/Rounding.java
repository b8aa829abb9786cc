package org.uavc.internal.schedule;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Demands;
import org.uavc.internal.radio.Schedule;

/** Turns shared slots into one pattern a slot, and looks for better such schedules. */
public final class Rounding {
  /**
   * How much a rounding trusts the paths and powers to even out what it leaves uneven.
   *
   * @param stiffness the weight of a squared shortfall against what service is worth to the LP
   */
  public record Style(double stiffness, boolean strict) {
    /** Keeps to the LP's prices, and leaves the balance to the polish. */
    public static final Style LOOSE = new Style(8, false);

    public static final Style FIRM = new Style(60, false);

    /** Counts only what the schedule delivers as it stands. */
    public static final Style STRICT = new Style(600, true);
  }

  private static final double[] PRICE_NOISE = {0.05, 0.15, 0.15, 0.3, 0.3, 0.6};
  private static final int SPARE_COLUMNS = 40;

  private Rounding() {}

  /** Returns the iterate with a binary schedule. The prices are the LP's. */
  public static Iterate round(
      Iterate at,
      Demands demands,
      double[] prices,
      Style style,
      SplittableRandom random,
      BooleanSupplier stop) {
    ColumnPool offers = new ColumnPool(at, demands);
    offers.vary(prices);
    offers.cover(Math.max(4, 2 * at.mission().slots() / Math.max(1, prices.length)));
    for (int i = 0; i < PRICE_NOISE.length && !stop.getAsBoolean(); i++) {
      double noise = PRICE_NOISE[i];
      offers.price(
          Arrays.stream(prices)
              .map(price -> price * Math.exp(noise * random.nextGaussian()))
              .toArray(),
          0.1);
    }
    if (at.paths().size() > 4) {
      offers.prune(prices, SPARE_COLUMNS);
    }
    Tally tally = new Tally(demands, prices, demands.levels(at), style);
    return at.with(
        Schedule.binary(new ChainSearch(offers.columns(), demands, tally, random).run(stop)));
  }
}
