package org.uavc.internal.radio;

import java.util.Arrays;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;

/** The free-space channel and each UAV's power limit in each slot. */
public final class RadioModel {
  private static final double LN_2 = Math.log(2);

  private final Mission mission;
  private final double[][] caps;
  private final double gainOverNoise;

  public RadioModel(Mission mission) {
    this.mission = mission;
    gainOverNoise = mission.channel().gain() / mission.channel().noise();
    caps = new double[mission.uavs().size()][mission.slots()];
    for (int m = 0; m < caps.length; m++) {
      Arrays.fill(caps[m], mission.uavs().get(m).maxPower());
    }
    for (Constraint.MaxPower limit : mission.all(Constraint.MaxPower.class)) {
      for (int n = limit.window().first(); n < limit.window().last(); n++) {
        caps[limit.sender()][n] = Math.min(caps[limit.sender()][n], limit.limit());
      }
    }
  }

  /** Returns log₂(1 + sinr). */
  public static double capacity(double sinr) {
    return (sinr < 1e-4 ? sinr * (1 - sinr * (0.5 - sinr / 3)) : Math.log(1 + sinr)) / LN_2;
  }

  /** Returns the most that a UAV may transmit in a slot, in W. */
  public double cap(int uav, int slot) {
    return caps[uav][slot];
  }

  /** Returns the squared distance from a UAV at a position to a station. */
  public double squaredRange(int uav, Vec position, int station) {
    double altitude = mission.uavs().get(uav).altitude();
    return altitude * altitude
        + position.minus(mission.stations().get(station).position()).squaredNorm();
  }

  /** Returns what a station hears of one watt, in units of the noise. */
  public double gain(int uav, Vec position, int station) {
    return gainOverNoise / squaredRange(uav, position, station);
  }

  /** Returns each link's rate in bps/Hz, with the UAVs at the given positions. */
  public double[] rates(LinkPattern pattern, Vec[] positions) {
    double[] rates = new double[pattern.links()];
    for (int link = 0; link < rates.length; link++) {
      double signal = 0;
      double rest = 1;
      for (int j = 0; j < rates.length; j++) {
        int uav = pattern.uav()[j];
        double heard = pattern.power()[j] * gain(uav, positions[uav], pattern.station()[link]);
        if (j == link) {
          signal = heard;
        } else {
          rest += heard;
        }
      }
      rates[link] = capacity(signal / rest);
    }
    return rates;
  }
}
