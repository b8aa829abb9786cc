package org.uavc.internal.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
 * One order of visits, timed by the straight way from each disc to the next. Times are in slots.
 */
final class Tour {
  /**
   * What flying on after the mission's end costs for each part of its duration, and what any flying
   * does.
   */
  private static final double LATE = 20;

  private static final double LENGTH = 0.02;

  /** A UAV must be within a disc from an event plus so many slots, until the event plus so many. */
  record Stop(int uav, Track place, double radius, int from, int until) {}

  /** An event, and the stops that it takes. */
  record Visit(int event, List<Stop> stops) {
    /** Stands for the time to spare. */
    static final Visit PAUSE = new Visit(Moment.FIXED, List.of());
  }

  private final ChoiceSpace space;
  private final Mission mission;
  private final Board board;
  private final List<List<Track.Fix>> fixes = new ArrayList<>();

  /** How long each UAV is still to pause before its next stop. */
  private final double[] pauses;

  /** The state of the latest event so far. */
  private int clock;

  /** When it ends, and when it would without the pause. */
  private double last;

  private final double busy;

  /** Returns the tour that spends all its spare time in the order's pause. */
  static Tour of(List<Visit> order, double stride, Board board) {
    Tour brisk = new Tour(order, stride, 0, board);
    int spare = (int) (brisk.mission.slots() - brisk.last);
    return spare > 0 && !lastOf(order).equals(Visit.PAUSE)
        ? new Tour(order, stride, spare, board)
        : brisk;
  }

  /**
   * Puts its times on a board. A UAV flies for a slot as far as its top speed takes it in the
   * stride's seconds.
   */
  Tour(List<Visit> order, double stride, int pause, Board board) {
    this.board = board;
    space = board.space();
    mission = space.model().mission();
    pauses = new double[mission.uavs().size()];
    for (int m = 0; m < mission.uavs().size(); m++) {
      fixes.add(new ArrayList<>());
      pin(m, 0)
          .ifPresent(place -> fixes.get(fixes.size() - 1).add(new Track.Fix(0, Vec3.of(place, 0))));
    }
    for (int i = 0; i < order.size(); i++) {
      if (order.get(i).equals(Visit.PAUSE)) {
        Arrays.fill(pauses, pause);
      } else {
        visit(order.get(i), order.subList(i + 1, order.size()), stride);
      }
    }
    for (int m = 0; m < fixes.size(); m++) {
      Optional<Vec> end = pin(m, mission.slots());
      if (end.isPresent() && !fixes.get(m).isEmpty()) {
        double arrival = arrival(m, end.get(), stride);
        last = Math.max(last, arrival);
        add(m, Math.max(arrival, mission.slots()), end.get());
      }
    }
    busy = last - pause;
  }

  /** Returns the part of the mission that it needs. */
  double part() {
    return Math.max(1, busy) / mission.slots();
  }

  double cost() {
    return board.live().total()
        + (LATE * Math.max(0, last - mission.slots()) + LENGTH * busy) / mission.slots();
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
  private void visit(Visit visit, List<Visit> later, double stride) {
    int cell = space.cell(visit.event, 0);
    List<Stop> together = visit.stops;
    if (together.isEmpty()) {
      board.set(cell, clock);
      return;
    }
    double time = space.cells().get(cell).low();
    List<Vec[]> crossings = new ArrayList<>();
    for (Stop stop : together) {
      crossings.add(crossing(stop, next(stop.uav, later), stride));
      time =
          Math.max(
              time, pauses[stop.uav] + arrival(stop.uav, lastOf(crossings)[0], stride) - stop.from);
      pauses[stop.uav] = 0;
    }
    int state = (int) Math.min(2.0 * mission.slots(), Math.ceil(time - 1e-9));
    board.set(cell, state);
    clock = state;
    // A deadline that is missed counts like the mission's end.
    last = Math.max(last, state > board.get(cell) ? mission.slots() + state - board.get(cell) : 0);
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
    Vec centre = stop.place.at(own.isEmpty() ? 0 : lastOf(own).time() * stride).horizontal();
    Vec before = own.isEmpty() ? next.orElse(centre) : lastOf(own).place().horizontal();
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

  private Optional<Vec> next(int uav, List<Visit> later) {
    for (Visit visit : later) {
      for (Stop stop : visit.stops) {
        if (stop.uav == uav) {
          return Optional.of(stop.place.at(0).horizontal());
        }
      }
    }
    return pin(uav, mission.slots());
  }

  private double arrival(int uav, Vec place, double stride) {
    Track.Fix before = fixes.get(uav).isEmpty() ? null : lastOf(fixes.get(uav));
    return before == null
        ? 0
        : before.time() + before.place().horizontal().distance(place) / reach(uav, stride);
  }

  private double reach(int uav, double stride) {
    return Math.max(1e-9, mission.uavs().get(uav).topSpeed() * stride);
  }

  private void add(int uav, double time, Vec place) {
    List<Track.Fix> own = fixes.get(uav);
    if (own.isEmpty() || time > lastOf(own).time()) {
      own.add(new Track.Fix(time, Vec3.of(place, 0)));
    }
  }

  private Optional<Vec> pin(int uav, int state) {
    return mission.all(Constraint.PositionPin.class).stream()
        .filter(pin -> pin.uav() == uav && pin.state() == state)
        .map(Constraint.PositionPin::position)
        .findFirst();
  }

  private static <T> T lastOf(List<T> list) {
    return list.get(list.size() - 1);
  }
}
