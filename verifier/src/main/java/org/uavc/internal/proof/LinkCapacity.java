package org.uavc.internal.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Radio;

/**
 * Ceilings on what the links carry. Amounts are rates in bps/Hz summed over slots. They hold at
 * each moment, and so also where slots are shared.
 */
final class LinkCapacity {
  private final Mission mission;
  private final DoubleUnaryOperator strongestGain;
  private final List<Sightline> fleet;
  private final Map<Integer, List<Constraint.MaxPower>> ceilings;
  private final Map<Integer, List<Constraint.MinPower>> floors;

  /** By station: its best rate in any slot. */
  private final double[] peak;

  /** By station: what it gets if it is served alone throughout. */
  private final double[] alone;

  /** By slot: how many links there can be at once. */
  private final int[] links;

  /** By slot: the most that they carry together. */
  private final double[] together;

  /** By slot: the same with the stations' weights. */
  private final double[] weighted;

  /** Returns the ceilings, unless there are no links or nothing limits a link's gain. */
  static Optional<LinkCapacity> of(Premises premises) {
    Mission mission = premises.mission;
    if (mission.radio() == null || mission.stations().isEmpty()) {
      return Optional.empty();
    }
    return mission
        .channel()
        .propagation()
        .accept(new StrongestLaw())
        .map(gain -> new LinkCapacity(premises, gain))
        .filter(capacity -> Arrays.stream(capacity.peak).allMatch(Double::isFinite));
  }

  /** Finds a function that falls with the range, and that a channel's gain never passes. */
  private static final class StrongestLaw
      implements Propagation.Visitor<Optional<DoubleUnaryOperator>> {
    @Override
    public Optional<DoubleUnaryOperator> powerLaw(Propagation.PowerLaw law) {
      return law.exponent() > 0 ? Optional.of(range -> Radio.gain(law, range)) : Optional.empty();
    }

    /** The loss is a mix of the two, and so at least the lesser. */
    @Override
    public Optional<DoubleUnaryOperator> airToGround(Propagation.AirToGround model) {
      double loss = Math.min(model.losLoss(), model.nlosLoss());
      return model.a() < 0
          ? Optional.empty()
          : powerLaw(new Propagation.PowerLaw(model.law().gain() / loss, model.law().exponent()));
    }

    /** A blocked link may be the stronger at some ranges, as under a lower exponent. */
    @Override
    public Optional<DoubleUnaryOperator> bySight(Propagation.BySight model) {
      DoubleUnaryOperator clear = model.clear().accept(this).orElse(null);
      DoubleUnaryOperator blocked = model.blocked().accept(this).orElse(null);
      return clear == null || blocked == null
          ? Optional.empty()
          : Optional.of(
              range -> Math.max(clear.applyAsDouble(range), blocked.applyAsDouble(range)));
    }

    @Override
    public Optional<DoubleUnaryOperator> custom(Propagation.Custom model) {
      return Optional.empty();
    }
  }

  private LinkCapacity(Premises premises, DoubleUnaryOperator strongestGain) {
    this.strongestGain = strongestGain;
    mission = premises.mission;
    fleet = premises.fleet().stream().map(Sightline::of).toList();
    ceilings =
        premises.powerCeilings.stream().collect(Collectors.groupingBy(Constraint.MaxPower::sender));
    floors =
        premises.powerFloors.stream().collect(Collectors.groupingBy(Constraint.MinPower::sender));
    int slots = mission.slots();
    peak = new double[mission.stations().size()];
    alone = new double[peak.length];
    links = new int[slots];
    together = new double[slots];
    weighted = new double[slots];
    double[][] strongest = new double[slots][fleet.size()];
    for (int k = 0; k < peak.length; k++) {
      double[] rates = rates(k, strongest);
      peak[k] = Arrays.stream(rates).max().orElseThrow();
      alone[k] = Arrays.stream(rates).sum();
    }
    SumRateCeiling interference = SumRateCeiling.of(mission);
    double[] weights = mission.stations().stream().mapToDouble(Station::weight).sorted().toArray();
    for (int n = 0; n < slots; n++) {
      share(n, strongest[n], weights, interference);
    }
  }

  double peak(int station) {
    return peak[station];
  }

  /** Returns what a station gets if it is served alone throughout. */
  double alone(int station) {
    return alone[station];
  }

  /** Returns a station's best rate by slot. */
  double[] rates(int station) {
    return rates(station, new double[mission.slots()][fleet.size()]);
  }

  /** Does the same, and raises each UAV's strongest signal in each slot to match. */
  private double[] rates(int station, double[][] strongest) {
    double[] best = new double[mission.slots()];
    for (int m = 0; m < fleet.size(); m++) {
      double[] power = power(mission.access().uplink() ? station : m);
      double[] gain = mapped(fleet.get(m).ranges(mission.stations().get(station)), strongestGain);
      for (int n = 0; n < best.length; n++) {
        double signal = power[n] == 0 ? 0 : power[n] * gain[n];
        best[n] = Math.max(best[n], signal);
        strongest[n][m] = Math.max(strongest[n][m], signal);
      }
    }
    return mapped(best, signal -> Radio.rate(mission.channel(), signal, 0));
  }

  /** Returns a sender's greatest power by slot. It must be silent where its floor is above that. */
  private double[] power(int sender) {
    double[] power = ReachEnvelope.filled(mission.slots(), Double.POSITIVE_INFINITY);
    ceilings
        .getOrDefault(sender, List.of())
        .forEach(it -> ReachEnvelope.lower(power, it.window(), it.limit()));
    for (Constraint.MinPower floor : floors.getOrDefault(sender, List.of())) {
      for (int n = floor.window().first(); n < floor.window().last(); n++) {
        power[n] = floor.limit() > power[n] * Proof.RATIO ? 0 : power[n];
      }
    }
    double any =
        ReachEnvelope.UNLIMITED
            * (1 + mission.uavs().stream().mapToDouble(Uav::maxPower).max().orElseThrow());
    Arrays.setAll(power, n -> Double.isFinite(power[n]) ? power[n] : any);
    return power;
  }

  /** Gives the strongest links to the heaviest stations, until interference allows no more. */
  private void share(int slot, double[] signals, double[] weights, SumRateCeiling interference) {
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
        .mapToDouble(k -> amounts[k] / peak[k] / Proof.RATIO)
        .map(slots -> mission.access().sharedSlots() ? slots : Math.ceil(slots))
        .sum();
  }

  static double sum(double[] bySlot, Window window) {
    return Arrays.stream(bySlot, window.first(), window.last()).sum();
  }

  /** Maps values that mostly repeat from slot to slot, with one call for each run of them. */
  private static double[] mapped(double[] values, DoubleUnaryOperator function) {
    double[] results = new double[values.length];
    for (int n = 0; n < values.length; n++) {
      results[n] =
          n > 0 && values[n] == values[n - 1] ? results[n - 1] : function.applyAsDouble(values[n]);
    }
    return results;
  }
}
