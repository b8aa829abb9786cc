package org.uavc.internal.choice;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Moment;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.start.Splines;

/**
 * Orders the events that tie a UAV to a place. An order is timed by the straight way from each
 * place's disc to the next, and improved by 2-opt and or-opt under the mission's own objective and
 * rules. For one thread.
 */
public final class Itinerary {
  /** The changes of order that are tried, over the square of the stops, and at most. */
  private static final int SWEEPS = 30;

  private static final int MOST_CHANGES = 20_000;

  /**
   * What flying on after the mission's end costs for each part of its duration, and what any flying
   * does.
   */
  private static final double LATE = 20;

  private static final double LENGTH = 0.02;

  /** The first temperature, as a part of the objective. */
  private static final double HOTTEST = 0.03;

  /** A UAV must be within a disc from an event plus so many slots, until the event plus so many. */
  private record Stop(int event, int uav, Track place, double radius, int from, int until) {}

  private final ChoiceSpace space;
  private final Mission mission;
  private final List<List<Stop>> stops;

  public Itinerary(ChoiceSpace space) {
    this.space = space;
    mission = space.model().mission();
    stops =
        List.copyOf(
            mission.all(Constraint.AtEvents.class).stream()
                .flatMap(Itinerary::stops)
                .collect(Collectors.groupingBy(Stop::event, TreeMap::new, Collectors.toList()))
                .values());
  }

  public boolean applies() {
    return !stops.isEmpty() && !space.model().holdsPaths();
  }

  /** Returns an iterate that flies a good order of the stops, with their events at its times. */
  public Iterate draw(Iterate at, SplittableRandom random, BooleanSupplier stop) {
    Board board = new Board(space, at, space.nearest(at), Board.Mode.HOPEFUL, 0);
    List<List<Stop>> best = new ArrayList<>(stops);
    best.sort(Comparator.comparingInt(it -> board.get(space.cell(it.get(0).event, 0))));
    double stride = random.nextDouble(0.9, 1.03) * at.slot();
    double least = new Tour(best, stride, board).cost();
    List<List<Stop>> order = best;
    double cost = least;
    double hottest = HOTTEST * random.nextDouble();
    int count = Math.min(MOST_CHANGES, SWEEPS * stops.size() * stops.size());
    for (int i = 0; i < count && !stop.getAsBoolean(); i++) {
      List<List<Stop>> next = changed(order, random);
      double own = new Tour(next, stride, board).cost();
      if (own - cost <= hottest * (count - i) / count * random.nextExponential()) {
        order = next;
        cost = own;
      }
      best = cost < least ? order : best;
      least = Math.min(least, cost);
    }
    Tour tour = new Tour(best, stride, board);
    // An objective that does not ask for haste leaves the spare time to be shared out.
    if (tour.last < mission.slots()
        && !space.decides(mission.objective().formula())
        && random.nextBoolean()) {
      tour =
          new Tour(
              best,
              stride
                  * Math.pow(Math.max(1, tour.last) / mission.slots(), random.nextDouble(0.5, 1)),
              board);
    }
    return tour.flown(board.iterate(board.choices()));
  }

  private static List<List<Stop>> changed(List<List<Stop>> order, SplittableRandom random) {
    List<List<Stop>> next = new ArrayList<>(order);
    int first = random.nextInt(next.size());
    int last = random.nextInt(next.size());
    List<List<Stop>> run = next.subList(Math.min(first, last), Math.max(first, last) + 1);
    if (random.nextBoolean()) {
      Collections.reverse(run);
    } else {
      Collections.rotate(run, random.nextInt(1, 4) * (first < last ? 1 : -1));
    }
    return next;
  }

  /** A window between two events ties the UAV at both. */
  private static Stream<Stop> stops(Constraint.AtEvents line) {
    Moment from = line.from();
    Moment to = line.to();
    return Places.of(line.limit()).stream()
        .flatMap(
            disc ->
                Stream.of(from, to)
                    .filter(it -> !it.isFixed())
                    .limit(from.event() == to.event() ? 1 : 2)
                    .map(
                        it ->
                            new Stop(
                                it.event(),
                                disc.uav(),
                                disc.centre(),
                                disc.radius(),
                                it.offset(),
                                from.event() == to.event() ? to.offset() : it.offset())));
  }

  /** One order, with its times on the board. Times are in slots. */
  private final class Tour {
    private final Board board;
    private final List<List<Track.Fix>> fixes = new ArrayList<>();
    private double last;

