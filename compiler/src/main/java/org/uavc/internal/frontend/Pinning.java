package org.uavc.internal.frontend;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.frontend.Evaluator.Coordinates;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;
import org.uavc.internal.syntax.Clause.Relation;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.units.Dimension;

/** The lines on {@code position} and {@code velocity}: pins, holds, and zones. */
record Pinning(Declarations mission, StatedLimit stated, Consumer<Constraint> sink) {
  /** How far outside its altitudes a UAV may be pinned, in metres: what the verifier allows. */
  private static final double HEIGHT_TOLERANCE = 1e-3;

  /** Returns what a node or a constant point is, as the far end of a distance or a hold. */
  static Target target(Value end, Expression written, Declarations mission, Evaluator evaluator) {
    if (!(end instanceof Node node)) {
      Vec point = evaluator.point(written);
      return new Target.Fixed(
          written instanceof Expression.Name name ? name.text() : ZoneShapes.label(point), point);
    }
    if (node.isUav()) {
      return new Target.Other(node.index());
    }
    Station station = mission.ground.node(node.ref());
    return station.track().moves()
        ? new Target.Moving(node.name(), station.track())
        : new Target.Fixed(node.name(), station.position());
  }

  boolean position() {
    List<Node> uavs = mission.subjects.of(stated.term(), stated.evaluator());
    Relation relation = stated.link().relation();
    if (relation == Relation.INSIDE || relation == Relation.OUTSIDE) {
      Window window = stated.window();
      Zone zone = stated.evaluator().zone(stated.value());
      for (Node uav : uavs) {
        sink.accept(
            relation == Relation.INSIDE
                ? new Constraint.Inside(uav.index(), zone, window, stated.line())
                : new Constraint.Outside(uav.index(), zone, window, stated.line()));
      }
      return true;
    }
    requireEquality(
        "`==`, `inside` or `outside`",
        "to limit one coordinate, write `east(u)`, `north(u)` or `altitude(u)`");
    Window window = window();
    Value place = stated.evaluator().value(stated.value());
    Double height = place instanceof Node ? null : stated.evaluator().place(stated.value()).up();
    Target target = target(place, stated.value(), mission, stated.evaluator());
    for (Node uav : uavs) {
      if (!(target instanceof Target.Other other && other.uav() == uav.index())) {
        sink.accept(pinOrHold(uav, target, plannedHeight(uav, height), window));
      }
    }
    return true;
  }

  /** A velocity is linear within a slot, so one that holds at a window's states holds between. */
  boolean velocity() {
    List<Node> uavs = mission.subjects.of(stated.term(), stated.evaluator());
    requireEquality("`==`", "the size of the velocity is `speed`");
    Window window = window();
    Coordinates velocity = stated.evaluator().velocity(stated.value());
    for (Node uav : uavs) {
      Fleet.Build build = mission.fleet.build(uav.index());
      if (build.isLevel() && velocity.orLevel().z() != 0) {
        throw outOfReach(uav, build, "climb");
      }
      Double climb = build.isLevel() ? null : velocity.up();
      sink.accept(
          new Constraint.VelocityPin(
              uav.index(), window.last(), velocity.horizontal(), climb, stated.line()));
    }
    return window.slots() == 0;
  }

  private Constraint pinOrHold(Node uav, Target target, @Nullable Double height, Window window) {
    Horizon horizon = mission.environment.horizon();
    int state = window.first();
    if (window.slots() == 0 && target instanceof Target.Fixed point) {
      return new Constraint.PositionPin(
          uav.index(), state, point.position(), height, stated.line());
    }
    if (window.slots() == 0
        && target instanceof Target.Moving node
        && !stated.windows().hasEvents()
        && (state == 0 || !horizon.isFree())) {
      Vec place = node.track().at(state * horizon.shortestSlot()).horizontal();
      return new Constraint.PositionPin(uav.index(), state, place, height, stated.line());
    }
    return new Constraint.PositionHold(uav.index(), target, height, window, stated.line());
  }

  /** Returns a pin's height, or null where it is free or the UAV has no other. */
  private @Nullable Double plannedHeight(Node uav, @Nullable Double height) {
    if (height == null) {
      return null;
    }
    Fleet.Build build = mission.fleet.build(uav.index());
    if (height < build.lowest() - HEIGHT_TOLERANCE || height > build.highest() + HEIGHT_TOLERANCE) {
      throw outOfReach(uav, build, "be at a height of " + Faults.amount(height, Dimension.LENGTH));
    }
    return build.isLevel() ? null : Math.max(build.lowest(), Math.min(build.highest(), height));
  }

  private DiagnosticException outOfReach(Node uav, Fleet.Build build, String what) {
    return Faults.error(
        "never-holds",
        stated.value().span(),
        "`" + uav.name() + "` flies " + build.altitudes() + ", so it cannot " + what,
        "give two coordinates to leave the height free, or widen its `altitude`");
  }

  private Window window() {
    if (stated.windows().when() == null) {
      mission.log.add(
          Diagnostic.warning(
                  "wrong-timing", stated.line(), "without a time, this holds for the whole mission")
              .withHelp("add `at start` or `at end`; or, if that is meant, `during start .. end`"));
    }
    return stated.window();
  }

  private void requireEquality(String takes, String help) {
    Relation relation = stated.link().relation();
    if (relation != Relation.EQUALS) {
      throw Faults.error(
          "wrong-relation",
          stated.link().span(),
          "`" + stated.quantity().word() + "` takes " + takes + ", not `" + relation.sign() + "`",
          help);
    }
  }
}
