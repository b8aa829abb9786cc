package org.uavc.internal.start;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;

/**
 * One start in the making: tours, and the paths that fly them. Short tours are only a first guess,
 * since they know nothing of interference or of the user's formulas. So a hill climb moves nodes
 * between UAVs, turns tours around, shifts the time spent at each node, and leaves nodes out.
 */
final class RouteSketch {
  /** The factor by which one change alters the stay at a node, or the approach to it. */
  private static final double DWELL_STEP = 1.3;

  /** The part of a floor's time that the approach to its station and the departure do not cover. */
  private static final double WAITING = 0.7;

  /** One step of the hill climb. */
  private enum Change {
    REORDER,
    TURN,
    DWELL,
    PULL,
    TOGGLE,
    SINGLE_OUT
  }

  /** Each change is drawn as often as it stands in one of these lists. */
  private static final List<Change> KEEPING_ALL =
      List.of(
          Change.REORDER,
          Change.REORDER,
          Change.REORDER,
          Change.REORDER,
          Change.TURN,
          Change.TURN,
          Change.TURN,
          Change.DWELL,
          Change.DWELL,
          Change.DWELL);

  private static final List<Change> CHOOSING =
      List.of(
          Change.TOGGLE,
          Change.TOGGLE,
          Change.TOGGLE,
          Change.SINGLE_OUT,
          Change.SINGLE_OUT,
          Change.REORDER,
          Change.TURN,
          Change.DWELL);

  /** These join the list where the tours cannot be flown whole. */
  private static final List<Change> SAVING_TIME =
      List.of(Change.PULL, Change.PULL, Change.TOGGLE, Change.TOGGLE);

  /**
   * A whole choice of routes. The seeds settle what a route leaves open, such as a first heading.
   */
  private record RouteChoice(
      List<List<Integer>> tours,
      double[] dwells,
      double[] pulls,
      Set<Integer> skipped,
      long[] seeds,
      List<Spline> paths) {
    RouteChoice copy() {
      return new RouteChoice(
          new ArrayList<>(tours),
          dwells.clone(),
          pulls.clone(),
          new HashSet<>(skipped),
          seeds.clone(),
          new ArrayList<>(paths));
    }
  }

  private final List<Leg> legs;
  private final Tours tours;
  private final List<PathBuilder> builders;
  private final double length;
  private final SplittableRandom random;
  private final Map<Spline, Double> excesses = new WeakHashMap<>();
  private RouteChoice draft;
  private double laps = 1;

  /**
   * Plans the tours and flies them.
   *
   * @param length the distance within which a UAV counts as near a node
   * @param heat how far the tours may stray from the shortest
   */
  RouteSketch(
      Tours tours,
      List<PathBuilder> builders,
      double length,
      double heat,
      SplittableRandom random) {
    this.tours = tours;
    this.builders = builders;
    this.length = length;
    this.random = random;
    legs = tours.legs();
    List<List<Integer>> planned = new ArrayList<>(tours.plan(heat));
    for (int leg = 0; leg < legs.size(); leg++) {
      planned.set(leg, random.nextBoolean() ? turned(leg, planned.get(leg)) : planned.get(leg));
    }
    double[] pulls = new double[tours.service().needs().length];
    Arrays.fill(pulls, 1);
    draft =
        new RouteChoice(
            planned,
            tours.service().needs(),
            pulls,
            tours.service().skipped(),
            random.longs(builders.size()).toArray(),
            new ArrayList<>());
    for (int m = 0; m < builders.size(); m++) {
      draft.paths().add(fly(m, draft));
    }
  }

  List<Spline> paths() {
    return draft.paths();
  }

  int nodes() {
    return draft.dwells().length;
  }

  /**
   * Varies tours that cannot be flown whole. Their shortest order is then no more likely to be the
   * best than another, and it is open which nodes to come close to.
   *
   * @param reorder whether to change the order, rather than leave a node out
   */
  void scatter(boolean reorder) {
    if (!lacksTime()) {
      return;
    }
    RouteChoice next = draft.copy();
    Arrays.setAll(next.pulls(), node -> 1 + 1.5 * random.nextDouble());
    if (reorder) {
      Collections.copy(next.tours(), tours.near(draft.tours()));
    } else if (nodes() > 1) {
      next.skipped().add(random.nextInt(nodes()));
    }
    for (int m = 0; m < builders.size(); m++) {
      next.paths().set(m, fly(m, next));
    }
    draft = next;
  }

  /** Flies the tours on and on, for about so many seconds. The last lap may be a part of one. */
  void repeat(double seconds) {
    laps =
        Doubles.constrainToRange(
            seconds / Math.max(1e-9, timeNeeded()), 1.5, Math.max(2, paths().get(0).slots() / 4.0));
    IntStream.range(0, builders.size()).forEach(m -> draft.paths().set(m, fly(m, draft)));
  }

  /** Turns a tour around, which changes who is near whom and little else. */
  void turnOneTour() {
    draft = changed(Change.TURN);
  }

  private boolean lacksTime() {
    return IntStream.range(0, builders.size())
        .anyMatch(
            m ->
                builders.get(m).lacksTime(route(m, draft, new SplittableRandom(draft.seeds()[m]))));
  }

