package org.uavc.internal.start;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;

/**
 * A quick guess at the fair rate that paths allow, with no solver: all UAVs send at once, and each
 * shares its slots among its nearest stations. Shares go by a high power of the rate, times a price
 * per station that is scaled until all are served alike, as in Sinkhorn's method.
 */
final class RateForecast {
  private static final int NEAREST = 3;
  private static final int SAMPLES = 60;
  private static final int SCALINGS = 16;

  /** What one path would bring each station in each sample, and which stations it serves. */
  private record Reach(Spline path, double[][] signals, int[][] nearest) {}

  private final Mission mission;
  private final LinkBudget budget;
  private final double[] floors;
  private final double[] weights;
  private final int stride;
  private final Vec3[][] grounds;

  /** Those of the last forecast. The next one differs in a UAV or two. */
  private final Reach[] reaches;

  /** Only the rated stations and those with a floor count. The duration is fixed. */
  RateForecast(Mission mission, LinkBudget budget, Set<Integer> rated) {
    this.mission = mission;
    this.budget = budget;
    floors = ServiceNeeds.floors(mission);
    weights = new double[floors.length];
    stride = 1 + (mission.slots() - 1) / SAMPLES;
    grounds = new Vec3[1 + (mission.slots() - 1) / stride][];
    Arrays.setAll(
        grounds,
        sample ->
            mission.stations().stream()
                .map(station -> station.track().at(sample * stride * mission.slot()))
                .toArray(Vec3[]::new));
    reaches = new Reach[mission.uavs().size()];
    rated.forEach(k -> weights[k] = mission.stations().get(k).weight());
    if (rated.isEmpty()) {
      // With floors alone, the forecast is their least margin.
      System.arraycopy(floors, 0, weights, 0, floors.length);
      Arrays.fill(floors, 0);
    }
  }

  double of(List<Spline> paths) {
    for (int m = 0; m < paths.size(); m++) {
      if (reaches[m] == null || !reaches[m].path().equals(paths.get(m))) {
        reaches[m] = reach(m, paths.get(m));
      }
    }
    int samples = grounds.length;
    int[] stations = new int[samples * paths.size() * NEAREST];
    double[] rates = new double[stations.length];
    for (int sample = 0, i = 0; sample < samples; sample++) {
      for (Reach reach : reaches) {
        for (int station : reach.nearest()[sample]) {
          stations[i] = station;
          rates[i++] = rate(reach, sample, station);
        }
      }
    }
    double[] appeal = new double[rates.length];
    for (int i = 0; i < rates.length; i++) {
      double squared = rates[i] * rates[i];
      appeal[i] = squared * squared * squared * squared + 1e-200;
      rates[i] /= samples;
    }
    double[] prices = new double[weights.length];
    Arrays.fill(prices, 1);
    double fair = 0;
    for (int scaling = 0; scaling < SCALINGS; scaling++) {
      fair = reprice(prices, served(stations, rates, appeal, prices), fair);
    }
    return fair;
  }

  private Reach reach(int uav, Spline path) {
    double[][] signals = new double[grounds.length][weights.length];
    int[][] nearest = new int[grounds.length][];
    for (int sample = 0; sample < grounds.length; sample++) {
      int slot = sample * stride;
      Vec3 place = Vec3.of(path.position(slot), path.height(mission.uavs().get(uav), slot));
      for (int k = 0; k < weights.length; k++) {
        signals[sample][k] = budget.snr(uav, place, k, grounds[sample][k], slot);
      }
      nearest[sample] = strongest(signals[sample]);
    }
    return new Reach(path, signals, nearest);
  }

  /** Returns the stations that count and are heard best. Where they are too few, some repeat. */
  private int[] strongest(double[] signals) {
    double[] left = signals.clone();
    int[] found = new int[NEAREST];
    for (int i = 0; i < NEAREST; i++) {
      double most = 0;
      found[i] = found[0];
      for (int k = 0; k < left.length; k++) {
        if (left[k] > most && weights[k] + floors[k] > 0) {
          most = left[k];
          found[i] = k;
        }
      }
      left[found[i]] = 0;
    }
    return found;
  }

  /** In the uplink the paths that interfere are the same ones, run backwards. */
  private double rate(Reach own, int sample, int station) {
    double signal = own.signals()[sample][station];
    double heard = 0;
    for (Reach reach : reaches) {
      heard += reach.signals()[sample][station];
    }
    return budget.rate(signal, mission.access().separateBands() ? 0 : Math.max(0, heard - signal));
  }

  private static double[] served(int[] stations, double[] rates, double[] appeal, double[] prices) {
    double[] served = new double[prices.length];
    for (int first = 0; first < rates.length; first += NEAREST) {
      double total = 0;
      for (int i = first; i < first + NEAREST; i++) {
        total += prices[stations[i]] * appeal[i];
      }
      for (int i = first; i < first + NEAREST; i++) {
        served[stations[i]] += rates[i] * prices[stations[i]] * appeal[i] / total;
      }
    }
    return served;
  }

  /** Moves prices toward even service, and returns a soft minimum of the rates over the weights. */
  private double reprice(double[] prices, double[] served, double fair) {
    double sum = 0;
    int count = 0;
    double[] levels = new double[prices.length];
    for (int k = 0; k < prices.length; k++) {
      // A floor counts as the weight that would ask as much at the present fair rate.
      double weight = Math.max(weights[k], fair > 0 ? floors[k] / fair : 0);
      if (weight > 0) {
        levels[k] = served[k] / weight + 1e-3 * fair + 1e-30;
        double squared = levels[k] * levels[k];
        sum += 1 / (squared * squared);
        count++;
      }
    }
    double soft = Math.sqrt(Math.sqrt(count / sum));
    for (int k = 0; k < prices.length; k++) {
      double ratio = levels[k] > 0 ? Math.max(0.3, Math.min(3, soft / levels[k])) : 1;
      prices[k] *= ratio * ratio;
    }
    return soft;
  }
}
