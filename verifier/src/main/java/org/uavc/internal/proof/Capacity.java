package org.uavc.internal.proof;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Radio;

/** Ceilings on what the links carry. Amounts are rates in bps/Hz summed over slots. */
final class Capacity {
  private final Mission mission;
  private final List<Sightline> fleet;

  /** By station: its best rate in any slot. */
  private final double[] peak;

  /** By station: what it gets if it is served alone throughout. */
  private final double[] alone;

  /** By slot: how many links there can be. */
  private final int[] links;

  /** By slot: the most that they carry together. */
  private final double[] together;

  /** By slot: the same with the stations' weights. */
  private final double[] weighted;

  Capacity(Mission mission) {
    this.mission = mission;
    fleet = Envelope.fleet(mission).stream().map(Sightline::of).toList();
    int slots = mission.slots();
    peak = new double[mission.stations().size()];
    alone = new double[peak.length];
    links = new int[slots];
    together = new double[slots];
    weighted = new double[slots];
    double[][] strongest = new double[fleet.size()][slots];
    for (int k = 0; k < peak.length; k++) {
      double[] rates = rates(k, strongest);
      peak[k] = Arrays.stream(rates).max().orElseThrow();
      alone[k] = Arrays.stream(rates).sum();
    }
    Interference interference = Interference.of(mission);
    double[] weights = mission.stations().stream().mapToDouble(Station::weight).sorted().toArray();
    for (int n = 0; n < slots; n++) {
      double[] signals = new double[fleet.size()];
      for (int m = 0; m < signals.length; m++) {
        signals[m] = strongest[m][n];
      }
      share(n, signals, weights, interference);
    }
  }

  /** Returns a station's best rate by slot, and raises each UAV's strongest signal to match. */
  private double[] rates(int station, double[][] strongest) {
    double[] best = new double[mission.slots()];
    for (int m = 0; m < fleet.size(); m++) {
      double[] signals = fleet.get(m).signals(mission.stations().get(station));
      for (int n = 0; n < best.length; n++) {
        best[n] = Math.max(best[n], signals[n]);
        strongest[m][n] = Math.max(strongest[m][n], signals[n]);
      }
    }
    Arrays.setAll(best, n -> Radio.rate(mission.channel(), best[n], 0));
    return best;
  }

  /** Gives the strongest links to the heaviest stations, until interference allows no more. */
  private void share(int slot, double[] signals, double[] weights, Interference interference) {
    Arrays.sort(signals);
    links[slot] =
        (int) Math.min(weights.length, Arrays.stream(signals).filter(it -> it > 0).count());
    double ceiling =
        interference.sumRate(mission.channel(), links[slot], signals[signals.length - 1]);
    for (int i = 1; i <= links[slot]; i++) {
      double rate =
          Math.min(
              ceiling - together[slot],
              Radio.rate(mission.channel(), signals[signals.length - i], 0));
      together[slot] += rate;
      weighted[slot] += rate * weights[weights.length - i];
    }
  }

  double peak(int station) {
    return peak[station];
  }

  /** Returns what a station gets if it is served alone through a window. */
  double alone(int station, Window window) {
    return window.equals(mission.whole())
        ? alone[station]
        : sum(rates(station, new double[fleet.size()][mission.slots()]), window);
  }

  /** Returns what all stations get together through a window. */
  double together(Window window) {
    return sum(together, window);
  }

  /** Returns the same over the whole mission, with each station's rate times its weight. */
  double weighted() {
    return sum(weighted, mission.whole());
  }

  /** Returns how many links a window has room for, each one slot long. */
  long links(Window window) {
    return Arrays.stream(links, window.first(), window.last()).asLongStream().sum();
  }

  /** Returns how many such links it takes to bring each station its amount. */
  double linksFor(double[] amounts) {
    return IntStream.range(0, amounts.length)
        .filter(k -> amounts[k] > 0)
        .mapToDouble(k -> Math.ceil(amounts[k] / peak[k] / Proof.RATIO))
        .sum();
  }

  private static double sum(double[] bySlot, Window window) {
    return Arrays.stream(bySlot, window.first(), window.last()).sum();
  }
}
