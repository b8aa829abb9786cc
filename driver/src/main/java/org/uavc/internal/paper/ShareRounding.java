package org.uavc.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.paper.Relaxation;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.Schedule;

/**
 * Makes the shares binary, a step that the paper leaves out. It goes by the method's own rates and
 * changes no path or power, so that the plan stays the paper's.
 */
final class ShareRounding {
  /** A UAV's power in a slot, in W. */
  @FunctionalInterface
  interface Power {
    double of(int uav, int slot);
  }

  /** By slot, UAV and station, over the station's weight. */
  private final double[][][] rates;

  /** By slot and UAV. */
  private final int[][] serves;

  /** By station: the sum of its links' rates. */
  private final double[] got;

  private ShareRounding(Relaxation at) {
    rates = new double[at.heard().length][][];
    Arrays.setAll(rates, n -> Relaxation.weightedRates(at.mission(), at.heard()[n]));
    serves = new int[rates.length][];
    got = new double[at.mission().stations().size()];
  }

  /** Returns the flight under a binary schedule. */
  static Iterate round(Relaxation at, Power power) {
    ShareRounding rounding = new ShareRounding(at);
    rounding.follow(at.shares());
    int moves = 0;
    while (moves < rounding.serves.length && rounding.helpWorst()) {
      moves++;
    }
    List<LinkPattern> patterns = new ArrayList<>();
    for (int[] slot : rounding.serves) {
      double[] powers = new double[slot.length];
      Arrays.setAll(powers, m -> power.of(m, patterns.size()));
      patterns.add(LinkPattern.of(slot, powers));
    }
    return at.flight().with(Schedule.binary(patterns));
  }

  /** Gives each slot to links that have a share in it, favouring the stations shorted so far. */
  private void follow(double[][][] shares) {
    double[] due = new double[got.length];
    for (int n = 0; n < rates.length; n++) {
      double[][] worth = new double[rates[n].length][got.length];
      for (int m = 0; m < worth.length; m++) {
        for (int k = 0; k < got.length; k++) {
          double share = shares[n][m][k];
          if (share * rates[n][m][k] > 0) {
            // What is owed counts as a share, up to a whole one either way.
            worth[m][k] = 1 + share + Math.max(-1, Math.min(1, (due[k] - got[k]) / rates[n][m][k]));
            due[k] += share * rates[n][m][k];
          }
        }
      }
      serves[n] = Assignment.best(worth);
      for (int m = 0; m < worth.length; m++) {
        if (serves[n][m] != LinkPattern.IDLE) {
          got[serves[n][m]] += rates[n][m][serves[n][m]];
        }
      }
    }
  }

  /** Turns one link to the worst station, if both it and the donor then get more than it did. */
  private boolean helpWorst() {
    int worst =
        IntStream.range(0, got.length)
            .boxed()
            .min(Comparator.comparingDouble(k -> got[k]))
            .orElseThrow();
    double best = got[worst];
    int slot = -1;
    int uav = -1;
    for (int n = 0; n < rates.length; n++) {
      boolean served = Arrays.stream(serves[n]).anyMatch(k -> k == worst);
      for (int m = 0; m < rates[n].length && !served; m++) {
        int donor = serves[n][m];
        // An idle UAV has no power from step 4, so it has nothing to give.
        double level =
            donor == LinkPattern.IDLE
                ? 0
                : Math.min(got[worst] + rates[n][m][worst], got[donor] - rates[n][m][donor]);
        if (level > best) {
          best = level;
          slot = n;
          uav = m;
        }
      }
    }
    if (slot < 0) {
      return false;
    }
    got[serves[slot][uav]] -= rates[slot][uav][serves[slot][uav]];
    got[worst] += rates[slot][uav][worst];
    serves[slot][uav] = worst;
    return true;
  }
}
