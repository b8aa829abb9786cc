package org.uavc.internal.schedule;

import static org.uavc.internal.radio.LinkPattern.IDLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uavc.internal.demand.LinkPrices;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;

/**
 * Finds valuable patterns for a slot, given what rate earns and what power costs.
 *
 * <p>It enumerates no subsets. From a few seeds, each UAV in turn takes the station and power, or
 * the silence, that is best for the slot as a whole. For one thread.
 */
final class Pricer {
  /** The powers that a link tries, as parts of the one that is best for itself. */
  private static final double[] LEVELS = {1, 0.45, 0.18, 0.06};

  /** A UAV considers this many stations: those that would be worth the most alone. */
  private static final int FAVOURITES = 4;

  private static final int SWEEPS = 4;

  /** A fleet up to this size gets a seed for each UAV. A larger one gets one or two. */
  private static final int SMALL_FLEET = 6;

  private static final double LN_2 = Math.log(2);

  private final GainTable table;
  private final RadioModel radio;
  // The slot at hand: its gains, each station's price of rate, and each UAV's best stations.
  private int slot;
  private GainTable.Matrix gains;
  private LinkPrices prices;
  private final double[] values;
  private final int[][] favourites;
  private final double[] scores;
  // The pattern being improved, by UAV: its station, its link's power, and the interference there.
  private final int[] serves;
  private final double[] power;
  private final double[] interference;

  Pricer(GainTable table, LinkPrices prices) {
    this.table = table;
    this.prices = prices;
    radio = table.radio();
    gains = table.in(0);
    values = new double[table.stations()];
    favourites = new int[table.uavs()][Math.min(FAVOURITES, values.length)];
    scores = new double[favourites[0].length];
    serves = new int[table.uavs()];
    power = new double[serves.length];
    interference = new double[serves.length];
  }

  void use(LinkPrices other) {
    prices = other;
  }

  /** Returns the local optima that are reached from a known pattern and from single links. */
  List<LinkPattern> optima(int n, LinkPattern known) {
    enter(n);
    List<LinkPattern> found = new ArrayList<>();
    int uavs = serves.length;
    if (known.links() > 0 && uavs > 1) {
      load(known);
      found.add(climb(0));
    }
    int seeds = uavs <= SMALL_FLEET ? uavs : known.links() > 0 ? 1 : 2;
    for (int seed = 0; seed < seeds; seed++) {
      load(LinkPattern.SILENT);
      found.add(climb((n + seed * uavs / seeds) % uavs));
    }
    return found;
  }

  /** Returns the one local optimum that is reached from a pattern. */
  LinkPattern improved(int n, LinkPattern known) {
    enter(n);
    load(known);
    return climb(n % serves.length);
  }

  /** Returns the patterns that differ from one in a single UAV's choice, or in one that yields. */
  List<LinkPattern> neighbours(int n, LinkPattern pattern) {
    enter(n);
    List<LinkPattern> found = new ArrayList<>();
    for (int m = 0; m < serves.length; m++) {
      load(pattern);
      leave(m);
      found.add(pattern());
      for (int station : favourites[m]) {
        if (isFree(station)) {
          join(m, station, bestPower(m, station, interferenceAt(m, station)));
          found.add(pattern());
          leave(m);
        }
      }
    }
    return found;
  }

  private void enter(int n) {
    slot = n;
    gains = table.in(n);
    for (int k = 0; k < values.length; k++) {
      values[k] = prices.rate(k, n);
    }
    for (int m = 0; m < serves.length; m++) {
      int[] best = favourites[m];
      Arrays.fill(best, IDLE);
      Arrays.fill(scores, 0);
      for (int k = 0; k < values.length; k++) {
        double score = roughWorth(m, k);
        int place = best.length;
        while (place > 0 && score > scores[place - 1]) {
          place--;
        }
        if (place < best.length) {
          System.arraycopy(best, place, best, place + 1, best.length - place - 1);
          System.arraycopy(scores, place, scores, place + 1, best.length - place - 1);
          best[place] = k;
          scores[place] = score;
        }
      }
    }
  }

  /** Returns about what a link is worth alone. */
  private double roughWorth(int uav, int station) {
    int sender = radio.sender(uav, station);
    if (prices.power(sender) != 0) {
      return own(uav, station, bestPower(uav, station, 0), 0);
    }
    // Ranking needs no logarithm: a double's bits are its log₂, straight between powers of 2.
    double sinr = radio.sinr(radio.cap(sender, slot) * gains.between(uav, station), 0);
    return prices.airtime(uav, station, slot)
        + values[station]
            * (sinr < 1 ? sinr : Double.doubleToRawLongBits(1 + sinr) * 0x1p-52 - 1023);
  }

  /** Returns the power that is best for a link itself: by water-filling, if power has a price. */
  private double bestPower(int uav, int station, double heard) {
    int sender = radio.sender(uav, station);
    double cost = prices.power(sender);
    if (cost <= 0) {
      return radio.cap(sender, slot);
    }
    double waterLevel = values[station] / (cost * LN_2);
    return radio.allowed(
        sender, slot, waterLevel - 1 / radio.sinr(gains.between(uav, station), heard));
  }