  /** Returns how long the busiest UAV needs to fly its routes and to meet its stations' floors. */
  double timeNeeded() {
    double[] times = new double[builders.size()];
    Arrays.setAll(
        times,
        m -> builders.get(m).travelTime(route(m, draft, new SplittableRandom(draft.seeds()[m]))));
    double[] serving = new double[times.length];
    for (int leg = 0; leg < legs.size(); leg++) {
      for (int node : draft.tours().get(leg)) {
        serving[legs.get(leg).uav()] += tours.service().seconds()[node];
      }
    }
    return IntStream.range(0, times.length)
        .mapToDouble(m -> Math.max(times[m] + WAITING * serving[m], serving[m] / WAITING))
        .max()
        .orElseThrow();
  }

  /**
   * Tries so many changes, and keeps those that look better.
   *
   * @param choosing whether nodes may be left out and put back
   */
  void refine(
      Function<List<Spline>, Appraisal> judge,
      boolean choosing,
      int changes,
      BooleanSupplier hurry) {
    List<Change> kinds = new ArrayList<>(choosing ? CHOOSING : KEEPING_ALL);
    kinds.addAll(lacksTime() ? SAVING_TIME : List.of());
    Appraisal best = appraise(judge, draft);
    for (int change = 0; change < changes && !hurry.getAsBoolean(); change++) {
      RouteChoice next = changed(kinds.get(random.nextInt(kinds.size())));
      Appraisal looks = next.paths().equals(draft.paths()) ? best : appraise(judge, next);
      if (looks.beats(best)) {
        best = looks;
        draft = next;
      }
    }
  }

  private Appraisal appraise(Function<List<Spline>, Appraisal> judge, RouteChoice candidate) {
    double excess =
        IntStream.range(0, builders.size())
            .mapToDouble(
                m -> excesses.computeIfAbsent(candidate.paths().get(m), builders.get(m)::excess))
            .average()
            .orElseThrow();
    Appraisal looks = judge.apply(candidate.paths());
    return new Appraisal(
        looks.merit() - Math.abs(looks.merit()) * excess / (1 + excess), looks.shortfall());
  }

  private RouteChoice changed(Change change) {
    RouteChoice next = draft.copy();
    int leg = random.nextInt(legs.size());
    List<Integer> tour = draft.tours().get(leg);
    int node = tour.isEmpty() ? -1 : tour.get(random.nextInt(tour.size()));
    switch (change == Change.REORDER || tour.size() > (change == Change.DWELL ? 1 : 0)
        ? change
        : Change.TURN) {
      case REORDER -> Collections.copy(next.tours(), tours.near(draft.tours()));
      case TURN -> {
        next.tours().set(leg, turned(leg, tour));
        next.seeds()[legs.get(leg).uav()] = random.nextLong();
      }
      case DWELL -> next.dwells()[node] *= random.nextBoolean() ? DWELL_STEP : 1 / DWELL_STEP;
      case PULL -> next.pulls()[node] *= random.nextBoolean() ? DWELL_STEP : 1 / DWELL_STEP;
      case TOGGLE -> {
        if (!next.skipped().remove(node)) {
          next.skipped().add(node);
        }
      }
      case SINGLE_OUT -> {
        next.skipped().addAll(tour);
        next.skipped().remove(node);
      }
    }
    IntStream.range(0, legs.size())
        .filter(
            i ->
                (change != Change.REORDER && i == leg)
                    || !next.tours().get(i).equals(draft.tours().get(i)))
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

  private Spline fly(int uav, RouteChoice candidate) {
    SplittableRandom own = new SplittableRandom(candidate.seeds()[uav]);
    return builders.get(uav).fly(route(uav, candidate, own), own);
  }

  private Map<Leg, List<Timetable.Stop>> route(
      int uav, RouteChoice candidate, SplittableRandom own) {
    Map<Leg, List<Timetable.Stop>> route = new LinkedHashMap<>();
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      if (leg.uav() == uav) {
        List<Timetable.Stop> stops = new ArrayList<>();
        List<Integer> tour = candidate.tours().get(i);
        for (int node :
            Iterables.limit(Iterables.cycle(tour), (int) Math.round(laps * tour.size()))) {
          if (!candidate.skipped().contains(node)) {
            stops.add(
                new Timetable.Stop(
                    tours.place(i, node),
                    candidate.dwells()[node],
                    candidate.pulls()[node],
                    tours.service().nodes().get(node).track()));
          }
        }
        if (stops.isEmpty() && leg.from() == null && leg.to() == null) {
          stops.add(standby(leg, own));
        }
        route.put(leg, stops);
      }
    }
    return route;
  }

  /** A lone UAV with nowhere to go waits amid the nodes. One of several waits beside some node. */
  private Timetable.Stop standby(Leg leg, SplittableRandom own) {
    List<Vec> places = tours.service().nodes().stream().map(Station::position).toList();
    Vec place = places.isEmpty() ? Vec.ZERO : Vec.mean(places);
    if (builders.size() > 1) {
      Vec beside = places.isEmpty() ? place : places.get(own.nextInt(places.size()));
      place = beside.plus(Vec.polar(2 * length, own.nextDouble(2 * Math.PI)));
    }
    return new Timetable.Stop(leg.airspace().nearest(place), 1, 1, Track.still(Vec3.of(place, 0)));
  }
}
