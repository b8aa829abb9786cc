package org.uavc.internal.choice;

import com.google.common.primitives.Doubles;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.convex.LiveValues;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.motion.FlightLimits;
import org.uavc.internal.motion.Spline;

/**
 * One UAV's control points on a board, as a chain whose links are as long as its top speed allows.
 * Dragging one point pulls its neighbours along, so a UAV that may not move goes as a whole. The
 * chain knows no other limit on flight: a descent mends those afterwards.
 */
final class DraggedPath {
  /** A link may be too long by so many metres, as a descent leaves it. */
  private static final double SLACK = 1e-3;

  private static final List<Axis> AXES = List.of(Axis.values());

  private final Uav uav;
  private final FlightLimits limits;
  private final Vec3 drift;
  private final double slot;
  private final int slots;
  private final BitSet pinned = new BitSet();

  // By axis: the control points, and the rows that formulas read.
  private final LiveValues.Row[] points = new LiveValues.Row[3];
  private final LiveValues.@Nullable Row[] places = new LiveValues.Row[3];
  private final LiveValues.@Nullable Row[] velocities = new LiveValues.Row[3];

  DraggedPath(Iterate at, int index, LiveValues live) {
    Mission mission = at.mission();
    uav = mission.uavs().get(index);
    limits = at.model().pins(index).limits();
    slot = at.slot();
    slots = mission.slots();
    drift = Vec3.of(mission.wind().times(slot), 0);
    for (Axis axis : AXES) {
      points[AXES.indexOf(axis)] =
          live.add(slots + 2, List.of(), i -> at.path(index).control(uav, i).along(axis));
    }
    for (Formula part : at.model().presolved().order()) {
      PlanQuantity read = part.operation() instanceof Operation.Read it ? it.quantity() : null;
      if (read instanceof PlanQuantity.Coordinate place
          && place.node().equals(NodeRef.uav(index))) {
        places[AXES.indexOf(place.axis())] = live.of(part);
      } else if (read instanceof PlanQuantity.Velocity velocity && velocity.uav() == index) {
        velocities[AXES.indexOf(velocity.axis())] = live.of(part);
      }
    }
    mission
        .on(index, Constraint.PositionPin.class)
        .forEach(pin -> pinned.set(pin.state(), pin.state() + 2));
    mission
        .on(index, Constraint.PositionHold.class)
        .forEach(hold -> pinned.set(hold.window().first(), hold.window().last() + 2));
    if (uav.topSpeed() > 0) {
      mission
          .on(index, Constraint.VelocityPin.class)
          .forEach(pin -> pinned.set(pin.state(), pin.state() + 2));
      mission
          .on(index, Constraint.ClosedLoop.class)
          .forEach(loop -> IntStream.of(0, 1, slots, slots + 1).forEach(pinned::set));
    }
  }

  /** Returns whether a formula is one that a chain sets. */
  static boolean sets(Formula part) {
    return part.operation() instanceof Operation.Read read
        && (read.quantity() instanceof PlanQuantity.Velocity
            || (read.quantity() instanceof PlanQuantity.Coordinate
                && !read.quantity().followsClock()));
  }

  Vec3 point(int i) {
    return new Vec3(points[0].get(i), points[1].get(i), points[2].get(i));
  }

  Spline path() {
    return Spline.of(
        uav, IntStream.range(0, slots + 2).mapToObj(this::point).toArray(Vec3[]::new), slot);
  }

  /**
   * Puts a point somewhere, and returns the states that this moves; nothing if a pin is in the way.
   */
  Optional<Window> drag(int i, Vec3 to) {
    if (pinned.get(i)) {
      return Optional.empty();
    }
    put(i, Vec3.of(to.horizontal(), Doubles.constrainToRange(to.z(), uav.lowest(), uav.highest())));
    int first = pull(i, -1);
    int last = pull(i, 1);
    return first < 0 || last < 0 ? Optional.empty() : Optional.of(publish(first, last));
  }

  /**
   * Leaves one point out, and moves those up to another over. Returns whether the pins allow that.
   */
  boolean cut(int gone, int doubled) {
    int first = Math.min(gone, doubled);
    int last = Math.max(gone, doubled);
    int step = gone < doubled ? 1 : -1;
    if (!pinned.get(first, last + 1).isEmpty()) {
      return false;
    }
    Vec3 between = point(gone).plus(0.5, point(gone + step).minus(point(gone)));
    for (int i = gone; i != doubled; i += step) {
      put(i, point(i + step));
    }
    publish(first, last);
    return drag(gone, between).isPresent();
  }

  /**
   * Returns the last point in one direction that has had to follow, or −1 if a pinned one would.
   */
  private int pull(int from, int step) {
    int i = from;
    for (; i + step >= 0 && i + step < slots + 2; i += step) {
      int state = Math.min(i, i + step);
      Vec3 link = point(i + step).minus(point(i)).times(step).minus(drift);
      double length = link.horizontal().norm();
      double longest = limits.speed().at(state).most() * slot;
      FlightLimits.Interval climb = limits.climb().at(state);
      double rise = Math.max(climb.least() * slot, Math.min(climb.most() * slot, link.z()));
      if (length <= longest + SLACK && Math.abs(rise - link.z()) <= SLACK) {
        break;
      }
      if (pinned.get(i + step)) {
        return -1;
      }
      put(
          i + step,
          point(i)
              .plus(
                  step,
                  Vec3.of(link.horizontal().times(length > longest ? longest / length : 1), rise)
                      .plus(1, drift)));
    }
    return i;
  }

  private void put(int i, Vec3 point) {
    points[0].set(i, point.x());
    points[1].set(i, point.y());
    points[2].set(i, point.z());
  }

  private Window publish(int firstPoint, int lastPoint) {
    Window states = new Window(Math.max(0, firstPoint - 1), Math.min(slots, lastPoint));
    for (int axis = 0; axis < points.length; axis++) {
      LiveValues.Row own = points[axis];
      LiveValues.Row place = places[axis];
      LiveValues.Row velocity = velocities[axis];
      for (int n = states.first(); n <= states.last(); n++) {
        if (place != null) {
          place.set(n, (own.get(n) + own.get(n + 1)) / 2);
        }
        if (velocity != null) {
          velocity.set(n, (own.get(n + 1) - own.get(n)) / slot);
        }
      }
    }
    return states;
  }
}