  private LinkPattern climb(int first) {
    boolean changed = true;
    for (int sweep = 0; changed && sweep < (serves.length == 1 ? 1 : SWEEPS); sweep++) {
      changed = false;
      for (int turn = 0; turn < serves.length; turn++) {
        changed |= respond((first + turn) % serves.length);
      }
    }
    return pattern();
  }

  /** Gives a UAV its best choice against the others', and returns whether that is a new one. */
  private boolean respond(int uav) {
    int oldStation = serves[uav];
    double oldPower = power[uav];
    leave(uav);
    int bestStation = IDLE;
    double bestPower = 0;
    double best = others(uav, 0, 0);
    if (oldStation != IDLE) {
      double kept = worth(uav, oldStation, oldPower, interferenceAt(uav, oldStation));
      if (kept > best) {
        best = kept + 1e-9 * Math.abs(kept);
        bestStation = oldStation;
        bestPower = oldPower;
      }
    }
    // In the downlink the harm to others is the same for every station, so one needs trying.
    int only = radio.isUplink() && radio.interferes() ? IDLE : bestFree(uav);
    for (int station : favourites[uav]) {
      if (!isFree(station) || (only != IDLE && station != only)) {
        continue;
      }
      double heard = interferenceAt(uav, station);
      double most = bestPower(uav, station, heard);
      double previous = Double.NEGATIVE_INFINITY;
      for (int i = 0; most > 0 && i < LEVELS.length; i++) {
        double watts = radio.allowed(radio.sender(uav, station), slot, LEVELS[i] * most);
        double worth = worth(uav, station, watts, heard);
        if (worth > best) {
          best = worth;
          bestStation = station;
          bestPower = watts;
        }
        if (worth <= previous) {
          break;
        }
        previous = worth;
      }
    }
    join(uav, bestStation, bestPower);
    return bestStation != oldStation || Math.abs(bestPower - oldPower) > 0.01 * oldPower;
  }

  private int bestFree(int uav) {
    int best = IDLE;
    double most = 0;
    for (int station : favourites[uav]) {
      if (isFree(station)) {
        double heard = interferenceAt(uav, station);
        double worth = own(uav, station, bestPower(uav, station, heard), heard);
        best = worth > most ? station : best;
        most = Math.max(most, worth);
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
    return station != IDLE;
  }

  /** Returns what the slot is worth if a silent UAV takes up a link, less the others' costs. */
  private double worth(int uav, int station, double watts, double heard) {
    return own(uav, station, watts, heard) + others(uav, station, watts);
  }

  private double own(int uav, int station, double watts, double heard) {
    return values[station] * rate(uav, station, watts, heard)
        + prices.airtime(uav, station, slot)
        - prices.power(radio.sender(uav, station)) * watts;
  }

  /** Returns what the other links earn if a silent UAV takes up a link. */
  private double others(int uav, int station, double watts) {
    double sum = 0;
    for (int j = 0; j < serves.length; j++) {
      if (serves[j] != IDLE) {
        double heard = interference[j] + watts * radio.crossGain(gains, uav, station, j, serves[j]);
        sum += values[serves[j]] * rate(j, serves[j], power[j], heard);
      }
    }
    return sum;
  }

  private double rate(int uav, int station, double watts, double heard) {
    return RadioModel.capacity(radio.sinr(watts * gains.between(uav, station), heard));
  }

  /** Returns the interference that a silent UAV's new link would meet. */
  private double interferenceAt(int uav, int station) {
    double sum = 0;
    for (int j = 0; j < serves.length; j++) {
      sum += serves[j] == IDLE ? 0 : power[j] * radio.crossGain(gains, j, serves[j], uav, station);
    }
    return sum;
  }

  private void join(int uav, int station, double watts) {
    if (station != IDLE && watts > 0) {
      interference[uav] = interferenceAt(uav, station);
      radiate(uav, station, watts);
      serves[uav] = station;
      power[uav] = watts;
    }
  }

  private void leave(int uav) {
    int station = serves[uav];
    if (station != IDLE) {
      serves[uav] = IDLE;
      radiate(uav, station, -power[uav]);
      power[uav] = 0;
    }
  }

  private void radiate(int uav, int station, double watts) {
    for (int j = 0; j < serves.length; j++) {
      if (serves[j] != IDLE) {
        interference[j] =
            Math.max(
                0, interference[j] + watts * radio.crossGain(gains, uav, station, j, serves[j]));
      }
    }
  }

  private void load(LinkPattern pattern) {
    Arrays.fill(serves, IDLE);
    Arrays.fill(power, 0);
    for (int link = 0; link < pattern.links(); link++) {
      join(pattern.uav()[link], pattern.station()[link], pattern.power()[link]);
    }
  }

  /** Returns the pattern. If power is free its loudest link gets all, which raises every SINR. */
  private LinkPattern pattern() {
    double loudest = 0;
    for (int m = 0; m < serves.length; m++) {
      if (serves[m] != IDLE) {
        int sender = radio.sender(m, serves[m]);
        loudest =
            Math.max(loudest, prices.power(sender) > 0 ? 1 : power[m] / radio.cap(sender, slot));
      }
    }
    LinkPattern pattern = LinkPattern.of(serves, power);
    for (int link = 0; loudest < 1 && link < pattern.links(); link++) {
      double cap = radio.cap(radio.sender(pattern, link), slot);
      pattern.power()[link] = pattern.power()[link] / cap / loudest * cap;
    }
    return pattern;
  }
}
