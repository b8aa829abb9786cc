package org.uavc.internal.verify;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.ConstraintVisitor;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Extreme;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Tolerance;
import org.uavc.internal.physics.TownClearance;
import org.uavc.internal.physics.ZoneBorder;

/** Measures each kind of constraint: its worst value over its window, and the room that is left. */
final class ConstraintChecks implements ConstraintVisitor<Reading> {
  private final Replay replay;
  private final Mission mission;
  private final Extremes extremes;

  ConstraintChecks(Replay replay) {
    this.replay = replay;
    this.mission = replay.mission();
    this.extremes = new Extremes(replay);
  }

  @Override
  public Reading maxSpeed(Constraint.MaxSpeed it) {
    Yardstick speed = Yardstick.relative("speed", "m/s", it.limit(), Tolerance.VELOCITY);
    return about(it, it.window())
        .read(speed, "<=", it.limit(), extremes.fastest(it.uav(), it.window()));
  }

  @Override
  public Reading minSpeed(Constraint.MinSpeed it) {
    Yardstick speed = Yardstick.relative("speed", "m/s", it.limit());
    return about(it, it.window())
        .read(speed, ">=", it.limit(), extremes.slowest(it.uav(), it.window()));
  }

  @Override
  public Reading maxAcceleration(Constraint.MaxAcceleration it) {
    double seconds = replay.time(Math.max(1, it.window().slots()));
    Yardstick acceleration =
        Yardstick.relative("acceleration", "m/s^2", it.limit(), Tolerance.VELOCITY / seconds);
    return about(it, it.window())
        .read(acceleration, "<=", it.limit(), extremes.acceleration(it.uav(), it.window()));
  }

  @Override
  public Reading altitudeLimit(Constraint.AltitudeLimit it) {
    Extreme worst = extremes.altitude(it.uav(), it.window(), it.ceiling());
    return about(it, it.window())
        .read(Yardstick.length("altitude", 0), it.ceiling() ? "<=" : ">=", it.limit(), worst);
  }

  @Override
  public Reading climbLimit(Constraint.ClimbLimit it) {
    Extreme worst = extremes.climb(it.uav(), it.window(), it.ceiling());
    return about(it, it.window())
        .read(
            Yardstick.velocity("climb", it.limit()), it.ceiling() ? "<=" : ">=", it.limit(), worst);
  }

  @Override
  public Reading maxEnergy(Constraint.MaxEnergy it) {
    Extreme spent = new Extreme(replay.energy(it.uav()), replay.duration());
    return about(it, mission.whole())
        .read(Yardstick.relative("energy", "J", it.limit()), "<=", it.limit(), spent);
  }

  @Override
  public Reading separation(Constraint.Separation it) {
    Extreme worst = extremes.separation(it.uav(), it.other(), it.window());
    return about(it, it.window(), name(it.other()))
        .read(Yardstick.length("separation", it.limit()), ">=", it.limit(), worst);
  }

  @Override
  public Reading maxDistance(Constraint.MaxDistance it) {
    Extreme worst = extremes.distance(it.uav(), it.target(), it.window(), true);
    return about(it, it.window(), name(it.target()))
        .read(Yardstick.length("distance", it.limit()), "<=", it.limit(), worst);
  }

  @Override
  public Reading minDistance(Constraint.MinDistance it) {
    Extreme worst = extremes.distance(it.uav(), it.target(), it.window(), false);
    return about(it, it.window(), name(it.target()))
        .read(Yardstick.length("distance", it.limit()), ">=", it.limit(), worst);
  }

  @Override
  public Reading positionPin(Constraint.PositionPin it) {
    Vec3 position = replay.path(it.uav()).position()[it.state()];
    return miss(
        it,
        new Window(it.state(), it.state()),
        Yardstick.length("position", 0),
        error(position, it.position(), it.height()));
  }

  @Override
  public Reading positionHold(Constraint.PositionHold it) {
    Extreme worst =
        extremes
            .distance(it.uav(), it.target(), it.window(), true)
            .greater(extremes.offHeight(it.uav(), it.height(), it.window()));
    return about(it, it.window()).read(Yardstick.length("position", 0), "==", 0, worst);
  }

  @Override
  public Reading velocityPin(Constraint.VelocityPin it) {
    Vec3 velocity = replay.path(it.uav()).velocity()[it.state()];
    return miss(
        it,
        new Window(it.state(), it.state()),
        Yardstick.velocity("velocity", 0),
        error(velocity, it.velocity(), it.climb()));
  }

  @Override
  public Reading closedLoop(Constraint.ClosedLoop it) {
    Trajectory path = replay.path(it.uav());
    int end = mission.slots();
    Reading gap =
        miss(
            it,
            mission.whole(),
            Yardstick.length("closed_loop", 0),
            path.position()[end].minus(path.position()[0]).norm());
    Reading turn =
        miss(
            it,
            mission.whole(),
            Yardstick.velocity("closed_loop", 0),
            path.velocity()[end].minus(path.velocity()[0]).norm());
    return gap.margin().holds() && !turn.margin().holds() ? turn : gap;
  }

  @Override
  public Reading inside(Constraint.Inside it) {
    Extreme worst = extremes.clearance(it.uav(), ZoneBorder.of(it.zone(), true), it.window());
    return about(it, it.window(), it.zone().name())
        .read(Yardstick.length("position", 0), "inside", 0, worst);
  }

