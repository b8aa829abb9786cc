package org.uavc.internal.start;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

/**
 * The paths that anybody would try first, in a mission whose duration is fixed. They are the
 * search's first plans, and what schemes hold. Each UAV has one cluster of the stations, or of the
 * sites if there are none. A planned altitude is held at its pin, or else at its least.
 */
public final class SimplePaths {
  private final Mission mission;
  private final List<Station> nodes;
  private final Clusters clusters;

  public SimplePaths(Mission mission, long seed) {
    this.mission = mission;
    nodes = mission.stations().isEmpty() ? mission.sites() : mission.stations();
    List<Vec> places = nodes.stream().map(Station::position).toList();
    clusters =
        Clusters.of(
            places.isEmpty() ? List.of(Vec.ZERO) : places, mission.uavs().size(), new Random(seed));
  }

  /** Each UAV stays over its cluster's mean. */
  public List<Spline> hover() {
    return each(m -> staying(clusters.centres().get(m)));
  }

  /** Each UAV stays over the heaviest node of its cluster, if the weights differ at all. */
  public Optional<List<Spline>> hoverOverHeaviest() {
    return nodes.stream().map(Station::weight).distinct().count() < 2
        ? Optional.empty()
        : Optional.of(
            each(
                m ->
                    staying(
                        clusters.members().get(m).stream()
                            .map(nodes::get)
                            .max(Comparator.comparingDouble(Station::weight))
                            .map(Station::position)
                            .orElse(clusters.centres().get(m)))));
  }

  /** Each UAV flies the circle of the method {@code circle}. */
  public List<Spline> circles() {
    return each(new Circles(mission, clusters).paths()::get);
  }

  /** Each UAV circles its cluster in whole laps, at a speed that its energy budget allows. */
  public List<Spline> orbits() {
    return each(
        m -> {
          FlightEnvelope envelope = FlightEnvelope.of(mission, m);
          double radius = Math.max(clusters.radius(m) / 2, mission.uavs().get(m).lowest() / 4);
          return Orbit.around(
              mission,
              envelope,
              clusters.centres().get(m),
              radius,
              envelope.slowest(),
              new SplittableRandom(m));
        });
  }

  /**
   * Each UAV keeps one velocity: from pin to pin, or else past its cluster at its least speed. So
   * one that can hover stays at its only pin, or over its cluster's mean.
   */
  public List<Spline> straight() {
    return each(
        m ->
            StraightFlight.past(
                mission,
                m,
                places(m).isEmpty() ? List.of(clusters.centres().get(m)) : places(m),
                null));
  }

  /** Each UAV tours its cluster at top speed. It is empty if some UAV lacks the time for that. */
  public Optional<List<Spline>> flyHoverFly() {
    List<FlyHoverFly> tours = tours();
    return tours.stream().anyMatch(tour -> tour.leastTime() > mission.duration() * (1 + 1e-9))
        ? Optional.empty()
        : Optional.of(each(m -> tours.get(m).path()));
  }

  /** Returns the seconds that the longest tour of {@link #flyHoverFly} takes with no waiting. */
  public double tourTime() {
    return tours().stream().mapToDouble(FlyHoverFly::leastTime).max().orElseThrow();
  }

  /** Returns a UAV's path at the altitude that simple paths hold. */
  public static Spline atHeldAltitude(Mission mission, int uav, Spline path) {
    Uav craft = mission.uavs().get(uav);
    if (craft.isLevel()) {
      return path;
    }
    TreeMap<Integer, Double> pinned = new TreeMap<>();
    for (Constraint.PositionPin pin : mission.on(uav, Constraint.PositionPin.class)) {
      if (pin.height() != null) {
        pinned.put(pin.state(), pin.height());
      }
    }
    // Between pins of different heights it climbs evenly.
    Map.Entry<Integer, Double> first =
        pinned.isEmpty() ? Map.entry(0, craft.lowest()) : pinned.firstEntry();
    Map.Entry<Integer, Double> last = pinned.isEmpty() ? first : pinned.lastEntry();
    boolean whole = last.getKey() - first.getKey() == mission.slots();
    double climb = whole ? (last.getValue() - first.getValue()) / mission.slots() : 0;
    double[] heights = new double[mission.slots() + 2];
    Arrays.setAll(heights, i -> first.getValue() + climb * (i - 0.5));
    return path.withHeights(heights);
  }

  /** Returns where a UAV is pinned at a state. */
  public static Optional<Vec> pin(Mission mission, int uav, int state) {
    Stream<Vec> held =
        mission.on(uav, Constraint.PositionHold.class).stream()
            .filter(hold -> hold.window().first() <= state && state <= hold.window().last())
            .flatMap(hold -> Appointments.track(hold.target()).stream())
            .map(track -> track.at(state * mission.slot()).horizontal());
    return Stream.concat(
            mission.on(uav, Constraint.PositionPin.class).stream()
                .filter(pin -> pin.state() == state)
                .map(Constraint.PositionPin::position),
            held)
        .findFirst();
  }

  private List<FlyHoverFly> tours() {
    return IntStream.range(0, mission.uavs().size())
        .mapToObj(m -> new FlyHoverFly(mission, m, places(m), clusters.centres().get(m)))
        .toList();
  }

  private List<Vec> places(int uav) {
    return nodes.isEmpty()
        ? List.of()
        : clusters.members().get(uav).stream().map(clusters.points()::get).toList();
  }

  private Spline staying(Vec place) {
    return StraightFlight.between(mission, place, place);
  }

  private List<Spline> each(IntFunction<Spline> path) {
    return IntStream.range(0, mission.uavs().size())
        .mapToObj(m -> atHeldAltitude(mission, m, path.apply(m)))
        .toList();
  }
}
