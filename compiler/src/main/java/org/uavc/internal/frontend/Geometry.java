package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Axis;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.frontend.Value.Vector;
import org.uavc.internal.mission.Track;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.units.Dimension;

/** Where nodes are and how they move, as formulas. What never changes is a constant. */
final class Geometry {
  private final Declarations mission;
  private boolean allowsSelf;

  Geometry(Declarations mission) {
    this.mission = mission;
  }

  Vector position(Node node, Span span) {
    return vector(axis -> coordinate(node, axis, span));
  }

  Scalar coordinate(Node node, Axis axis, Span span) {
    OptionalDouble fixed =
        node.isUav()
            ? fixedCoordinate(node, axis)
            : fixedCoordinate(mission.ground.node(node.ref()).track(), axis);
    return fixed.isPresent()
        ? Scalar.of(fixed.getAsDouble(), Dimension.LENGTH)
        : Scalar.of(
            mission.formulas.read(new PlanQuantity.Coordinate(node.ref(), axis), span),
            Dimension.LENGTH);
  }

  Vector velocity(Node uav, Span span) {
    return vector(
        axis ->
            motion(uav, axis, new PlanQuantity.Velocity(uav.index(), axis), Dimension.SPEED, span));
  }

  Scalar speed(Node uav, Span span) {
    List<Scalar> ground = velocity(uav, span).parts();
    Vec wind = mission.environment.wind();
    return mission.arithmetic.norm(
        List.of(
            mission.arithmetic.minus(ground.get(0), Scalar.of(wind.x(), Dimension.SPEED), span),
            mission.arithmetic.minus(ground.get(1), Scalar.of(wind.y(), Dimension.SPEED), span)),
        span);
  }

  Scalar acceleration(Node uav, Span span) {
    Vector whole =
        vector(
            axis ->
                motion(
                    uav,
                    axis,
                    new PlanQuantity.Acceleration(uav.index(), axis),
                    Dimension.ACCELERATION,
                    span));
    return mission.arithmetic.norm(whole.parts(), span);
  }

  /** The ends of this and the next three are nodes or points. */
  Scalar distance(Value a, Value b, Span span) {
    return mission.arithmetic.norm(offset(a, b, span).subList(0, 2), span);
  }

  Scalar range(Value a, Value b, Span span) {
    return mission.arithmetic.norm(offset(a, b, span), span);
  }

  Scalar elevation(Value a, Value b, Span span) {
    List<Scalar> offset = offset(a, b, span);
    if (offset.stream().allMatch(Scalar::isConstant)) {
      double run = Math.hypot(offset.get(0).si(), offset.get(1).si());
      return Scalar.of(Math.atan2(Math.abs(offset.get(2).si()), run), Dimension.NONE);
    }
    return Scalar.of(
        mission.formulas.elevation(mission.arithmetic.formulas(offset, span), span),
        Dimension.NONE);
  }

  /** Returns the unit vector from one end towards the other. */
  Vector direction(Value from, Value to, Span span) {
    List<Scalar> offset = offset(to, from, span);
    Scalar range = range(from, to, span);
    if (range.isConstant() && range.si() == 0 && !allowsSelf) {
      throw Faults.error(
          "undefined-value", span, "there is no direction between two ends in one place");
    }
    return new Vector(
        offset.stream()
            .map(
                part ->
                    allowsSelf
                        ? Scalar.of(1, Dimension.NONE)
                        : mission.arithmetic.over(part, range, span))
            .toList());
  }

