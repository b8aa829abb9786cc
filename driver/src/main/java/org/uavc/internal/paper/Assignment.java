package org.uavc.internal.paper;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.uavc.internal.radio.LinkPattern;

/**
 * The links of greatest total worth, one a UAV and one a station: the Hungarian method, by shortest
 * augmenting paths. The columns beyond the stations are worth 0, and stand for staying idle.
 */
final class Assignment {
  private static final int NOBODY = -1;

  private final double[][] worth;
  private final int stations;
  private final double[] price;
  private final double[] profit;
  private final int[] owner;

  private Assignment(double[][] worth) {
    this.worth = worth;
    stations = worth[0].length;
    price = new double[stations + worth.length];
    profit = new double[worth.length];
    owner = new int[price.length];
    Arrays.fill(owner, NOBODY);
  }

  /**
   * Returns each UAV's station or {@link LinkPattern.IDLE}, given each link's worth by UAV and
   * station.
   */
  static int[] best(double[][] worth) {
    int[] favourites = Arrays.stream(worth).mapToInt(Assignment::favourite).toArray();
    return areDistinct(favourites) ? favourites : contested(worth);
  }

  private static int favourite(double[] worth) {
    int best = LinkPattern.IDLE;
    double most = 0;
    for (int k = 0; k < worth.length; k++) {
      if (worth[k] > most) {
        most = worth[k];
        best = k;
      }
    }
    return best;
  }

  private static boolean areDistinct(int[] stations) {
    for (int m = 1; m < stations.length; m++) {
      if (Ints.indexOf(stations, stations[m]) < m) {
        return false;
      }
    }
    return true;
  }

  private static int[] contested(double[][] worth) {
    Assignment assignment = new Assignment(worth);
    for (int m = 0; m < worth.length; m++) {
      assignment.add(m);
    }
    int[] serves = new int[worth.length];
    Arrays.fill(serves, LinkPattern.IDLE);
    for (int k = 0; k < assignment.stations; k++) {
      int uav = assignment.owner[k];
      if (uav != NOBODY && worth[uav][k] > 0) {
        serves[uav] = k;
      }
    }
    return serves;
  }

  private void add(int newcomer) {
    double[] loss = new double[price.length];
    int[] before = new int[price.length];
    boolean[] settled = new boolean[price.length];
    Arrays.fill(loss, Double.POSITIVE_INFINITY);
    int column = NOBODY;
    for (int uav = newcomer; uav != NOBODY; uav = owner[column]) {
      double base = profit[uav] + (column == NOBODY ? 0 : loss[column]);
      int cheapest = NOBODY;
      for (int k = 0; k < price.length; k++) {
        if (!settled[k]) {
          double through = base + price[k] - (k < stations ? worth[uav][k] : 0);
          if (through < loss[k]) {
            loss[k] = through;
            before[k] = column;
          }
          cheapest = cheapest == NOBODY || loss[k] < loss[cheapest] ? k : cheapest;
        }
      }
      column = cheapest;
      settled[column] = true;
    }
    profit[newcomer] = -loss[column];
    for (int k = 0; k < price.length; k++) {
      if (settled[k] && k != column) {
        price[k] += loss[column] - loss[k];
        profit[owner[k]] -= loss[column] - loss[k];
      }
    }
    for (; column != NOBODY; column = before[column]) {
      owner[column] = before[column] == NOBODY ? newcomer : owner[before[column]];
    }
  }
}
