package org.uavc.internal.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.physics.FlightPower;
import org.uavc.internal.physics.Minima;
import org.uavc.internal.physics.Quantities;

/**
 * A floor on one UAV's energy: each slot at its cheapest allowed speed. A way that must be flown,
 * or a full turn, is priced in by a Lagrange multiplier; every price gives a true floor, and the
 * best is searched for.
 */
final class LeastEnergy {
  /** Prices are searched up to e to this power, in J per metre or per radian. */
  private static final double DEAREST = 16;

  private final ReachEnvelope envelope;
  private final Horizon horizon;
  private final boolean integral;

  /** How many slots have each range of speeds at which their energy is charged. */
  private final Map<Speeds, Integer> ranges = new LinkedHashMap<>();

  private record Speeds(double low, double high) {}

  private LeastEnergy(ReachEnvelope envelope) {
    this.envelope = envelope;
    horizon = envelope.mission.horizon();
    integral =
        switch (envelope.mission.energyRule()) {
          case INTEGRAL -> true;
          case SAMPLED -> false;
        };
    for (int n = 0; n < horizon.slots(); n++) {
      Speeds speeds =
          integral
              ? new Speeds(envelope.slowestWithin(n), envelope.fastestWithin(n))
              : new Speeds(envelope.slowest(n), envelope.fastest(n));
      ranges.merge(speeds, 1, Integer::sum);
    }
  }

  static double of(ReachEnvelope envelope) {
    LeastEnergy least = new LeastEnergy(envelope);
    Airframe airframe = envelope.uav.airframe();
    return Math.max(least.covering(least.way()), least.turning())
        + FlightPower.speedGain(
            airframe, envelope.fastest(0), envelope.slowest(envelope.mission.slots()))
        + FlightPower.climb(airframe, envelope.heights.leastClimb());
  }

  static Optional<Proof> overBudget(ReachEnvelope envelope) {
    Optional<Constraint.MaxEnergy> budget =
        envelope.known.budgets.stream()
            .min(Comparator.comparingDouble(Constraint.MaxEnergy::limit));
    double needed = budget.isPresent() ? of(envelope) : 0;
    Horizon horizon = envelope.mission.horizon();
    String power =
        horizon.isFree()
            ? ", whatever its duration"
            : " ("
                + Quantities.of(needed / horizon.longest(), "W")
                + " for "
                + Quantities.of(horizon.longest(), "s")
                + ")";
    return budget
        .filter(it -> needed > it.limit() * Proof.RATIO)
        .flatMap(
            it ->
                Proof.of(
                    envelope.uav.name()
                        + " needs at least "
                        + Quantities.of(needed, "J")
                        + " of energy for this flight"
                        + power
                        + ", but may spend only "
                        + Quantities.of(it.limit(), "J"),
                    it.span()));
  }

  /** Returns the longest chain of ways through the air between places that follow each other. */
  private double way() {
    List<PlaceRule> places = new ArrayList<>(envelope.known.required);
    places.sort(Comparator.comparingInt(place -> place.window().first()));
    double[] chain = new double[places.size()];
    int[] head = new int[places.size()];
    double longest = envelope.closed() ? envelope.wind.norm() * horizon.shortest() : 0;
    for (int i = 0; i < chain.length; i++) {
      head[i] = i;
      for (int j = 0; j < i; j++) {
        double length = chain[j] + leg(places.get(j), places.get(i), 0);
        if (length > chain[i]) {
          chain[i] = length;
          head[i] = head[j];
        }
      }
      double back =
          envelope.closed() ? leg(places.get(i), places.get(head[i]), horizon.slots()) : 0;
      longest = Math.max(longest, chain[i] + back);
    }
    return longest;
  }

  /** Returns the way through the air to a place that is reached some slots later than it says. */
  private double leg(PlaceRule from, PlaceRule to, int later) {
    int slots = to.window().first() + later - from.window().first();
    return envelope.wind.squaredNorm() == 0
        ? from.area().gap(to.area())
        : Math.max(0, new WindProofs(envelope).shortfall(from.area(), to.area(), slots, 0));
  }

  /**
   * Prices each metre. The way is the integral of the speed. That is at most δ·Σ‖v‖ over the slots'
   * first states, plus δ/2 times the last speed less the first, which the sampled rule gets free.
   */
  private double covering(double way) {
    double ends =
        integral || envelope.closed() ? 0 : envelope.fastest(horizon.slots()) - envelope.slowest(0);
    double needed = way - Math.max(horizon.shortestSlot() * ends, horizon.longestSlot() * ends) / 2;
    return needed <= 0
        ? cheapest(this::level)
        : bestPrice(price -> price * needed + cheapest(speed -> level(speed) - price * speed));
  }

  /**
   * Prices each radian: a closed curve turns through 2π or more (Fenchel). In a wind the path
   * through the air is not closed, and the argument abstains.
   */
  private double turning() {
    boolean applies =
        envelope.closed()
            && envelope.wind.squaredNorm() == 0
            && envelope.uav.airframe() instanceof Airframe.FixedWing
            && (integral || !horizon.isFree());
    return applies
        ? bestPrice(
            price -> price * 2 * Math.PI + cheapest(speed -> level(speed) + turn(speed, price)))
        : 0;
  }

  /**
   * Returns the least that a wing's turning adds to its power, less the price of the angle gained.
   * At an instant, turning at ω takes a = V·ω. By the sampled rule, turning by θ in a slot takes
   * a·δ ≥ V·sin θ, or V beyond a right angle.
   */
  private double turn(double speed, double price) {
    // What an acceleration of 1 m/s² adds to the power; the addition grows with its square.
    double unit = FlightPower.power(envelope.uav.airframe(), speed, 1) - level(speed);
    if (integral) {
      return -price * price / (4 * unit * Math.max(speed * speed, Double.MIN_NORMAL));
    }
    double slot = horizon.slot();
    double rightAngle = unit * speed * speed / (slot * slot);
    double perRadian = price / slot;
    double angle = perRadian < rightAngle ? Math.asin(perRadian / rightAngle) / 2 : 0;
    double gentle = rightAngle * Math.pow(Math.sin(angle), 2) - perRadian * angle;
    return Math.min(gentle, rightAngle - perRadian * Math.PI);
  }

  private double level(double speed) {
    return FlightPower.power(envelope.uav.airframe(), speed, 0);
  }

  /** The floor is concave in the price, which is searched from 0 over many decades. */
  private static double bestPrice(DoubleUnaryOperator floor) {
    double exponent = Minima.only(it -> -floor.applyAsDouble(Math.expm1(it)), 0, DEAREST);
    return Math.max(floor.applyAsDouble(0), floor.applyAsDouble(Math.expm1(exponent)));
  }

  /** Returns the energy of flying each slot at the allowed speed where a power is least. */
  private double cheapest(DoubleUnaryOperator power) {
    double top = ranges.keySet().stream().mapToDouble(Speeds::high).max().orElseThrow();
    double[] dips = Minima.local(power, top);
    double total = 0;
    for (Map.Entry<Speeds, Integer> range : ranges.entrySet()) {
      Speeds speeds = range.getKey();
      double least =
          Math.min(power.applyAsDouble(speeds.low()), power.applyAsDouble(speeds.high()));
      for (double dip : dips) {
        least =
            speeds.low() < dip && dip < speeds.high()
                ? Math.min(least, power.applyAsDouble(dip))
                : least;
      }
      total += range.getValue() * least;
    }
    return Math.min(horizon.shortestSlot() * total, horizon.longestSlot() * total);
  }
}
