package org.uavc.internal.radio;

import java.util.Arrays;

/**
 * Links that are on the air together, in rising order of UAV, each with its sender's power in W. No
 * UAV or station occurs twice. Nobody may write to the arrays.
 */
public record LinkPattern(int[] uav, int[] station, double[] power) {
  public static final LinkPattern SILENT = new LinkPattern(new int[0], new int[0], new double[0]);

  /** Stands for the station of a UAV that is in no link. */
  public static final int IDLE = -1;

  /** Powers that differ by less than this part make the same pattern. */
  private static final double ALIKE = 0.01;

  /** Returns the pattern in which each UAV serves a station, or is {@link #IDLE}. */
  public static LinkPattern of(int[] serves, double[] powers) {
    int links = 0;
    for (int station : serves) {
      links += station == IDLE ? 0 : 1;
    }
    LinkPattern pattern = new LinkPattern(new int[links], new int[links], new double[links]);
    int link = 0;
    for (int m = 0; m < serves.length; m++) {
      if (serves[m] != IDLE) {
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

  /** Returns the link that a station is in, or −1. */
  public int linkTo(int wanted) {
    for (int link = 0; link < station.length; link++) {
      if (station[link] == wanted) {
        return link;
      }
    }
    return -1;
  }

  public LinkPattern withPower(double[] newPower) {
    return new LinkPattern(uav, station, newPower);
  }

  /** Returns this pattern with another link, which replaces those that its two ends were in. */
  public LinkPattern with(int newUav, int newStation, double newPower) {
    int[] serves = new int[Math.max(newUav, uav.length == 0 ? 0 : uav[uav.length - 1]) + 1];
    double[] powers = new double[serves.length];
    Arrays.fill(serves, IDLE);
    for (int link = 0; link < uav.length; link++) {
      serves[uav[link]] = station[link] == newStation ? IDLE : station[link];
      powers[uav[link]] = power[link];
    }
    serves[newUav] = newStation;
    powers[newUav] = newPower;
    return of(serves, powers);
  }

  /** Returns this pattern without one of its links. */
  public LinkPattern without(int dropped) {
    int links = uav.length - 1;
    LinkPattern rest = new LinkPattern(new int[links], new int[links], new double[links]);
    for (int link = 0; link < links; link++) {
      int source = link < dropped ? link : link + 1;
      rest.uav[link] = uav[source];
      rest.station[link] = station[source];
      rest.power[link] = power[source];
    }
    return rest;
  }

  public boolean hasLinksOf(LinkPattern other) {
    return Arrays.equals(station, other.station) && Arrays.equals(uav, other.uav);
  }

  /** Returns whether the two have the same links at nearly the same powers. */
  public boolean resembles(LinkPattern other) {
    if (!hasLinksOf(other)) {
      return false;
    }
    for (int link = 0; link < power.length; link++) {
      if (Math.abs(power[link] - other.power[link]) > ALIKE * power[link]) {
        return false;
      }
    }
    return true;
  }

  public boolean joins(int oneUav, int oneStation) {
    int link = linkTo(oneStation);
    return link >= 0 && uav[link] == oneUav;
  }
}
