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

  private final Mission mission;
  private final LinkBudget budget;
  private final double[] floors;
  private final double[] weights;

  /** Only the rated stations and those with a floor count. The duration is fixed. */
  RateForecast(Mission mission, LinkBudget budget, Set<Integer> rated) {
    this.mission = mission;
    this.budget = budget;
    floors = ServiceNeeds.floors(mission);
    weights = new double[floors.length];
    rated.forEach(k -> weights[k] = mission.stations().get(k).weight());
    if (rated.isEmpty()) {
      // With floors alone, the forecast is their least margin.
      System.arraycopy(floors, 0, weights, 0, floors.length);
      Arrays.fill(floors, 0);
    }
  }

  double of(List<Spline> paths) {
    int slots = mission.slots();
    int stride = 1 + (slots - 1) / SAMPLES;
    int samples = 1 + (slots - 1) / stride;
    int[] stations = new int[samples * paths.size() * NEAREST];
    double[] rates = new double[stations.length];
    for (int sample = 0; sample < samples; sample++) {
      links(paths, sample * stride, stations, rates, sample * paths.size() * NEAREST);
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

  private void links(List<Spline> paths, int slot, int[] stations, double[] rates, int first) {
    Vec3[] grounds = new Vec3[weights.length];
    for (int k = 0; k < grounds.length; k++) {
      grounds[k] = mission.stations().get(k).track().at(slot * mission.slot());
    }
    double[] heard = new double[weights.length];
    double[] signal = new double[weights.length];
    for (int m = 0; m < paths.size(); m++) {
      Vec3 place =
          Vec3.of(paths.get(m).position(slot), paths.get(m).height(mission.uavs().get(m), slot));
      for (int k = 0; k < heard.length; k++) {
        signal[k] = budget.snr(m, place, k, grounds[k], slot);
        heard[k] += signal[k];
      }
      for (int i = first + m * NEAREST; i < first + (m + 1) * NEAREST; i++) {
        for (int k = 0; k < heard.length; k++) {
          if (signal[k] > rates[i] && weights[k] + floors[k] > 0) {
            rates[i] = signal[k];
            stations[i] = k;
          }
        }
        signal[stations[i]] = 0;
      }
    }
    for (int i = first; i < first + paths.size() * NEAREST; i++) {
      // In the uplink the paths that interfere are the same ones, run backwards.
      double interference =
          mission.access().separateBands() ? 0 : Math.max(0, heard[stations[i]] - rates[i]);
      rates[i] = budget.rate(rates[i], interference);
    }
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
