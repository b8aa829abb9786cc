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
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.PowerModel;
import org.uavc.internal.motion.Spline;

/** Flies one UAV's routes in one temper. */
final class PathBuilder {
  private static final int PACES = 8;

  private final Model model;
  private final FlightEnvelope envelope;
  private final StartParameters temper;
  private final PathSmoother pilot;
  private int lastPace;

  PathBuilder(Model model, int uav, FlightEnvelope envelope, StartParameters temper) {
    this.model = model;
    this.envelope = envelope;
    this.temper = temper;
    pilot = new PathSmoother(model.mission(), uav, envelope);
  }

  /** Returns the boldest flight of a route that fits the budget, or else the cheapest. */
  Spline fly(Map<Leg, List<Timetable.Stop>> route, SplittableRandom random) {
    Leg first = route.keySet().iterator().next();
    if (temper.orbits() && route.size() == 1 && first.from() == null && first.to() == null) {
      List<Vec> places =
          route.values().iterator().next().stream().map(Timetable.Stop::place).toList();
      Vec centre = Vec.mean(places);
      double spread = places.stream().mapToDouble(centre::distance).average().orElseThrow();
      double radius = Math.max(spread, 0.3 * model.length()) * (0.6 + 0.6 * random.nextDouble());
      return Orbit.around(
          model.mission(),
          envelope,
          centre,
          radius,
          envelope.pace(temper.thrift(), 1).loiter(),
          random);
    }
    Vec heading = Vec.polar(1, random.nextDouble(2 * Math.PI));
    List<Spline> tried = new ArrayList<>();
    // Routes differ little from one call to the next, and so do the paces that fit.
    for (int i = Math.max(0, lastPace - 1); i <= PACES; i++) {
      lastPace = i;
      FlightEnvelope.Pace pace =
          envelope.pace(
              temper.thrift() + (1 - temper.thrift()) * i * i / (PACES * PACES), temper.turn());
      Spline path = pilot.fly(planned(route, pace, heading), pace, temper.ease(), heading);
      if (excess(path) <= 0.05) {
        return path;
      }
      tried.add(path);
    }
    return Collections.min(tried, Comparator.comparingDouble(this::excess));
  }

  /** Returns by what part a path overdraws the budget. */
  double excess(Spline path) {
    return Math.max(0, PowerModel.energy(envelope.airframe(), path) / envelope.budget() - 1);
  }

  private DoubleFunction<Vec> planned(
      Map<Leg, List<Timetable.Stop>> route, FlightEnvelope.Pace pace, Vec heading) {
    double slot = model.mission().slot();
    TreeMap<Double, Timetable> timetables = new TreeMap<>();
    route.forEach(
        (leg, stops) ->
            timetables.put(
                leg.window().first() * slot,
                new Timetable(
                    leg,
                    stops,
                    leg.window().slots() * slot,
                    pace,
                    temper.reach(),
                    1.5 * model.length(),
                    heading)));
    return time -> {
      Map.Entry<Double, Timetable> leg =
          Objects.requireNonNullElse(timetables.floorEntry(time), timetables.firstEntry());
      return leg.getValue().at(time - leg.getKey());
    };
  }
}
