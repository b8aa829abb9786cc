package org.uavc.internal.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.paper.Relaxation;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.radio.LinkPattern;

/**
 * The value of (P2.1) at full power, without a backend: every max-min run needs it, and the LP has
 * a variable per UAV, station and slot.
 *
 * <p>Slots are visited over and over in a scattered order, and each goes to its best links at the
 * stations' prices. A price falls as its station is served. The visits add up to shares of the
 * slots, so the value is one that can be had, and it nears the LP's as the prices' steps shrink.
 */
final class PricedShares {
  /** Longer flights are sampled, to keep the table of rates to this many. */
  private static final int MOST_RATES = 400_000;

  /** The last round visits about this many slots for each station that a UAV serves. */
  private static final int VISITS = 600;

  private static final int ROUNDS = 5;

  /** The links that the last round may weigh: some seconds' work. */
  private static final long MOST_LINKS = 2_000_000_000;

  /** The most by which a visit lowers the logarithm of a price in the first round. */
  private static final double FIRST_STEP = 0.4;

  /** Prices only fall, so they are scaled back up after this many visits. */
  private static final int RESCALE = 100;

  /** By slot, UAV and station, over the station's weight. */
  private final double[][][] rates;

  private final double[] logPrices;
  private final int[] order;

  private PricedShares(Iterate flight) {
    Mission mission = flight.mission();
    int stations = mission.stations().size();
    int slots =
        Math.min(mission.slots(), Math.max(100, MOST_RATES / stations / mission.uavs().size()));
    rates = new double[slots][][];
    for (int i = 0; i < slots; i++) {
      rates[i] =
          Relaxation.weightedRates(
              mission, Relaxation.loudest(flight, (int) ((i + 0.5) * mission.slots() / slots)));
    }
    logPrices = new double[stations];
    double golden = (Math.sqrt(5) - 1) / 2;
    order =
        IntStream.range(0, slots)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> i * golden % 1))
            .mapToInt(i -> i)
            .toArray();
  }

  /** Returns whether a mere remark is worth its cost, which grows as the stations squared. */
  static boolean isAffordable(Mission mission) {
    int uavs = mission.uavs().size();
    int stations = mission.stations().size();
    return (long) visits(uavs, stations) * uavs * stations <= MOST_LINKS;
  }

  private static int visits(int uavs, int stations) {
    return VISITS * Math.max(3, stations / uavs);
  }

  /** Returns the value, or 0 if it is told to stop. */
  static double value(Iterate flight, BooleanSupplier stop) {
    return new PricedShares(flight).value(stop);
  }

  private double value(BooleanSupplier stop) {
    double[] peaks = new double[logPrices.length];
    for (double[][] slot : rates) {
      for (double[] row : slot) {
        Arrays.setAll(peaks, k -> Math.max(peaks[k], row[k]));
      }
    }
    double least = Arrays.stream(peaks).min().orElseThrow();
    if (least <= 0) {
      return 0;
    }
    Arrays.setAll(logPrices, k -> -Math.log(peaks[k]));
    double unit = Arrays.stream(peaks).max().orElseThrow();
    int visits = visits(rates[0].length, peaks.length);
    double best = 0;
    for (int round = 0; round < ROUNDS; round++) {
      int sweeps = 1 + (visits >> (ROUNDS - 1 - round)) / rates.length;
      best = Math.max(best, round(sweeps, FIRST_STEP / (1 << round) / unit, stop));
    }
    return stop.getAsBoolean() ? 0 : best;
  }

  private double round(int sweeps, double step, BooleanSupplier stop) {
    double[] got = new double[logPrices.length];
    double[] prices = new double[got.length];
    double[][] worth = new double[rates[0].length][got.length];
    for (int visit = 0; visit < sweeps * order.length && !stop.getAsBoolean(); visit++) {
      double[][] slot = rates[order[visit % order.length]];
      if (visit % RESCALE == 0) {
        double reference = logPrices[0];
        Arrays.setAll(logPrices, k -> logPrices[k] - reference);
        Arrays.setAll(prices, k -> Math.exp(logPrices[k]));
      }
      for (int m = 0; m < slot.length; m++) {
        for (int k = 0; k < prices.length; k++) {
          worth[m][k] = prices[k] * slot[m][k];
        }
      }
      int[] serves = Assignment.best(worth);
      for (int m = 0; m < serves.length; m++) {
        if (serves[m] != LinkPattern.IDLE) {
          got[serves[m]] += slot[m][serves[m]];
          logPrices[serves[m]] -= step * slot[m][serves[m]];
          prices[serves[m]] = Math.exp(logPrices[serves[m]]);
        }
      }
    }
    return Arrays.stream(got).min().orElseThrow() / (sweeps * order.length);
  }
}
