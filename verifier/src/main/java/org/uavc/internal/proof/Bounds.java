package org.uavc.internal.proof;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Window;

/**
 * Proved limits on the objective. They hold for every plan, and so say how good one is at least.
 */
public final class Bounds {
  /** A bisection on a rate ends at the precision of a double. */
  private static final int RATE_HALVINGS = 60;

  /** Each step of a bisection on the duration runs all the proofs, so it ends sooner. */
  private static final int DURATION_HALVINGS = 16;

  private Bounds() {}

  /** Returns a value that no plan can pass, or nothing if no argument covers the mission. */
  public static OptionalDouble of(Mission mission) {
    Premises premises = new Premises(mission);
    Optional<Double> bound =
        switch (mission.goal()) {
          case MAX_MIN_RATE ->
              LinkCapacity.of(premises).map(capacity -> leastRate(premises, capacity));
          case MAX_SUM_RATE ->
              LinkCapacity.of(premises).map(capacity -> capacity.weighted() / mission.slots());
          case MIN_SUM_ENERGY -> Optional.of(energies(premises).sum());
          case MIN_MAX_ENERGY -> Optional.of(energies(premises).max().orElseThrow());
          case MAX_EFFICIENCY ->
              LinkCapacity.of(premises)
                  .map(capacity -> bits(mission, capacity) / energies(premises).sum());
          case MIN_DURATION -> Optional.of(leastDuration(mission));
          case MAX_FORMULA, MIN_FORMULA -> Optional.empty();
        };
    return bound.stream().mapToDouble(it -> it).filter(Double::isFinite).findFirst();
  }

  private static DoubleStream energies(Premises premises) {
    return premises.fleet().stream()
        .mapToDouble(it -> it.uav.hasAirframe() ? LeastEnergy.of(it) : 0);
  }

  private static double bits(Mission mission, LinkCapacity capacity) {
    return capacity.together(mission.whole())
        * mission.horizon().longestSlot()
        * requireNonNull(mission.channel().bandwidth());
  }

  /** Finds the longest duration up to which the mission is proved impossible. */
  private static double leastDuration(Mission mission) {
    Horizon horizon = mission.horizon();
    double low = horizon.shortestSlot();
    double high = horizon.longestSlot();
    for (int i = 0; i < DURATION_HALVINGS && horizon.isFree(); i++) {
      double middle = (low + high) / 2;
      if (Proofs.isImpossible(
          mission.with(
              new Horizon(horizon.slots(), horizon.shortestSlot(), middle, horizon.span())))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return horizon.slots() * low;
  }

  /** Finds the level beyond which the stations' demands, floors included, no longer fit. */
  private static double leastRate(Premises premises, LinkCapacity capacity) {
    Mission mission = premises.mission;
    Window whole = mission.whole();
    double[] weights = mission.stations().stream().mapToDouble(Station::weight).toArray();
    double[] floors = new FloorProofs(mission, premises.rateFloors, capacity).demands(whole);
    double together = capacity.together(whole);
    long links = capacity.links(whole);
    if (weights.length > links && !mission.access().sharedSlots()) {
      return 0;
    }
    double low = 0;
    double high =
        IntStream.range(0, weights.length)
            .mapToDouble(k -> capacity.alone(k) / weights[k])
            .min()
            .orElseThrow();
    for (int i = 0; i < RATE_HALVINGS; i++) {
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
