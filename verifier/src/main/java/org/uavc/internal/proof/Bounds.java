package org.uavc.internal.proof;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Window;

/**
 * Proved limits on the objective. They hold for every plan, and so say how good one is at least.
 */
public final class Bounds {
  private static final int HALVINGS = 60;

  private Bounds() {}

  /** Returns a value that no plan can pass: a floor on energy, and a ceiling otherwise. */
  public static double of(Mission mission) {
    return switch (mission.goal()) {
      case MAX_MIN_RATE -> leastRate(mission);
      case MAX_SUM_RATE -> new Capacity(mission).weighted() / mission.slots();
      case MIN_SUM_ENERGY -> energies(mission).sum();
      case MIN_MAX_ENERGY -> energies(mission).max().orElseThrow();
      case MIN_DURATION, MAX_FORMULA, MIN_FORMULA -> throw new UnsupportedOperationException();
      case MAX_EFFICIENCY ->
          new Capacity(mission).together(mission.whole())
              * mission.slot()
              * requireNonNull(mission.channel().bandwidth())
              / energies(mission).sum();
    };
  }

  private static DoubleStream energies(Mission mission) {
    return Envelope.fleet(mission).stream().mapToDouble(LeastEnergy::of);
  }

  /** Finds the level beyond which the stations' demands, floors included, no longer fit. */
  private static double leastRate(Mission mission) {
    Capacity capacity = new Capacity(mission);
    Window whole = mission.whole();
    double[] weights = mission.stations().stream().mapToDouble(Station::weight).toArray();
    double[] floors =
        new FloorProofs(mission, mission.all(Constraint.RateFloor.class), capacity).demands(whole);
    double together = capacity.together(whole);
    long links = capacity.links(whole);
    if (weights.length > links) {
      return 0;
    }
    double low = 0;
    double high =
        IntStream.range(0, weights.length)
            .mapToDouble(k -> capacity.alone(k, whole) / weights[k])
            .min()
            .orElseThrow();
    for (int i = 0; i < HALVINGS; i++) {
      double level = (low + high) / 2;
      double[] demands = new double[weights.length];
      Arrays.setAll(demands, k -> Math.max(floors[k] / Proof.RATIO, level * weights[k]));
      if (Arrays.stream(demands).sum() <= together && capacity.linksFor(demands) <= links) {
        low = level;
      } else {
        high = level;
      }
    }
    return high / mission.slots();
  }
}