    /** A UAV flies for a slot as far as its top speed takes it in the stride's seconds. */
    Tour(List<List<Stop>> order, double stride, Board board) {
      this.board = board;
      for (int m = 0; m < mission.uavs().size(); m++) {
        fixes.add(new ArrayList<>());
        pin(m, 0)
            .ifPresent(
                place -> fixes.get(fixes.size() - 1).add(new Track.Fix(0, Vec3.of(place, 0))));
      }
      for (int i = 0; i < order.size(); i++) {
        visit(order.get(i), order.subList(i + 1, order.size()), stride);
      }
      for (int m = 0; m < fixes.size(); m++) {
        Optional<Vec> end = pin(m, mission.slots());
        if (end.isPresent() && !fixes.get(m).isEmpty()) {
          double arrival = arrival(m, end.get(), stride);
          last = Math.max(last, arrival);
          add(m, Math.max(arrival, mission.slots()), end.get());
        }
      }
    }

    double cost() {
      board.sheet().keep();
      return board.sheet().total()
          + (LATE * Math.max(0, last - mission.slots()) + LENGTH * last) / mission.slots();
    }

    Iterate flown(Iterate at) {
      List<Spline> paths = new ArrayList<>(at.paths());
      for (int m = 0; m < paths.size(); m++) {
        if (fixes.get(m).size() > 1) {
          Spline level =
              Splines.following(
                  mission.uavs().get(m),
                  new Track(fixes.get(m), Vec3.ZERO),
                  mission.slots(),
                  mission.slots());
          paths.set(
              m,
              paths
                  .get(m)
                  .withControl(
                      IntStream.range(0, mission.slots() + 2)
                          .mapToObj(level::control)
                          .toArray(Vec[]::new)));
        }
      }
      return at.with(space.model().flying(paths).paths(), at.schedule());
    }

    /** The event comes when the last of its UAVs can be there. */
    private void visit(List<Stop> together, List<List<Stop>> later, double stride) {
      int cell = space.cell(together.get(0).event, 0);
      double time = space.cells().get(cell).low();
      List<Vec[]> crossings = new ArrayList<>();
      for (Stop stop : together) {
        crossings.add(crossing(stop, next(stop.uav, later), stride));
        time =
            Math.max(time, arrival(stop.uav, Iterables.getLast(crossings)[0], stride) - stop.from);
      }
      int state = (int) Math.min(2.0 * mission.slots(), Math.ceil(time - 1e-9));
      board.set(cell, state);
      // A deadline that is missed counts like the mission's end.
      last =
          Math.max(last, state > board.get(cell) ? mission.slots() + state - board.get(cell) : 0);
      for (int i = 0; i < together.size(); i++) {
        Stop stop = together.get(i);
        add(stop.uav, state + stop.from, crossings.get(i)[0]);
        add(stop.uav, state + stop.until, crossings.get(i)[1]);
        last = Math.max(last, state + stop.until);
      }
    }

    /** Returns where a UAV enters a disc and where it leaves, on its way to the next place. */
    private Vec[] crossing(Stop stop, Optional<Vec> next, double stride) {
      List<Track.Fix> own = fixes.get(stop.uav);
      Vec centre =
          stop.place.at(own.isEmpty() ? 0 : Iterables.getLast(own).time() * stride).horizontal();
      Vec before =
          own.isEmpty() ? next.orElse(centre) : Iterables.getLast(own).place().horizontal();
      Vec entry = within(stop, centre, before);
      Vec exit = within(stop, centre, next.orElse(before));
      Vec turn =
          centre.plus(
              entry.distance(centre), entry.plus(1, exit).minus(centre.times(2)).unitOr(Vec.ZERO));
      double part =
          Math.min(
              1,
              (stop.until - stop.from)
                  * reach(stop.uav, stride)
                  / Math.max(1e-9, entry.distance(exit)));
      return new Vec[] {turn.plus(part, entry.minus(turn)), turn.plus(part, exit.minus(turn))};
    }

    private static Vec within(Stop stop, Vec centre, Vec toward) {
      return centre.plus(
          Math.min(stop.radius, toward.distance(centre)), toward.minus(centre).unitOr(Vec.ZERO));
    }

    private Optional<Vec> next(int uav, List<List<Stop>> later) {
      for (List<Stop> together : later) {
        for (Stop stop : together) {
          if (stop.uav == uav) {
            return Optional.of(stop.place.at(0).horizontal());
          }
        }
      }
      return pin(uav, mission.slots());
    }

    private double arrival(int uav, Vec place, double stride) {
      Track.Fix before = Iterables.getLast(fixes.get(uav), null);
      return before == null
          ? 0
          : before.time() + before.place().horizontal().distance(place) / reach(uav, stride);
    }

    private double reach(int uav, double stride) {
      return Math.max(1e-9, mission.uavs().get(uav).topSpeed() * stride);
    }

    private void add(int uav, double time, Vec place) {
      List<Track.Fix> own = fixes.get(uav);
      if (own.isEmpty() || time > Iterables.getLast(own).time()) {
        own.add(new Track.Fix(time, Vec3.of(place, 0)));
      }
    }

    private Optional<Vec> pin(int uav, int state) {
      return mission.all(Constraint.PositionPin.class).stream()
          .filter(pin -> pin.uav() == uav && pin.state() == state)
          .map(Constraint.PositionPin::position)
          .findFirst();
    }
  }
}
