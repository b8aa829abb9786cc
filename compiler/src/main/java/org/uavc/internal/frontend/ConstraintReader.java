package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Requirement.Side;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Constraint.RateFloor.Stated;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.syntax.Clause;
import org.uavc.internal.syntax.Clause.Relation;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.units.Dimension;

/** From one line of a constraint set to a constraint for each of its subjects. */
final class ConstraintReader {
  private static final Measure TOP_SPEED = new Measure("a top speed", Dimension.SPEED, 1e-3, 1e4);
  private static final Measure LEAST_SPEED = new Measure("a least speed", Dimension.SPEED, 0, 1e4);
  private static final Measure VELOCITY =
      new Measure("each part of a velocity", Dimension.SPEED, -1e4, 1e4);
  private static final Measure ACCELERATION =
      new Measure("an acceleration limit", Dimension.ACCELERATION, 1e-6, 1e6);
  private static final Measure POWER = new Measure("a power limit", Dimension.POWER, 1e-15, 1e6);
  private static final Measure ENERGY = new Measure("an energy limit", Dimension.ENERGY, 0, 1e15);
  private static final Measure NEAR =
      new Measure("a greatest distance", Dimension.LENGTH, 1e-3, 1e9);
  private static final Measure FAR = new Measure("a least distance", Dimension.LENGTH, 0, 1e9);
  private static final Measure RATE = new Measure("a rate floor", Dimension.SPECTRAL_RATE, 0, 1e9);
  private static final Measure BIT_RATE = new Measure("a rate floor", Dimension.BIT_RATE, 0, 1e18);
  private static final Measure DATA = new Measure("a data floor", Dimension.DATA, 0, 1e24);

  /** Makes the constraints on one subject. */
  private interface Maker extends IntFunction<Stream<? extends Constraint>> {}

  private final Subjects subjects;
  private final Evaluator evaluator;
  private final Windows windows;
  private final Lazy<Channel> channel;
  private int made;

  ConstraintReader(Subjects subjects, Windows windows, Lazy<Channel> channel) {
    this.subjects = subjects;
    this.evaluator = subjects.evaluator();
    this.windows = windows;
    this.channel = channel;
  }

  List<Constraint> read(Clause clause) {
    Span span = clause.span();
    Requirement requirement = Requirement.of(clause, subjects.scope());
    List<Integer> who = subjects.of(requirement);
    Window window = windows.read(clause, requirement);
    List<Constraint> constraints = new ArrayList<>();
    if (requirement.quantity() == Quantity.CLOSED_LOOP) {
      who.forEach(uav -> constraints.add(new Constraint.ClosedLoop(uav, span)));
    }
    for (Side side : requirement.sides()) {
      Maker maker = maker(requirement, side, who, window, span);
      who.forEach(subject -> maker.apply(subject).forEach(constraints::add));
    }
    made += Math.max(who.size(), constraints.size());
    Limit.CONSTRAINTS.check(made, span);
    return constraints;
  }

  private Maker maker(Requirement line, Side side, List<Integer> who, Window window, Span span) {
    Expression value = side.value();
    return switch (line.quantity()) {
      case SPEED -> speed(side, window, span);
      case ACCELERATION -> {
        double limit = evaluator.number(value, ACCELERATION);
        yield each(uav -> new Constraint.MaxAcceleration(uav, limit, window, span));
      }
      case POWER -> {
        boolean silent = evaluator.value(value).equals(new Value.Scalar(0, Dimension.POWER, false));
        double limit = silent && !windows.isWhole(window) ? 0 : evaluator.number(value, POWER);
        yield each(uav -> new Constraint.MaxPower(uav, limit, window, span));
      }
      case ENERGY -> {
        double limit = evaluator.number(value, ENERGY);
        yield each(uav -> new Constraint.MaxEnergy(uav, limit, span));
      }
      case SEPARATION -> {
        double limit = evaluator.number(value, FAR);
        yield floor(
            limit,
            uav ->
                who.stream()
                    .filter(other -> other > uav)
                    .map(other -> new Constraint.Separation(uav, other, limit, window, span)));
      }
      case DISTANCE -> distance(subjects.target(line), side, window, span);
      case POSITION -> position(side, window, span);
      case VELOCITY -> {
        Vec velocity = evaluator.vector(value, VELOCITY, "a velocity such as `(20 m/s, 0 m/s)`");
        yield each(uav -> new Constraint.VelocityPin(uav, window.first(), velocity, span));
      }
      case RATE, DATA -> rate(line.quantity(), value, window, span);
      case CLOSED_LOOP -> uav -> Stream.empty();
    };
  }

  private Maker speed(Side side, Window window, Span span) {
    if (side.relation() == Relation.AT_MOST) {
      double limit = evaluator.number(side.value(), TOP_SPEED);
      return each(uav -> new Constraint.MaxSpeed(uav, limit, window, span));
    }
    double limit = evaluator.number(side.value(), LEAST_SPEED);
    return floor(limit, each(uav -> new Constraint.MinSpeed(uav, limit, window, span)));
  }

  private Maker distance(Constraint.Target target, Side side, Window window, Span span) {
    boolean near = side.relation() == Relation.AT_MOST;
    double limit = evaluator.number(side.value(), near ? NEAR : FAR);
    Maker all =
        near
            ? each(uav -> new Constraint.MaxDistance(uav, target, limit, window, span))
            : floor(
                limit, each(uav -> new Constraint.MinDistance(uav, target, limit, window, span)));
    // A group may be measured against one of its own members.
    return uav -> target.equals(new Constraint.Target.Other(uav)) ? Stream.empty() : all.apply(uav);
  }

  private Maker position(Side side, Window window, Span span) {
    if (side.relation() == Relation.EQUALS) {
      Vec point = evaluator.point(side.value());
      return each(uav -> new Constraint.PositionPin(uav, window.first(), point, span));
    }
    Zone zone = evaluator.zone(side.value());
    return side.relation() == Relation.INSIDE
        ? each(uav -> new Constraint.Inside(uav, zone, window, span))
        : each(uav -> new Constraint.Outside(uav, zone, window, span));
  }

  private Maker rate(Quantity quantity, Expression value, Window window, Span span) {
    double limit;
    Stated stated;
    if (quantity == Quantity.DATA) {
      stated = Stated.BITS;
      limit =
          evaluator.number(value, DATA)
              / (Channels.bandwidth(channel.get(), "`data`", span) * windows.seconds(window));
    } else if (evaluator.value(value) instanceof Value.Scalar scalar
        && scalar.dimension().matches(Dimension.BIT_RATE)) {
      stated = Stated.BPS;
      limit =
          evaluator.number(value, BIT_RATE)
              / Channels.bandwidth(channel.get(), "a rate in bps", value.span());
    } else {
      stated = Stated.BPS_PER_HZ;
      limit = evaluator.number(value, RATE);
    }
    return floor(
        limit, each(station -> new Constraint.RateFloor(station, limit, window, stated, span)));
  }

  private static Maker each(IntFunction<Constraint> constraint) {
    return subject -> Stream.of(constraint.apply(subject));
  }

  /** A floor of zero always holds, and the lowerings could not scale a row by it. */
  private static Maker floor(double limit, Maker maker) {
    return limit < 1e-12 ? subject -> Stream.empty() : maker;
  }
}
