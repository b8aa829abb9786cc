package org.uavc.internal.start;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.motion.Spline;

/**
 * One UAV's shortest tour from pin to pin, at top speed, with an equal wait over each node. Under a
 * limit on acceleration it brakes for each node and speeds up again, if there is time for that.
 */
final class FlyHoverFly {
  private final Mission mission;
  private final FlightEnvelope envelope;
  private final List<Vec> corners = new ArrayList<>();
  private final int firstNode;
  private final int nodes;
  private final double braking;

  /** A UAV with neither nodes nor pins stays at home. */
  FlyHoverFly(Mission mission, int uav, List<Vec> places, Vec home) {
    this.mission = mission;
    envelope = FlightEnvelope.of(mission, uav);
    Vec start = SimplePaths.pin(mission, uav, 0).orElse(null);
    Vec end =
        SimplePaths.pin(mission, uav, mission.slots()).orElse(envelope.closed() ? start : null);
    start = start == null && envelope.closed() ? end : start;
    boolean loop = envelope.closed() && start == null;
    List<Vec> tour =
        ShortestTour.through(
            places.isEmpty() && start == null && end == null ? List.of(home) : places,
            new Leg(uav, mission.whole(), start, end, loop, envelope.top(), Airspace.OPEN));
    Stream.ofNullable(start).forEach(corners::add);
    firstNode = corners.size();
    nodes = tour.size();
    corners.addAll(tour);
    Stream.ofNullable(loop ? tour.get(0) : end).forEach(corners::add);
    boolean limited = !mission.on(uav, Constraint.MaxAcceleration.class).isEmpty();
    braking =
        limited && travel(envelope.acceleration()) <= mission.duration()
            ? envelope.acceleration()
            : Double.POSITIVE_INFINITY;
  }

  double leastTime() {
    return travel(Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the flight, which must fit the mission. With no node to wait over it waits at the end.
   */
  Spline path() {
    double wait = (mission.duration() - travel(braking)) / Math.max(1, nodes);
    TreeMap<Double, Integer> departures = new TreeMap<>();
    double clock = 0;
    for (int i = 0; i + 1 < corners.size(); i++) {
      clock += i >= firstNode && i < firstNode + nodes ? wait : 0;
      departures.put(clock, i);
      clock += hopTime(i, braking);
    }
    DoubleFunction<Vec> place =
        time -> {
          Map.Entry<Double, Integer> last = departures.floorEntry(time);
          return last == null ? corners.get(0) : along(last.getValue(), time - last.getKey());
        };
    double duration = mission.duration();
    // The outer control points are mirrored, so that the flight begins and ends at its corners.
    return Spline.along(
        time -> {
          double end = Doubles.constrainToRange(time, 0, duration);
          return envelope.closed() && firstNode == 0
              ? place.apply((time + duration) % duration)
              : place.apply(end).times(2).minus(place.apply(2 * end - time));
        },
        mission.slots(),
        mission.slot());
  }

  private double travel(double acceleration) {
    return IntStream.range(0, corners.size() - 1).mapToDouble(i -> hopTime(i, acceleration)).sum();
  }

  private double hopTime(int hop, double acceleration) {
    double length = corners.get(hop).distance(corners.get(hop + 1));
    double peak = peakSpeed(hop, acceleration);
    return length == 0 ? 0 : length / peak + peak / acceleration;
  }

  private double peakSpeed(int hop, double acceleration) {
    Vec way = corners.get(hop + 1).minus(corners.get(hop));
    return Math.min(
        envelope.pace(0, 1).groundSpeed(envelope.top(), way), Math.sqrt(way.norm() * acceleration));
  }

  /** Returns the place some time into a hop, whose speed rises, stays and falls evenly. */
  private Vec along(int hop, double time) {
    double left = hopTime(hop, braking) - time;
    if (left <= 0) {
      return corners.get(hop + 1);
    }
    Vec way = corners.get(hop + 1).minus(corners.get(hop));
    double peak = peakSpeed(hop, braking);
    double ramp = peak / braking;
    double flown =
        time < ramp
            ? braking * time * time / 2
            : left < ramp ? way.norm() - braking * left * left / 2 : peak * (time - ramp / 2);
    return corners.get(hop).plus(flown / way.norm(), way);
  }
}
