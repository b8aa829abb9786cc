package org.uavc.internal.radio;

import java.util.Arrays;
import org.uavc.internal.mission.Sortie;

/**
 * The links of one slot, in rising order of UAV, each with its power in W. No UAV or station occurs
 * twice. Nobody may write to the arrays.
 */
public record LinkPattern(int[] uav, int[] station, double[] power) {
  public static final LinkPattern SILENT = new LinkPattern(new int[0], new int[0], new double[0]);

  /** Returns the pattern in which each UAV serves a station, or is {@link Sortie#IDLE}. */
  public static LinkPattern of(int[] serves, double[] powers) {
    int links = 0;
    for (int station : serves) {
      links += station == Sortie.IDLE ? 0 : 1;
    }
    LinkPattern pattern = new LinkPattern(new int[links], new int[links], new double[links]);
    int link = 0;
    for (int m = 0; m < serves.length; m++) {
      if (serves[m] != Sortie.IDLE) {
        pattern.uav[link] = m;
        pattern.station[link] = serves[m];
        pattern.power[link++] = powers[m];
      }
    }
    return pattern;
  }

  public int links() {
    return uav.length;
  }

  public LinkPattern withPower(double[] newPower) {
    return new LinkPattern(uav, station, newPower);
  }

  /** Returns whether the two have the same links at powers within a percent. */
  public boolean resembles(LinkPattern other) {
    if (!Arrays.equals(station, other.station) || !Arrays.equals(uav, other.uav)) {
      return false;
    }
    for (int link = 0; link < power.length; link++) {
      if (Math.abs(power[link] - other.power[link]) > 0.01 * power[link]) {
        return false;
      }
    }
    return true;
  }
}
