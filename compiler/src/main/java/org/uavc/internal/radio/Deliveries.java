package org.uavc.internal.radio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;

/**
 * The deliveries that a mission's objective and constraints speak of, numbered from 0. A mission
 * that has links but speaks of none gets every station's rate, so that its plan still serves them.
 */
public final class Deliveries {
  private static final int[] NONE = {};

  private final Window whole;
  private final List<Delivery> all = new ArrayList<>();
  private final Map<Delivery, Integer> numbers = new HashMap<>();

  // By station and slot. A station whose deliveries all last the mission has one entry.
  private final int[][][] rates;
  private final int[] powers;
  private final boolean limited;
  private boolean countsAirtime;

  Deliveries(Mission mission) {
    whole = mission.whole();
    rates = new int[mission.stations().size()][][];
    Arrays.setAll(rates, k -> new int[][] {NONE});
    powers = new int[mission.senders()];
    Arrays.fill(powers, -1);
    mission.all(Constraint.RateFloor.class).stream()
        .filter(floor -> floor.limit() > 0 && floor.window().slots() > 0)
        .forEach(
            floor -> add(new Delivery(Delivery.Averaged.RATE, floor.station(), floor.window())));
    mission.all(Constraint.DataFloor.class).forEach(floor -> addRate(floor.station()));
    boolean floored = !all.isEmpty();
    List<Formula> roots = mission.roots();
    Set<Formula> dependent = new HashSet<>();
    for (Formula part : Formula.inOrder(roots)) {
      boolean read =
          part.operation() instanceof Operation.Read it
              && it.quantity().source() == PlanQuantity.Source.LINKS;
      for (int n = 0; read && n < part.timing().count(whole.slots()); n++) {
        Delivery delivery = deliveryOf(part, n);
        add(delivery);
        // Where nothing else gives the first schedule an aim, it serves these stations fairly.
        if (part.isPerSlot()) {
          addRate(delivery.node());
        }
      }
      if (read || part.arguments().stream().anyMatch(dependent::contains)) {
        dependent.add(part);
      }
    }
    limited = floored || roots.stream().skip(1).anyMatch(dependent::contains);
    if (all.isEmpty() && mission.hasLinks()) {
      for (int k = 0; k < rates.length; k++) {
        addRate(k);
      }
    }
  }

  /** Returns the delivery that a quantity of the links is a multiple of, in a slot. */
  private Delivery deliveryOf(Formula part, int slot) {
    PlanQuantity quantity = ((Operation.Read) part.operation()).quantity();
    Window alone = new Window(slot, slot + 1);
    if (quantity instanceof PlanQuantity.Rate rate) {
      return new Delivery(Delivery.Averaged.RATE, rate.station(), whole);
    }
    if (quantity instanceof PlanQuantity.Delivered rate) {
      return new Delivery(Delivery.Averaged.RATE, rate.station(), alone);
    }
    return quantity instanceof PlanQuantity.Serving link
        ? new Delivery(Delivery.Averaged.AIRTIME, link.station(), alone, link.uav())
        : new Delivery(
            Delivery.Averaged.POWER, ((PlanQuantity.RadioEnergy) quantity).sender(), whole);
  }

  private void addRate(int station) {
    add(new Delivery(Delivery.Averaged.RATE, station, whole));
  }

  private void add(Delivery delivery) {
    int number = all.size();
    if (numbers.putIfAbsent(delivery, number) != null) {
      return;
    }
    all.add(delivery);
    int node = delivery.node();
    if (delivery.kind() == Delivery.Averaged.AIRTIME) {
      countsAirtime = true;
      return;
    }
    if (delivery.kind() == Delivery.Averaged.POWER) {
      powers[node] = number;
      return;
    }
    if (!delivery.window().equals(whole) && rates[node].length < whole.slots()) {
      int[] always = rates[node][0];
      rates[node] = new int[whole.slots()][];
      Arrays.fill(rates[node], always);
    }
    int[][] bySlot = rates[node];
    for (int n = delivery.window().first();
        n < Math.min(bySlot.length, delivery.window().last());
        n++) {
      bySlot[n] = Arrays.copyOf(bySlot[n], bySlot[n].length + 1);
      bySlot[n][bySlot[n].length - 1] = number;
    }
  }

  /** Returns whether any constraint speaks of a delivery. */
  public boolean areLimited() {
    return limited;
  }

  public int size() {
    return all.size();
  }

  public Delivery get(int number) {
    return all.get(number);
  }

  /** Returns the number of a delivery that the mission speaks of. */
  public int numberOf(Delivery delivery) {
    return requireNonNull(numbers.get(delivery), "the mission does not speak of this delivery");
  }

  /** Returns the number of the delivery behind a quantity of the links, in a slot. */
  public int readBy(Formula formula, int slot) {
    return numberOf(deliveryOf(formula, slot));
  }

  /** Returns the number of a link's airtime in a slot, or −1 if nothing counts it. */
  public int airtime(int uav, int station, int slot) {
    return countsAirtime
        ? numbers.getOrDefault(
            new Delivery(Delivery.Averaged.AIRTIME, station, new Window(slot, slot + 1), uav), -1)
        : -1;
  }

  /** Returns the rates that count a station's link in a slot. Nobody may write to the array. */
  public int[] rates(int station, int slot) {
    return rates[station][rates[station].length == 1 ? 0 : slot];
  }

  /** Returns the number of a sender's mean power, or −1 if nothing counts it. */
  public int power(int sender) {
    return powers[sender];
  }

  /** Returns each delivery's value under a schedule. */
  public double[] values(LinkRates links) {
    double[] values = new double[all.size()];
    for (int d = 0; d < values.length; d++) {
      Delivery delivery = all.get(d);
      values[d] =
          switch (delivery.kind()) {
            case RATE -> links.rate(delivery.node(), delivery.window());
            case POWER -> links.meanPower(delivery.node());
            case AIRTIME ->
                links.airtime(delivery.uav(), delivery.node(), delivery.window().first());
          };
    }
    return values;
  }
}
