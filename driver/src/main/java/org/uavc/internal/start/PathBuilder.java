package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.PowerModel;
import org.uavc.internal.motion.Spline;

/** Turns one UAV's routes into paths, in a mission whose duration is fixed. */
final class PathBuilder {
  private static final int PACES = 8;

  /** A path may overdraw its budget by this part, since the repair wins that back. */
  private static final double OVERDRAFT = 0.05;

  /** A UAV counts as being at a node within this many units of length. */
  private static final double NEAR = 1.5;

  private final Mission mission;
  private final int uav;
  private final FlightEnvelope envelope;
  private final StartParameters parameters;
  private final HeightProfile heights;
  private final double length;
  private final PathSmoother smoother;
  private int lastPace;

  PathBuilder(
      Mission mission,
      int uav,
      FlightEnvelope envelope,
      StartParameters parameters,
      HeightProfile heights,
      double length) {
    this.mission = mission;
    this.uav = uav;
    this.envelope = envelope;
    this.parameters = parameters;
    this.heights = heights;
    this.length = length;
    smoother = new PathSmoother(mission, uav, envelope);
  }

  /** Returns the boldest flight of a route that fits the budget, or else the cheapest. */
  Spline fly(Map<Leg, List<Timetable.Stop>> route, SplittableRandom random) {
    Leg first = route.keySet().iterator().next();
    boolean roaming = route.size() == 1 && first.from() == null && first.to() == null;
    List<Vec> places =
        route.values().stream().flatMap(List::stream).map(Timetable.Stop::place).toList();
    Vec heading = Vec.polar(1, random.nextDouble(2 * Math.PI));
    if (!envelope.canTurn()) {
      return heights.lift(
          StraightFlight.past(mission, uav, places, parameters.reach() < 1 ? heading : null));
    }
    if (parameters.route() == RouteKind.ORBIT && roaming) {
      Vec centre = Vec.mean(places);
      double spread = places.stream().mapToDouble(centre::distance).average().orElseThrow();
      if (envelope.overshoots(mission.slot(), Math.max(spread, mission.uavs().get(uav).lowest()))) {
        return heights.lift(Orbit.sharp(mission, envelope, places, random));
      }
      double radius = Math.max(spread, 0.3 * length) * (0.6 + 0.6 * random.nextDouble());
      return heights.lift(
          Orbit.around(
              mission,
              envelope,
              centre,
              radius,
              envelope.pace(parameters.thrift(), 1).loiter(),
              random));
    }
    List<Spline> tried = new ArrayList<>();
    // Routes differ little from one call to the next, and so do the paces that fit.
    for (int i = Math.max(0, lastPace - 1); i <= PACES; i++) {
      lastPace = i;
      FlightEnvelope.Pace pace =
          envelope.pace(
              parameters.thrift() + (1 - parameters.thrift()) * i * i / (PACES * PACES),
              parameters.turn());
      Spline path =
          heights.lift(
              smoother.fly(planned(route, pace, heading), pace, parameters.ease(), heading));
      if (excess(path) <= OVERDRAFT) {
        return path;
      }
      tried.add(path);
    }
    return Collections.min(tried, Comparator.comparingDouble(this::excess));
  }

  /** Returns by what part a path overdraws the budget. */
  double excess(Spline path) {
    return Double.isFinite(envelope.budget())
        ? Math.max(0, PowerModel.energy(mission, uav, path) / envelope.budget() - 1)
        : 0;
  }

  /** Returns whether some leg of a route lacks the time to reach all of its stops. */
  boolean lacksTime(Map<Leg, List<Timetable.Stop>> route) {
    FlightEnvelope.Pace pace = envelope.pace(parameters.thrift(), parameters.turn());
    return route.entrySet().stream()
        .anyMatch(leg -> timetable(leg.getKey(), leg.getValue(), pace, new Vec(1, 0)).isDrawnIn());
  }

  /** Returns the seconds that a route takes with no waiting, but with some time for its turns. */
  double travelTime(Map<Leg, List<Timetable.Stop>> route) {
    FlightEnvelope.Pace pace = envelope.pace(parameters.thrift(), parameters.turn());
    double time = 0;
    for (Map.Entry<Leg, List<Timetable.Stop>> leg : route.entrySet()) {
      time += timetable(leg.getKey(), leg.getValue(), pace, new Vec(1, 0)).travel();
      time += (0.5 + 0.25 * leg.getValue().size()) * pace.cruise() / envelope.acceleration();
    }
    return Math.max(time, heights.climbTime());
  }

  private Timetable timetable(
      Leg leg, List<Timetable.Stop> stops, FlightEnvelope.Pace pace, Vec heading) {
    return new Timetable(
        leg,
        stops,
        leg.window().slots() * mission.slot(),
        pace,
        parameters.reach(),
        NEAR * length,
        heading);
  }

  private DoubleFunction<Vec> planned(
      Map<Leg, List<Timetable.Stop>> route, FlightEnvelope.Pace pace, Vec heading) {
    TreeMap<Double, DoubleFunction<Vec>> legs = new TreeMap<>();
    route.forEach(
        (leg, stops) ->
            legs.put(
                leg.window().first() * mission.slot(),
                Pursuit.of(
                    leg, stops, mission.slot(), moved -> timetable(leg, moved, pace, heading))));
    return time ->
        Objects.requireNonNullElse(legs.floorEntry(time), legs.firstEntry()).getValue().apply(time);
  }
}
