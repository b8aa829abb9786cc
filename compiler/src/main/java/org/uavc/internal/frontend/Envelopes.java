package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Window;

/**
 * Finds the limits that a mission cannot do without: each UAV's top speed, a fixed wing's least
 * speed, and, where there are links, each sender's power limit.
 */
final class Envelopes {
  private record Bound(double limit, Window window, Span span) {}

  private record Lacking(String name, Span span) {}

  private enum Need {
    TOP_SPEED("a top speed", "speed <= 30 m/s"),
    POWER("a power limit", "power <= 0.1 W"),
    LEAST_SPEED("a positive least speed, as a fixed wing,", "speed >= 3 m/s");

    private final String words;
    private final String example;

    Need(String words, String example) {
      this.words = words;
      this.example = example;
    }
  }

  private final Declarations mission;
  private final Window whole;
  private final List<Constraint> constraints;
  private final Map<Integer, List<Bound>> topSpeeds = new HashMap<>();
  private final Map<Integer, List<Bound>> leastSpeeds = new HashMap<>();
  private final Map<Integer, List<Bound>> powers = new HashMap<>();
  private final Map<Need, List<Lacking>> lacking = new LinkedHashMap<>();

  Envelopes(Declarations mission, List<Constraint> written) {
    this.mission = mission;
    this.whole = new Window(0, mission.environment.horizon().slots());
    this.constraints = new ArrayList<>(written);
    constraints.addAll(mission.town.constraints());
    for (Constraint constraint : written) {
      if (constraint instanceof Constraint.MaxSpeed c) {
        of(topSpeeds, c.uav()).add(new Bound(c.limit(), c.window(), c.span()));
      } else if (constraint instanceof Constraint.MinSpeed c) {
        // Negated, a floor is a ceiling.
        of(leastSpeeds, c.uav()).add(new Bound(-c.limit(), c.window(), c.span()));
      } else if (constraint instanceof Constraint.MaxPower c) {
        of(powers, c.sender()).add(new Bound(c.limit(), c.window(), c.span()));
      }
    }
  }

  /**
   * Returns the UAVs with their limits, and reports the limits that are missing.
   *
   * @param others the formulas outside the constraints, which may also need links
   * @param hint ends the help on a missing limit
   */
  List<Uav> complete(List<Formula> others, String hint) {
    List<Fleet.Member> members = mission.fleet.members();
    double[] speeds = new double[members.size()];
    for (int index = 0; index < members.size(); index++) {
      int uav = index;
      Lacking who = new Lacking(members.get(uav).name(), members.get(uav).span());
      speeds[uav] =
          ceiling(of(topSpeeds, uav), b -> new Constraint.MaxSpeed(uav, b.limit, whole, b.span));
      if (Double.isInfinite(speeds[uav])) {
        of(lacking, Need.TOP_SPEED).add(who);
      }
      if (mission.fleet.build(uav).airframe() instanceof Airframe.FixedWing
          && Double.isInfinite(
              ceiling(
                  of(leastSpeeds, uav),
                  b -> new Constraint.MinSpeed(uav, -b.limit, whole, b.span)))) {
        of(lacking, Need.LEAST_SPEED).add(who);
      }
    }
    boolean uplink = mission.environment.access().uplink();
    double[] power = powers(uplink, others);
    lacking.forEach(
        (need, who) -> mission.log.add(missing(need, who, need == Need.POWER && uplink, hint)));

    List<Uav> uavs = new ArrayList<>();
    for (int uav = 0; uav < members.size(); uav++) {
      Fleet.Member member = members.get(uav);
      Fleet.Build build = member.build().get();
      uavs.add(
          new Uav(
              member.name(),
              build.airframe(),
              build.lowest(),
              build.highest(),
              speeds[uav],
              uplink ? 0 : power[uav],
              member.span()));
    }
    return uavs;
  }

  /**
   * Returns the constraints, with those of the buildings and any that {@link #complete} implies.
   */
  List<Constraint> constraints() {
    return constraints;
  }

  /**
   * Returns each sender's limit. Where nothing needs links and a limit is missing, nobody sends.
   */
  private double[] powers(boolean uplink, List<Formula> others) {
    List<Lacking> senders =
        uplink
            ? mission.ground.stations().stream()
                .map(station -> new Lacking(station.name(), station.span()))
                .toList()
            : mission.fleet.members().stream()
                .map(uav -> new Lacking(uav.name(), uav.span()))
                .toList();
    double[] limits = new double[senders.size()];
    List<Lacking> without = new ArrayList<>();
    for (int index = 0; index < limits.length; index++) {
      int sender = index;
      limits[sender] =
          ceiling(of(powers, sender), b -> new Constraint.MaxPower(sender, b.limit, whole, b.span));
      if (Double.isInfinite(limits[sender]) || limits[sender] == 0) {
        without.add(senders.get(sender));
      }
    }
    if (without.isEmpty()) {
      return limits;
    }
    if (needsLinks(others)) {
      lacking.put(Need.POWER, without);
    }

    return new double[limits.length];
  }

  private boolean needsLinks(List<Formula> others) {
    return constraints.stream()
            .anyMatch(
                each ->
                    each instanceof Constraint.RateFloor || each instanceof Constraint.DataFloor)
        || Checker.terms(constraints, others).stream()
            .anyMatch(
                term ->
                    term.operation() instanceof Operation.Read read
                        && read.quantity().source() == PlanQuantity.Source.LINKS);
  }

  /**
   * Returns the tightest ceiling over the whole mission, or infinity. Windows that only together
   * cover the mission imply one, the loosest in force anywhere, which is added as a constraint.
   */
  private double ceiling(List<Bound> bounds, Function<Bound, Constraint> implied) {
    double stated = Double.POSITIVE_INFINITY;
    for (Bound bound : bounds) {
      stated = bound.window.slots() == whole.slots() ? Math.min(stated, bound.limit) : stated;
    }
    if (Double.isFinite(stated)) {
      return stated;
    }
    BitSet covered = new BitSet();
    for (Bound bound : bounds.stream().sorted(Comparator.comparingDouble(Bound::limit)).toList()) {
      covered.set(bound.window.first(), bound.window.last());
      if (covered.nextClearBit(0) == whole.slots()) {
        constraints.add(implied.apply(bound));
        return bound.limit;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static Diagnostic missing(Need need, List<Lacking> who, boolean stations, String hint) {
    String subject =
        who.size() > 3
            ? "`"
                + who.get(0).name()
                + "` and "
                + (who.size() - 1)
                + (stations ? " more stations" : " more UAVs")
            : Faults.all(who.stream().map(Lacking::name).toList());
    String message =
        subject + (who.size() == 1 ? " needs " : " need ") + need.words + " for the whole mission";
    return Diagnostic.error("missing-limit", who.get(0).span(), message)
        .withHelp("add a constraint such as `" + need.example + "`" + hint);
  }

  private static <K, V> List<V> of(Map<K, List<V>> lists, K key) {
    return lists.computeIfAbsent(key, absent -> new ArrayList<>());
  }
}
