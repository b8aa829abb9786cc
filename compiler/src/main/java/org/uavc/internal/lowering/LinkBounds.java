package org.uavc.internal.lowering;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Window;
import org.uavc.internal.radio.Deliveries;
import org.uavc.internal.radio.Delivery;
import org.uavc.internal.radio.LinkPattern;
import org.uavc.internal.radio.RadioModel;
import org.uavc.internal.radio.Schedule;
import org.uavc.ir.Affine;

/**
 * The rates and radio energies of a schedule, jointly in the positions, powers and parts of slots.
 * Each has a bound on the side that is usually wanted, and a tangent for the other side.
 *
 * <p>A product of two ratios a and b, which are 1 at the iterate, lies between 2√(ab) − 1 and ((a +
 * b)/2)². These bound a part of a slot times a rate, and a part times a power.
 */
final class LinkBounds {
  private final ConvexStep step;
  private final Iterate at;
  private final RadioModel radio;
  private final Deliveries deliveries;
  private final ScheduleVariables variables;
  // By delivery: the lower bound on a rate.
  private final List<Affine.Sum> rates;
  // By sender: the energy in J of each of its links, with the two ratios that scale it.
  private final List<List<Spending>> spendings;
  private final Map<Integer, Affine> energyBounds = new HashMap<>();
  private @Nullable List<Affine.Sum> rateTangents;

  private record Spending(double joules, @Nullable Affine part, @Nullable Affine power) {}

  LinkBounds(ConvexStep step) {
    this.step = step;
    at = step.at();
    radio = at.model().radio();
    deliveries = radio.deliveries();
    variables = new ScheduleVariables(step);
    step.builder()
        .block(
            "each link's path loss and interference", ConvexStep.origin(at.mission().goalSpan()));
    rates = sums(SlotRates::bound);
    spendings = spendings();
  }

  /** Returns a lower bound on a station's average rate over a window, in bps/Hz. */
  Affine rate(int station, Window window) {
    return rates
        .get(deliveries.numberOf(new Delivery(Delivery.Averaged.RATE, station, window)))
        .total();
  }

  /** Returns the tangent of a station's average rate over a window. */
  Affine rateTangent(int station, Window window) {
    if (rateTangents == null) {
      rateTangents = sums(SlotRates::tangent);
    }
    Delivery delivery = new Delivery(Delivery.Averaged.RATE, station, window);
    return rateTangents.get(deliveries.numberOf(delivery)).total();
  }

  /** Returns an upper bound on a sender's radio energy in J. The first call writes its cones. */
  Affine radioEnergy(int sender) {
    return energyBounds.computeIfAbsent(sender, this::boundEnergy);
  }

  /** Returns the tangent of a sender's radio energy. */
  Affine radioEnergyTangent(int sender) {
    Affine.Sum sum = new Affine.Sum();
    for (Spending spending : spendings.get(sender)) {
      sum.add(spending.joules(), orOne(spending.part()).plus(orOne(spending.power())).plus(-1));
    }
    sum.add(at.links().radioEnergy(sender), step.motion().stretch().plus(-1));
    return sum.total();
  }

  /** Returns the part of a slot in which a link is on. */
  Affine airtime(int uav, int station, int slot) {
    Affine.Sum sum = new Affine.Sum();
    List<Schedule.Share> shares = at.schedule().in(slot);
    for (int s = 0; s < shares.size(); s++) {
      if (shares.get(s).pattern().joins(uav, station)) {
        sum.add(shares.get(s).part(), orOne(variables.part(slot, s)));
      }
    }
    return sum.total();
  }

  /** Returns the schedule at a point of the program. */
  Schedule read(double[] x) {
    return variables.read(x);
  }

  /** Gives a model of what a link of a share adds to its slot's rate. */
  private interface LinkModel {
    Affine of(SlotRates slot, int share, int link);
  }

  /** Adds up a model of each link that counts, for each delivery. */
  private List<Affine.Sum> sums(LinkModel model) {
    List<Affine.Sum> sums = Stream.generate(Affine.Sum::new).limit(deliveries.size()).toList();
    for (int n = 0; n < at.mission().slots(); n++) {
      List<Schedule.Share> shares = at.schedule().in(n);
      if (shares.isEmpty()) {
        continue;
      }
      SlotRates slot = new SlotRates(step, variables, n);
      for (int s = 0; s < shares.size(); s++) {
        int[] stations = shares.get(s).pattern().station();
        for (int link = 0; link < stations.length; link++) {
          int[] counting = deliveries.rates(stations[link], n);
          Affine rate = counting.length == 0 ? Affine.ZERO : model.of(slot, s, link);
          for (int d : counting) {
            sums.get(d).add(1.0 / deliveries.get(d).window().slots(), rate);
          }
        }
      }
    }
    return sums;
  }

  private List<List<Spending>> spendings() {
    List<List<Spending>> all =
        Stream.<List<Spending>>generate(ArrayList::new).limit(at.mission().senders()).toList();
    for (int n = 0; n < at.mission().slots(); n++) {
      List<Schedule.Share> shares = at.schedule().in(n);
      for (int s = 0; s < shares.size(); s++) {
        LinkPattern pattern = shares.get(s).pattern();
        for (int link = 0; link < pattern.links(); link++) {
          int sender = radio.sender(pattern, link);
          if (deliveries.power(sender) >= 0) {
            double joules = at.slot() * shares.get(s).part() * pattern.power()[link];
            all.get(sender)
                .add(new Spending(joules, variables.part(n, s), variables.power(n, s, link)));
          }
        }
      }
    }
    return all;
  }

  private Affine boundEnergy(int sender) {
    Affine.Sum sum = new Affine.Sum();
    for (Spending spending : spendings.get(sender)) {
      sum.add(spending.joules(), productCeiling(spending.part(), spending.power()));
    }
    double now = at.links().radioEnergy(sender);
    if (!at.mission().horizon().isFree() || now == 0) {
      return sum.total();
    }
    // A variable of its own keeps the long sum out of the cone.
    Affine ratio = step.variable("radio energy", 1);
    step.builder().nonNegative(ratio.plus(-1 / now, sum.total()).times(at.mission().slots()));
    return productCeiling(ratio, step.motion().stretch()).times(now);
  }

  private Affine productCeiling(@Nullable Affine a, @Nullable Affine b) {
    if (a == null || b == null) {
      return orOne(a == null ? b : a);
    }
    Affine ceiling = step.variable("radio energy", 1);
    step.builder().rotated(ceiling, Affine.ONE, a.plus(b).times(0.5));
    return ceiling;
  }

  private static Affine orOne(@Nullable Affine ratio) {
    return requireNonNullElse(ratio, Affine.ONE);
  }
}
