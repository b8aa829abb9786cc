package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

/**
 * One start in the making: tours, and the paths that fly them. Short tours are only a first guess,
 * since they know nothing of interference, so a hill climb on the {@link Forecast} moves stations
 * between UAVs, turns tours around, and shifts the time spent at each station.
 */
final class Sketch {
  /**
   * A whole choice of routes. The seeds settle what a route leaves open, such as a first heading.
   */
  private record Draft(
      List<List<Integer>> tours, double[] lingering, long[] seeds, List<Spline> paths) {}

  private final Model model;
  private final List<Leg> legs;
  private final Tours tours;
  private final List<PathBuilder> flyers;
  private final SplittableRandom random;
  private Draft draft;

  Sketch(
      Model model,
      List<Leg> legs,
      List<PathBuilder> flyers,
      double[] wishes,
      double heat,
      SplittableRandom random) {
    this.model = model;
    this.legs = legs;
    this.flyers = flyers;
    this.random = random;
    tours = new Tours(model.mission(), legs, wishes, random);
    List<List<Integer>> planned = new ArrayList<>(tours.plan(heat));
    for (int leg = 0; leg < legs.size(); leg++) {
      planned.set(leg, random.nextBoolean() ? turned(leg, planned.get(leg)) : planned.get(leg));
    }
    draft = new Draft(planned, wishes, random.longs(flyers.size()).toArray(), new ArrayList<>());
    for (int m = 0; m < flyers.size(); m++) {
      draft.paths().add(fly(m, draft));
    }
  }

  List<Spline> paths() {
    return draft.paths();
  }

  /** Tries so many changes, and keeps those that the forecast favours. */
  void refine(Forecast forecast, int changes, BooleanSupplier hurry) {
    double best = score(forecast, draft);
    for (int change = 0; change < changes && !hurry.getAsBoolean(); change++) {
      Draft next = changed();
      double score = score(forecast, next);
      if (score > best) {
        best = score;
        draft = next;
      }
    }
  }

  private double score(Forecast forecast, Draft candidate) {
    double excess = 0;
    for (int m = 0; m < flyers.size(); m++) {
      excess += flyers.get(m).excess(candidate.paths().get(m));
    }
    return forecast.of(candidate.paths()) / (1 + excess / flyers.size());
  }

  private Draft changed() {
    int kind = random.nextInt(10);
    List<List<Integer>> routes =
        new ArrayList<>(kind < 4 ? tours.near(draft.tours()) : draft.tours());
    Draft next =
        new Draft(
            routes,
            draft.lingering().clone(),
            draft.seeds().clone(),
            new ArrayList<>(draft.paths()));
    int leg = random.nextInt(legs.size());
    if (kind >= 7 && routes.get(leg).size() > 1) {
      next.lingering()[routes.get(leg).get(random.nextInt(routes.get(leg).size()))] *=
          random.nextBoolean() ? 1.3 : 1 / 1.3;
    } else if (kind >= 4) {
      routes.set(leg, turned(leg, routes.get(leg)));
      next.seeds()[legs.get(leg).uav()] = random.nextLong();
    }
    IntStream.range(0, legs.size())
        .filter(i -> (kind >= 4 && i == leg) || !routes.get(i).equals(draft.tours().get(i)))
        .map(i -> legs.get(i).uav())
        .distinct()
        .forEach(m -> next.paths().set(m, fly(m, next)));
    return next;
  }

  /** Returns a tour in the other direction or from another beginning, where its leg allows. */
  private List<Integer> turned(int leg, List<Integer> tour) {
    List<Integer> turned = new ArrayList<>(tour);
    boolean loop = legs.get(leg).loop();
    if (Objects.equals(legs.get(leg).from(), legs.get(leg).to())
        && (!loop || random.nextBoolean())) {
      Collections.reverse(turned);
    }
    if (loop) {
      Collections.rotate(turned, random.nextInt(tour.size() + 1));
    }
    return turned;
  }

  private Spline fly(int uav, Draft candidate) {
    SplittableRandom own = new SplittableRandom(candidate.seeds()[uav]);
    Map<Leg, List<Timetable.Stop>> route = new LinkedHashMap<>();
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      if (leg.uav() == uav) {
        List<Timetable.Stop> stops = new ArrayList<>();
        for (int station : candidate.tours().get(i)) {
          stops.add(new Timetable.Stop(tours.place(i, station), candidate.lingering()[station]));
        }
        if (stops.isEmpty() && leg.from() == null && leg.to() == null) {
          stops.add(standby(leg, own));
        }
        route.put(leg, stops);
      }
    }
    return flyers.get(uav).fly(route, own);
  }

  /** A UAV with no station of its own waits beside somebody else's. */
  private Timetable.Stop standby(Leg leg, SplittableRandom own) {
    List<Station> stations = model.mission().stations();
    Vec station = stations.get(own.nextInt(stations.size())).position();
    return new Timetable.Stop(
        leg.sky().nearest(station.plus(Vec.polar(2 * model.length(), own.nextDouble(2 * Math.PI)))),
        1);
  }
}
