package org.uavc.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Column;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;

/**
 * Finds valuable patterns for one slot, given what 1 bps/Hz is worth at each station.
 *
 * <p>It enumerates no subsets. From a few seeds, each UAV in turn takes the station and power, or
 * the silence, that is best for the slot as a whole.
 */
final class Pricer {
  private static final double[] LEVELS = {1, 0.45, 0.18, 0.06};
  private static final int FAVOURITES = 4;
  private static final int SWEEPS = 4;
  private static final int SEEDS = 6;

  private final RadioModel radio;
  private final int slot;
  private final Vec[] positions;
  // The SNR at full power, by UAV and station.
  private final double[][] snr;
  private final int[][] favourites;
  // The pattern being improved: stations, parts of full power, and all that each station hears.
  private final int[] serves;
  private final double[] level;
  private final double[] heard;
  private double[] values = new double[0];

  Pricer(Iterate at, int slot) {
    this.slot = slot;
    radio = at.model().radio();
    positions = at.positions(slot);
    heard = new double[at.mission().stations().size()];
    snr = new double[positions.length][heard.length];
    for (int m = 0; m < snr.length; m++) {
      for (int k = 0; k < heard.length; k++) {
        snr[m][k] = radio.cap(m, slot) * radio.gain(m, positions[m], k);
      }
    }
    favourites = new int[snr.length][];
    serves = new int[snr.length];
    level = new double[snr.length];
  }

  Column column(LinkPattern pattern, double held) {
    return new Column(pattern, radio.rates(pattern, positions), held);
  }

  /** Returns the strongest link to a station, alone at full power; silence if none may send. */
  LinkPattern single(int station) {
    int best = 0;
    for (int m = 1; m < snr.length; m++) {
      best = snr[m][station] > snr[best][station] ? m : best;
    }
    return snr[best][station] > 0
        ? new LinkPattern(
            new int[] {best}, new int[] {station}, new double[] {radio.cap(best, slot)})
        : LinkPattern.SILENT;
  }

  /** Returns the local optima that are reached from a known pattern and from single links. */
  List<LinkPattern> optima(double[] stationValues, LinkPattern known) {
    value(stationValues);
    List<LinkPattern> found = new ArrayList<>();
    if (known.links() > 0) {
      load(known);
      found.add(climb(0));
    }
    int seeds = snr.length <= SEEDS ? snr.length : known.links() > 0 ? 1 : 2;
    for (int seed = 0; seed < seeds; seed++) {
      load(LinkPattern.SILENT);
      found.add(climb((slot + seed * snr.length / seeds) % snr.length));
    }
    return found;
  }

  /** Returns the patterns that differ from one in a single UAV's choice, or in one that yields. */
  List<LinkPattern> neighbours(double[] stationValues, LinkPattern pattern) {
    value(stationValues);
    List<LinkPattern> found = new ArrayList<>();
    for (int m = 0; m < snr.length; m++) {
      load(pattern);
      set(m, Sortie.IDLE, 0);
      found.add(pattern());
      for (int station : favourites[m]) {
        if (isFree(station)) {
          set(m, station, 1);
          found.add(pattern());
          set(m, Sortie.IDLE, 0);
        }
      }
    }
    return found;
  }

  private void value(double[] stationValues) {
    values = stationValues;
    double[] score = new double[heard.length];
    for (int m = 0; m < snr.length; m++) {
      for (int k = 0; k < score.length; k++) {
        score[k] = values[k] > 0 ? values[k] * roughCapacity(snr[m][k]) : 0;
      }
      int[] best = new int[Math.min(FAVOURITES, score.length)];
      int count = 0;
      for (; count < best.length; count++) {
        int top = 0;
        for (int k = 1; k < score.length; k++) {
          top = score[k] > score[top] ? k : top;
        }
        if (score[top] <= 0) {
          break;
        }
        best[count] = top;
        score[top] = 0;
      }
      favourites[m] = Arrays.copyOf(best, count);
    }
  }