  Scalar gain(Value a, Value b, Span span) {
    mission.environment.channel("`gain`", span);
    List<Scalar> offset = offset(a, b, span);
    if (!allowsSelf && offset.stream().allMatch(part -> part.isConstant() && part.si() == 0)) {
      throw Faults.error(
          "undefined-value",
          span,
          a instanceof Node from && b instanceof Node to
              ? "there is no gain between `"
                  + from.name()
                  + "` and `"
                  + to.name()
                  + "`, which are in one place"
              : "there is no gain between two ends in one place",
          "leave a node out of a sum with `except`, as in `sum(j in uavs except m: ...)`");
    }
    boolean aerial = a instanceof Node from && from.isUav() && b instanceof Node to && to.isUav();
    List<Scalar> arguments = new ArrayList<>(offset);
    if (requireNonNull(mission.environment.radio()).readsSight()) {
      arguments.add(sight(a, b, span));
    }
    return Scalar.of(
        mission.formulas.gain(mission.arithmetic.formulas(arguments, span), aerial, span),
        Dimension.NONE);
  }

  Scalar sight(Value a, Value b, Span span) {
    // Both directions share one term, since a line of sight is costly to find.
    boolean turned = order(a) > order(b);
    List<Scalar> ends = new ArrayList<>(place(turned ? b : a, span));
    ends.addAll(place(turned ? a : b, span));
    return mission.town.get().isEmpty()
        ? Scalar.of(1, Dimension.NONE)
        : Scalar.of(
            mission.formulas.sight(mission.arithmetic.formulas(ends, span), span), Dimension.NONE);
  }

  /** Fixed points come first, then sites, stations, points that move, and UAVs. */
  private static long order(Value end) {
    if (!(end instanceof Node node)) {
      return end.isConstant() ? -1 : 2L << Integer.SIZE;
    }
    long kind = node.isUav() ? 3 : node.ref().kind() == NodeRef.Kind.SITE ? 0 : 1;
    return (kind << Integer.SIZE) + node.index();
  }

  /** Works out a term for its dimension alone, so that a node may be measured against itself. */
  Value withoutSelfChecks(Supplier<Value> term) {
    boolean before = allowsSelf;
    allowsSelf = true;
    try {
      return term.get();
    } finally {
      allowsSelf = before;
    }
  }

  private List<Scalar> offset(Value a, Value b, Span span) {
    List<Scalar> from = place(a, span);
    List<Scalar> to = place(b, span);
    boolean same =
        a instanceof Node one && b instanceof Node other && one.ref().equals(other.ref());
    List<Scalar> offset = new ArrayList<>();
    for (int i = 0; i < from.size(); i++) {
      offset.add(
          same && !allowsSelf
              ? Scalar.of(0, Dimension.LENGTH)
              : mission.arithmetic.minus(from.get(i), to.get(i), span));
    }
    return offset;
  }

  /** A point of two coordinates lies on the ground. */
  private List<Scalar> place(Value end, Span span) {
    List<Scalar> parts = (end instanceof Node node ? position(node, span) : (Vector) end).parts();
    return parts.size() == 3
        ? parts
        : List.of(parts.get(0), parts.get(1), Scalar.of(0, Dimension.LENGTH));
  }

  private Scalar motion(
      Node uav, Axis axis, PlanQuantity quantity, Dimension dimension, Span span) {
    return fixedCoordinate(uav, axis).isPresent()
        ? Scalar.of(0, dimension)
        : Scalar.of(mission.formulas.read(quantity, span), dimension);
  }

  private OptionalDouble fixedCoordinate(Node uav, Axis axis) {
    Fleet.Build build = mission.fleet.build(uav.index());
    return axis == Axis.UP && build.isLevel()
        ? OptionalDouble.of(build.lowest())
        : OptionalDouble.empty();
  }

  private static OptionalDouble fixedCoordinate(Track track, Axis axis) {
    double first = track.fixes().get(0).place().along(axis);
    for (Track.Fix fix : track.fixes()) {
      if (fix.place().along(axis) != first) {
        return OptionalDouble.empty();
      }
    }
    return track.drift().along(axis) == 0 ? OptionalDouble.of(first) : OptionalDouble.empty();
  }

  private static Vector vector(Function<Axis, Scalar> part) {
    return new Vector(List.of(part.apply(Axis.EAST), part.apply(Axis.NORTH), part.apply(Axis.UP)));
  }
}
