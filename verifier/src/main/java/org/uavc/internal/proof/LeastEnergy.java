package org.uavc.internal.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.physics.Minima;
import org.uavc.internal.physics.Propulsion;
import org.uavc.internal.physics.Quantities;

/**
 * A floor on one UAV's energy: each slot at its cheapest allowed speed. A way that must be flown,
 * or a full turn, is priced in by a Lagrange multiplier; every price gives a true floor, and the
 * best is searched for.
 */
record LeastEnergy(Envelope envelope) {
  static double of(Envelope envelope) {
    LeastEnergy least = new LeastEnergy(envelope);
    Airframe airframe = envelope.uav().airframe();
    int end = envelope.mission().slots();
    double floor = Math.max(least.covering(least.way()), least.turning());
    return floor + Propulsion.speedGain(airframe, envelope.fastest(0), envelope.slowest(end));
  }

  static Optional<Proof> overBudget(Envelope envelope) {
    Optional<Constraint.MaxEnergy> budget =
        envelope.all(Constraint.MaxEnergy.class).stream()
            .min(Comparator.comparingDouble(Constraint.MaxEnergy::limit));
    double needed = budget.isPresent() ? of(envelope) : 0;
    double duration = envelope.mission().duration();
    return budget
        .filter(it -> needed > it.limit() * Proof.RATIO)
        .flatMap(
            it ->
                Proof.of(
                    envelope.uav().name()
                        + " needs at least "
                        + Quantities.of(needed, "J")
                        + " of energy for this flight ("
                        + Quantities.of(needed / duration, "W")
                        + " for "
                        + Quantities.of(duration, "s")
                        + "), but may spend only "
                        + Quantities.of(it.limit(), "J"),
                    it));
  }

  /** Returns the longest chain of gaps between places that follow each other in time. */
  private double way() {
    List<Place> places = new ArrayList<>(Place.required(envelope));
    places.sort(Comparator.comparingInt(place -> place.window().first()));
    double[] chain = new double[places.size()];
    int[] head = new int[places.size()];
    double longest = 0;
    for (int i = 0; i < chain.length; i++) {
      head[i] = i;
      for (int j = 0; j < i; j++) {
        double length = chain[j] + Shapes.gap(places.get(j).area(), places.get(i).area());
        if (length > chain[i]) {
          chain[i] = length;
          head[i] = head[j];
        }
      }
      double back =
          envelope.closed() ? Shapes.gap(places.get(i).area(), places.get(head[i]).area()) : 0;
      longest = Math.max(longest, chain[i] + back);
    }
    return longest;
  }

  /**
   * The way flown is at most δ·Σ‖v‖ over the slots, plus δ/2 times the last speed less the first.
   * Prices each metre.
   */
  private double covering(double way) {
    Mission mission = envelope.mission();
    double ends = envelope.closed() ? 0 : envelope.fastest(mission.slots()) - envelope.slowest(0);
    double needed = way - mission.slot() * ends / 2;
    return needed <= 0
        ? cheapest(this::level)
        : bestPrice(price -> price * needed + cheapest(speed -> level(speed) - price * speed));
  }

  /**
   * A closed curve turns through 2π or more (Fenchel). Turning by θ in a slot takes a·δ ≥ V·sin θ,
   * or V beyond a right angle. Prices each radian.
   */
  private double turning() {
    if (!envelope.closed() || !(envelope.uav().airframe() instanceof Airframe.FixedWing wing)) {
      return 0;
    }
    double slot = envelope.mission().slot();
    return bestPrice(
        price ->
            price * 2 * Math.PI
                + cheapest(
                    speed -> {
                      double rightAngle =
                          Propulsion.power(wing, speed, speed / slot) - level(speed);
                      double perRadian = price / slot;
                      double angle =
                          perRadian < rightAngle ? Math.asin(perRadian / rightAngle) / 2 : 0;
                      double gentle = rightAngle * Math.pow(Math.sin(angle), 2) - perRadian * angle;
                      return level(speed) + Math.min(gentle, rightAngle - perRadian * Math.PI);
                    }));
  }

  private double level(double speed) {
    return Propulsion.power(envelope.uav().airframe(), speed, 0);
  }

  /** The floor is concave in the price, which is searched from 0 over many decades. */
  private static double bestPrice(DoubleUnaryOperator floor) {
    double exponent = Minima.only(it -> -floor.applyAsDouble(Math.expm1(it)), 0, 16);
    return Math.max(floor.applyAsDouble(0), floor.applyAsDouble(Math.expm1(exponent)));
  }

  /** Returns the energy of flying each slot at the allowed speed where a power is least. */
  private double cheapest(DoubleUnaryOperator power) {
    Mission mission = envelope.mission();
    double top =
        IntStream.range(0, mission.slots()).mapToDouble(envelope::fastest).max().orElseThrow();
    double[] dips = Minima.local(power, top);
    double energy = 0;
    double least = 0;
    for (int n = 0; n < mission.slots(); n++) {
      double low = envelope.slowest(n);
      double high = envelope.fastest(n);
      if (n == 0 || low != envelope.slowest(n - 1) || high != envelope.fastest(n - 1)) {
        least = Math.min(power.applyAsDouble(low), power.applyAsDouble(high));
        for (double dip : dips) {
          least = low < dip && dip < high ? Math.min(least, power.applyAsDouble(dip)) : least;
        }
      }
      energy += mission.slot() * least;
    }
    return energy;
  }
}