  /**
   * Ranks links without a logarithm: a double's bits are its log₂, straight between powers of 2.
   */
  private static double roughCapacity(double sinr) {
    return sinr < 1 ? sinr : Double.doubleToRawLongBits(1 + sinr) * 0x1p-52 - 1023;
  }

  private LinkPattern climb(int first) {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      boolean changed = false;
      for (int turn = 0; turn < snr.length; turn++) {
        changed |= respond((first + turn) % snr.length);
      }
      if (!changed) {
        break;
      }
    }
    return pattern();
  }

  /** Gives a UAV its best choice against the others', and returns whether that is a new one. */
  private boolean respond(int uav) {
    int oldStation = serves[uav];
    double oldLevel = level[uav];
    set(uav, Sortie.IDLE, 0);
    int bestStation = Sortie.IDLE;
    double bestLevel = 0;
    double best = others(uav, 0);
    if (oldStation != Sortie.IDLE) {
      double kept = (others(uav, oldLevel) + own(uav, oldStation, oldLevel)) * (1 + 1e-9);
      if (kept > best) {
        best = kept;
        bestStation = oldStation;
        bestLevel = oldLevel;
      }
    }
    int station = bestFree(uav);
    double previous = 0;
    for (int i = 0; station != Sortie.IDLE && i < LEVELS.length; i++) {
      double worth = others(uav, LEVELS[i]) + own(uav, station, LEVELS[i]);
      if (worth > best) {
        best = worth;
        bestStation = station;
        bestLevel = LEVELS[i];
      }
      if (worth < previous) {
        break;
      }
      previous = worth;
    }
    set(uav, bestStation, bestLevel);
    return bestStation != oldStation || bestLevel != oldLevel;
  }

  private int bestFree(int uav) {
    int best = Sortie.IDLE;
    double most = 0;
    for (int station : favourites[uav]) {
      double worth = isFree(station) ? own(uav, station, 1) : 0;
      if (worth > most) {
        most = worth;
        best = station;
      }
    }
    return best;
  }

  private boolean isFree(int station) {
    for (int served : serves) {
      if (served == station) {
        return false;
      }
    }
    return true;
  }

  private double own(int uav, int station, double part) {
    return values[station]
        * RadioModel.capacity(part * snr[uav][station] / (1 + Math.max(0, heard[station])));
  }

  /** Returns what the other links are worth if a silent UAV starts to send. */
  private double others(int uav, double part) {
    double sum = 0;
    for (int j = 0; j < serves.length; j++) {
      int station = serves[j];
      if (station != Sortie.IDLE) {
        double signal = level[j] * snr[j][station];
        double rest = 1 + Math.max(0, heard[station] - signal) + part * snr[uav][station];
        sum += values[station] * RadioModel.capacity(signal / rest);
      }
    }
    return sum;
  }

  private void set(int uav, int station, double part) {
    double change = part - level[uav];
    if (change != 0) {
      double[] row = snr[uav];
      for (int k = 0; k < heard.length; k++) {
        heard[k] += change * row[k];
      }
    }
    serves[uav] = station;
    level[uav] = part;
  }

  private void load(LinkPattern pattern) {
    Arrays.fill(serves, Sortie.IDLE);
    Arrays.fill(level, 0);
    Arrays.fill(heard, 0);
    for (int link = 0; link < pattern.links(); link++) {
      int uav = pattern.uav()[link];
      set(uav, pattern.station()[link], pattern.power()[link] / radio.cap(uav, slot));
    }
  }

  /** Returns the pattern with its loudest link at full power, which raises every SINR. */
  private LinkPattern pattern() {
    double loudest = 0;
    for (double part : level) {
      loudest = Math.max(loudest, part);
    }
    double[] watts = new double[level.length];
    for (int m = 0; m < watts.length; m++) {
      watts[m] = loudest > 0 ? level[m] / loudest * radio.cap(m, slot) : 0;
    }
    return LinkPattern.of(serves, watts);
  }
}
