package org.uavc.internal.lowering.paper;

import java.util.Arrays;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.radio.RadioModel;

/**
 * A point of the paper's (P3), in which what each station hears of each UAV is a variable of its
 * own. No powers need exist that give those values, so what it promises is a claim.
 *
 * <p>Both tables are by slot, UAV and station. Nobody may write to them.
 *
 * @param flight the paths; its schedule is not used
 * @param heard the paper's B, in units of the noise
 * @param shares the paper's α
 */
public record Relaxation(Iterate flight, double[][][] heard, double[][][] shares) {
  /** Returns the point at which every UAV transmits at full power. */
  public static Relaxation atFullPower(Iterate flight, double[][][] shares) {
    double[][][] heard = new double[shares.length][][];
    Arrays.setAll(heard, n -> loudest(flight, n));
    return new Relaxation(flight, heard, shares);
  }

  /** Returns a table of zeros by slot, UAV and station. */
  public static double[][][] table(Mission mission) {
    return new double[mission.slots()][mission.uavs().size()][mission.stations().size()];
  }

  /** Returns what each station hears of each UAV at full power in a slot, by UAV and station. */
  public static double[][] loudest(Iterate flight, int slot) {
    RadioModel radio = flight.model().radio();
    Vec[] positions = flight.positions(slot);
    double[][] heard = new double[positions.length][flight.mission().stations().size()];
    for (int m = 0; m < heard.length; m++) {
      for (int k = 0; k < heard[m].length; k++) {
        heard[m][k] = radio.cap(m, slot) * radio.gain(m, positions[m], k);
      }
    }
    return heard;
  }

  /** Returns the rate of every link of a slot over its station's weight, given what is heard. */
  public static double[][] weightedRates(Mission mission, double[][] heard) {
    double[][] rates = new double[heard.length][heard[0].length];
    for (int k = 0; k < heard[0].length; k++) {
      double weight = mission.stations().get(k).weight();
      double total = 0;
      for (double[] fromUav : heard) {
        total += fromUav[k];
      }
      for (int m = 0; m < heard.length; m++) {
        rates[m][k] = RadioModel.capacity(heard[m][k] / (1 + (total - heard[m][k]))) / weight;
      }
    }
    return rates;
  }

  public Mission mission() {
    return flight.mission();
  }

  /** Returns the least of the stations' rates over their weights. */
  public double objective() {
    double[] sums = new double[mission().stations().size()];
    for (int n = 0; n < heard.length; n++) {
      double[][] rates = weightedRates(mission(), heard[n]);
      for (int m = 0; m < rates.length; m++) {
        for (int k = 0; k < sums.length; k++) {
          sums[k] += shares[n][m][k] * rates[m][k];
        }
      }
    }
    return Arrays.stream(sums).min().orElseThrow() / heard.length;
  }

  /** Returns the algorithm's step 4 in W: p = Σ α·B/h over the stations. */
  public double power(int uav, int slot) {
    RadioModel radio = flight.model().radio();
    Vec position = flight.path(uav).position(slot);
    double power = 0;
    for (int k = 0; k < heard[slot][uav].length; k++) {
      power += shares[slot][uav][k] * heard[slot][uav][k] / radio.gain(uav, position, k);
    }
    return Math.min(power, radio.cap(uav, slot));
  }
}
