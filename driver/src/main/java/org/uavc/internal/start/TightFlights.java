package org.uavc.internal.start;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.radio.Schedule;

/**
 * Starts for missions whose limits leave little room, such as a strip as narrow as a turn. There a
 * tour of the stations is too far from any feasible flight to be repaired. Each UAV that breaks a
 * limit gets the {@link SteadyTurn} that breaks them least, found by random search; the others keep
 * their paths, so that a fleet does not need all its luck at once. Thread-safe.
 */
public final class TightFlights {
  /** The flights that are tried for one UAV, and a cap on those times the slots of the fleet. */
  private static final int MOST_TRIES = 900;

  private static final int MOST_WORK = 2_000_000;

  /** The part of the tries that are drawn afresh. The rest vary the best so far. */
  private static final double FRESH = 0.4;

  private final Iterate base;
  private final Mission mission;
  private final Airspaces airspaces;
  private final List<Integer> faulty;

  /** The base is the attempt that came nearest to holding. */
  public TightFlights(Iterate base) {
    this.base = base;
    mission = base.mission();
    airspaces = Airspaces.of(base.model());
    faulty =
        IntStream.range(0, mission.uavs().size())
            .filter(m -> !limits(m, Set.of()).feasibility(base).holds())
            .boxed()
            .toList();
  }

  /** Returns whether some limit on flight is broken, so that there is anything to draw. */
  public boolean applies() {
    return !faulty.isEmpty();
  }

  /** Returns the base with new paths for some or all of the UAVs at fault, and no schedule. */
  public Iterate draw(SplittableRandom random, BooleanSupplier hurry) {
    List<Integer> order = new ArrayList<>(faulty);
    Collections.shuffle(order, new Random(random.nextLong()));
    Set<Integer> waiting = new HashSet<>(order.subList(0, random.nextBoolean() ? order.size() : 1));
    Iterate flight = base.with(Schedule.silent(mission.slots()));
    for (int uav : order.subList(0, waiting.size())) {
      waiting.remove(uav);
      flight = refitted(flight, uav, limits(uav, waiting), random, hurry);
    }
    return flight;
  }

  /** Returns the limits on one UAV's flight, but for those that tie it to some others. */
  private Lowerings limits(int uav, Set<Integer> ignored) {
    return new Lowerings(
        base.model(),
        mission.constraints().stream()
            .filter(
                limit ->
                    limit instanceof Constraint.OnUav own
                        && own.uavs().contains(uav)
                        && Collections.disjoint(own.uavs(), ignored))
            .toList());
  }

  private Iterate refitted(
      Iterate flight, int uav, Lowerings limits, SplittableRandom random, BooleanSupplier hurry) {
    FlightEnvelope envelope = FlightEnvelope.of(mission, uav);
    List<Vec> landmarks = landmarks(flight, uav);
    int tries = Math.max(MOST_TRIES / 10, Math.min(MOST_TRIES, MOST_WORK / mission.fleetSlots()));
    SteadyTurn best = fresh(envelope, landmarks, random);
    Iterate bestFlight = flying(flight, uav, best);
    double least = limits.feasibility(bestFlight).violation();
    for (int i = 1; i < tries && least > 0 && !hurry.getAsBoolean(); i++) {
      SteadyTurn turn =
          i < FRESH * tries ? fresh(envelope, landmarks, random) : varied(best, envelope, random);
      Iterate tried = flying(flight, uav, turn);
      double violation = limits.feasibility(tried).violation();
      if (violation < least) {
        least = violation;
        best = turn;
        bestFlight = tried;
      }
    }
    return bestFlight;
  }

  /**
   * Returns places between which the UAV may find room: the corners of its smallest zone, if any.
   */
  private List<Vec> landmarks(Iterate flight, int uav) {
    Optional<Zone> smallest =
        airspaces.rules(uav).stream()
            .filter(Airspaces.ZoneLimit::inside)
            .map(Airspaces.ZoneLimit::zone)
            .min(Comparator.comparingDouble(zone -> ZoneOutlines.of(zone).getArea()));
    List<Vec> places = new ArrayList<>(smallest.map(ZoneOutlines::corners).orElse(List.of()));
    if (places.isEmpty()) {
      mission.stations().forEach(station -> places.add(station.position()));
      flight
          .paths()
          .forEach(
              path -> places.addAll(List.of(path.position(0), path.position(mission.slots()))));
    }
    return places;
  }

  private SteadyTurn fresh(FlightEnvelope envelope, List<Vec> landmarks, SplittableRandom random) {
    Vec one = landmarks.get(random.nextInt(landmarks.size()));
    Vec way = landmarks.get(random.nextInt(landmarks.size())).minus(one);
    double part = random.nextDouble();
    double speed = envelope.least() + part * part * (envelope.top() - envelope.least());
    // A line, the sharpest turns, and those between are each worth a third of the tries.
    double[] sharpness = {0, 1 - 0.3 * random.nextDouble(), Math.pow(random.nextDouble(), 3)};
    return new SteadyTurn(
        one.plus(random.nextBoolean() ? 0.5 : random.nextDouble(), way),
        random.nextBoolean() ? Math.atan2(way.y(), way.x()) : random.nextDouble(2 * Math.PI),
        speed,
        (random.nextBoolean() ? 1 : -1)
            * sharpness[random.nextInt(sharpness.length)]
            * sharpest(envelope, speed),
        0,
        random.nextInt(2));
  }

  /** Changes one or two numbers, by anything from a thousandth of their range to all of it. */
  private SteadyTurn varied(SteadyTurn turn, FlightEnvelope envelope, SplittableRandom random) {
    double[] steps = new double[5];
    double size = Math.pow(1e-3, random.nextDouble());
    steps[random.nextInt(steps.length)] = size * random.nextGaussian();
    steps[random.nextInt(steps.length)] = size * random.nextGaussian();
    double range =
        Math.max(
            base.model().length(),
            Math.min(turn.speed() * base.duration(), 10 * base.model().length()));
    double sharpest = sharpest(envelope, turn.speed());
    return new SteadyTurn(
        turn.centre().plus(Vec.polar(range * steps[0], random.nextDouble(Math.PI))),
        turn.heading() + 2 * steps[1],
        Doubles.constrainToRange(
            turn.speed() + steps[2] * (envelope.top() - envelope.least()),
            envelope.least(),
            envelope.top()),
        turn.turn() + steps[3] * sharpest,
        turn.tightening() + steps[4] * sharpest,
        turn.drift());
  }

  private double sharpest(FlightEnvelope envelope, double speed) {
    return speed > 0
        ? Math.min(
            envelope.sharpestTurn(speed),
            2 * Math.asin(Math.min(1, envelope.acceleration() * base.slot() / (2 * speed))))
        : 0;
  }

  private Iterate flying(Iterate flight, int uav, SteadyTurn turn) {
    List<Spline> paths = new ArrayList<>(flight.paths());
    paths.set(
        uav,
        base.model()
            .pins(uav)
            .impose(paths.get(uav).withControl(turn.control(mission, uav, base.slot()))));
    return flight.with(paths, flight.schedule());
  }
}