  /**
   * The margin keeps the constraint's line, by which it is waived. A fault quotes the building's.
   */
  @Override
  public Reading clearOfBuildings(Constraint.ClearOfBuildings it) {
    Window whole = mission.whole();
    TownClearance.Nearest nearest =
        TownClearance.of(mission.town(), replay.arcs(it.uav(), whole))
            .orElseGet(
                () ->
                    new TownClearance.Nearest(
                        "the ground", it.span(), 0, extremes.altitude(it.uav(), whole, false)));
    Extreme room = nearest.room();
    String message =
        name(it.uav())
            + " is "
            + Quantities.of(-room.value(), "m")
            + " inside "
            + nearest.body()
            + " at "
            + Quantities.of(room.time(), "s");
    return about(it, whole, nearest.name())
        .read(Yardstick.length("position", 0), "outside", 0, room)
        .failingAs(Diagnostic.error("broken-position", nearest.span(), message));
  }

  @Override
  public Reading outside(Constraint.Outside it) {
    Extreme worst = extremes.clearance(it.uav(), ZoneBorder.of(it.zone(), false), it.window());
    return about(it, it.window(), it.zone().name())
        .read(Yardstick.length("position", 0), "outside", 0, worst);
  }

  @Override
  public Reading maxPower(Constraint.MaxPower it) {
    NodeRef sender = mission.sender(it.sender());
    Extreme worst =
        powers(sender, it.window())
            .reduce(new Extreme(0, replay.time(it.window().first())), Extreme::greater);
    return about(sender, it.window(), it)
        .read(Yardstick.relative("power", "W", it.limit()), "<=", it.limit(), worst);
  }

  /** A sender that stays silent is taken to be at its floor. */
  @Override
  public Reading minPower(Constraint.MinPower it) {
    NodeRef sender = mission.sender(it.sender());
    Extreme worst =
        powers(sender, it.window())
            .reduce(Extreme::lesser)
            .orElse(new Extreme(it.limit(), replay.time(it.window().first())));
    return about(sender, it.window(), it)
        .read(Yardstick.relative("power", "W", it.limit()), ">=", it.limit(), worst);
  }

  @Override
  public Reading rateFloor(Constraint.RateFloor it) {
    double factor = Quantities.scale(mission, it);
    double limit = factor * it.limit();
    String quantity = it.stated() == Constraint.RateFloor.Stated.BITS ? "data" : "rate";
    Extreme got =
        new Extreme(
            factor * replay.links().rate(it.station(), it.window()),
            replay.time(it.window().last()));
    return about(NodeRef.station(it.station()), it.window(), it)
        .read(Yardstick.relative(quantity, Quantities.unit(it), limit), ">=", limit, got);
  }

  @Override
  public Reading dataFloor(Constraint.DataFloor it) {
    double rate = replay.links().rate(it.station(), mission.whole());
    double bits = rate * requireNonNull(mission.channel().bandwidth()) * replay.duration();
    return about(NodeRef.station(it.station()), mission.whole(), it)
        .read(
            Yardstick.relative("data", "bit", it.bits()),
            ">=",
            it.bits(),
            new Extreme(bits, replay.duration()));
  }

  @Override
  public Reading comparison(Constraint.Comparison it) {
    return new ComparisonCheck(replay, it).read();
  }

  /** A window that does not fit breaks its line, whatever the limit itself comes to. */
  @Override
  public Reading atEvents(Constraint.AtEvents it) {
    int first = it.from().state(replay::stateOfEvent);
    int last = it.to().state(replay::stateOfEvent);
    if (0 <= first && first <= last && last <= mission.slots()) {
      return it.between(first, last, mission.slots()).accept(this);
    }
    String window =
        "the window from "
            + Quantities.precisely(replay.time(first), "s")
            + " to "
            + Quantities.precisely(replay.time(last), "s");
    return Reading.Topic.of(replay, List.of(), mission.whole(), it.span())
        .undefined(
            Yardstick.ofFormula("formula", "s", 0),
            "<=",
            Diagnostic.error(
                "broken-window",
                it.span(),
                window + (last < first ? " ends before it begins" : " leaves the mission")));
  }

  /** Returns the powers with which a node sends in a window, leaving out silence. */
  private Stream<Extreme> powers(NodeRef sender, Window window) {
    return replay.links().of(sender, window).stream()
        .map(link -> link.sent)
        .filter(sent -> sent.power() > 0)
        .map(sent -> new Extreme(sent.power(), replay.time(sent.slot())));
  }

  private static double error(Vec3 actual, Vec horizontal, @Nullable Double vertical) {
    return actual.minus(Vec3.of(horizontal, vertical == null ? actual.z() : vertical)).norm();
  }

  private Reading miss(
      Constraint.OnUav constraint, Window window, Yardstick yardstick, double error) {
    return about(constraint, window)
        .read(yardstick, "==", 0, new Extreme(error, replay.time(window.last())));
  }

  private Reading.Topic about(Constraint.OnUav constraint, Window window) {
    return about(NodeRef.uav(constraint.uav()), window, constraint);
  }

  private Reading.Topic about(NodeRef node, Window window, Constraint constraint) {
    return Reading.Topic.of(replay, List.of(mission.name(node)), window, constraint.span());
  }

  private Reading.Topic about(Constraint.OnUav constraint, Window window, String other) {
    return Reading.Topic.of(
        replay, List.of(name(constraint.uav()), other), window, constraint.span());
  }

  private String name(int uav) {
    return mission.uavs().get(uav).name();
  }

  private String name(Target target) {
    return target.accept(
        new Target.Visitor<String>() {
          @Override
          public String point(Target.Fixed point) {
            return point.label();
          }

          @Override
          public String moving(Target.Moving node) {
            return node.label();
          }

          @Override
          public String other(Target.Other other) {
            return name(other.uav());
          }
        });
  }
}
