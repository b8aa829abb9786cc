package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Window;

/** Finds the limits that every UAV needs: a top speed, a power limit, and a wing's least speed. */
final class Envelopes {
  private record Bound(double limit, Window window, Span span) {}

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

  private final Window whole;
  private final List<Constraint> constraints;
  private final Map<Integer, List<Bound>> topSpeeds = new HashMap<>();
  private final Map<Integer, List<Bound>> leastSpeeds = new HashMap<>();
  private final Map<Integer, List<Bound>> powers = new HashMap<>();

  Envelopes(List<Constraint> written, Window whole) {
    this.whole = whole;
    this.constraints = new ArrayList<>(written);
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

  /** Returns the UAVs with their limits. {@code hint} ends the help on a missing one. */
  List<Uav> complete(List<Fleet.Member> members, String hint, Findings findings) {
    List<Uav> uavs = new ArrayList<>();
    Map<Need, List<Fleet.Member>> lacking = new LinkedHashMap<>();
    for (int index = 0; index < members.size(); index++) {
      int uav = index;
      Fleet.Member member = members.get(uav);
      Fleet.Build build = member.build().get();
      double speed =
          ceiling(of(topSpeeds, uav), b -> new Constraint.MaxSpeed(uav, b.limit, whole, b.span));
      double power =
          ceiling(of(powers, uav), b -> new Constraint.MaxPower(uav, b.limit, whole, b.span));
      if (Double.isInfinite(speed)) {
        of(lacking, Need.TOP_SPEED).add(member);
      }
      if (Double.isInfinite(power) || power == 0) {
        of(lacking, Need.POWER).add(member);
      }
      if (build.airframe() instanceof Airframe.FixedWing
          && Double.isInfinite(
              ceiling(
                  of(leastSpeeds, uav),
                  b -> new Constraint.MinSpeed(uav, -b.limit, whole, b.span)))) {
        of(lacking, Need.LEAST_SPEED).add(member);
      }
      uavs.add(
          new Uav(member.name(), build.airframe(), build.altitude(), speed, power, member.span()));
    }
    lacking.forEach((need, who) -> findings.add(missing(need, who, hint)));
    return uavs;
  }

  /** Returns the constraints, with any that {@link #complete} found to be implied. */
  List<Constraint> constraints() {
    return constraints;
  }

  /**
   * Returns the tightest ceiling over the whole mission, or infinity. Windows that only together
   * cover the mission imply one, the loosest in force anywhere, which is added as a constraint.
   */
  private double ceiling(List<Bound> bounds, Function<Bound, Constraint> implied) {
    List<Bound> tightestFirst =
        bounds.stream().sorted(Comparator.comparingDouble(Bound::limit)).toList();
    Optional<Bound> stated = tightestFirst.stream().filter(b -> b.window.equals(whole)).findFirst();
    if (stated.isPresent()) {
      return stated.get().limit;
    }
    BitSet covered = new BitSet();
    for (Bound bound : tightestFirst) {
      covered.set(bound.window.first(), bound.window.last());
      if (covered.nextClearBit(0) == whole.slots()) {
        constraints.add(implied.apply(bound));
        return bound.limit;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static Diagnostic missing(Need need, List<Fleet.Member> who, String hint) {
    String subject =
        who.size() > 3
            ? "`" + who.get(0).name() + "` and " + (who.size() - 1) + " more UAVs"
            : Faults.all(who.stream().map(Fleet.Member::name).toList());
    String message =
        subject + (who.size() == 1 ? " needs " : " need ") + need.words + " for the whole mission";
    return Diagnostic.error("missing-limit", who.get(0).span(), message)
        .withHelp("add a constraint such as `" + need.example + "`" + hint);
  }

  private static <K, V> List<V> of(Map<K, List<V>> lists, K key) {
    return lists.computeIfAbsent(key, absent -> new ArrayList<>());
  }
}
