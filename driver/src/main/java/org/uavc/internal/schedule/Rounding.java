package org.uavc.internal.schedule;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.uavc.internal.demand.Demands;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.LimitWriter;

/**
 * Turns shared slots into one pattern a slot, and looks for better such schedules. Whenever it is
 * stopped, it has one.
 */
public final class Rounding {
  /**
   * How much a rounding trusts the paths and powers to even out what it leaves uneven.
   *
   * @param stiffness the weight of a squared shortfall against what service is worth to the LP
   * @param strict whether it counts only what the schedule delivers as it stands
   * @param dither how far each row's aim is moved at random, in slots
   */
  public record Strictness(double stiffness, boolean strict, double dither) {
    /** Keeps to the LP's prices, and leaves the balance to the polish. */
    public static final Strictness LOOSE = new Strictness(8, false, 0);

    public static final Strictness FIRM = new Strictness(60, false, 0);

    /** Gives another of the roundings nearby each time. */
    public static final Strictness SHAKEN = new Strictness(60, false, 0.8);

    public static final Strictness STRICT = new Strictness(600, true, 0);
  }

  /** How much the prices are shaken in each round of pricing, to offer patterns beside the LP's. */
  private static final double[] PRICE_NOISE = {0.05, 0.15, 0.15, 0.3, 0.3, 0.6};

  /** The unused columns that a slot keeps. Only a large fleet has more. */
  private static final int SPARE_COLUMNS = 40;

  /** No path makes up for a row that rounding leaves with less than this part of its level. */
  private static final double STARVED = 0.7;

  private final Iterate at;
  private final Demands demands;
  private final BooleanSupplier stop;
  private final GainTable table;
  private final ColumnPool pool;
  private final WholeSlots whole;

  Rounding(Iterate at, Demands demands, BooleanSupplier stop) {
    this.at = at;
    this.demands = demands;
    this.stop = stop;
    table = new GainTable(at, demands);
    pool = new ColumnPool(table, at.schedule(), stop);
    whole = WholeSlots.nearest(demands, pool.columns());
  }

  /** Returns the iterate with whole slots. The prices are the LP's. */
  Iterate round(double[] prices, Strictness style, SplittableRandom random) {
    pool.vary(prices);
    pool.cover(2, 4);
    for (int i = 0; i < PRICE_NOISE.length && prices.length > 0 && !stop.getAsBoolean(); i++) {
      double noise = PRICE_NOISE[i];
      pool.price(
          Arrays.stream(prices)
              .map(price -> price * Math.exp(noise * random.nextGaussian()))
              .toArray(),
          0.1);
    }
    if (at.paths().size() > 4) {
      pool.prune(prices, SPARE_COLUMNS);
    }
    if (!stop.getAsBoolean()) {
      RoundingCost cost = new RoundingCost(demands, whole, prices, style, dithers(style, random));
      new ChainSearch(pool.columns(), whole, cost, style.strict(), random).run(stop);
    }
    return style.strict() ? mended() : unstarved();
  }

  private double[] dithers(Strictness style, SplittableRandom random) {
    return Arrays.stream(WholeSlots.slotAmounts(demands, pool.columns()))
        .map(amount -> style.dither() == 0 ? 0 : style.dither() * amount * random.nextDouble(-1, 1))
        .toArray();
  }

  /** Returns the iterate with the floors met where they can be, and the worst rows raised. */
  Iterate mended() {
    WorstFirst search = new WorstFirst(table, whole, stop);
    search.raiseFloors(1 + LimitWriter.MARGIN);
    search.raisePieces(Double.POSITIVE_INFINITY);
    return RadioBudgets.meet(at.with(whole.schedule()));
  }

  private Iterate unstarved() {
    WorstFirst search = new WorstFirst(table, whole, stop);
    search.raiseFloors(STARVED);
    if (demands.groups() == 1) {
      double silent = demands.least(demands.silentLevels())[0];
      double reached = demands.least(demands.levels())[0];
      search.raisePieces(reached - (1 - STARVED) * Math.abs(reached - silent));
    }
    return RadioBudgets.meet(at.with(whole.schedule()));
  }
}
