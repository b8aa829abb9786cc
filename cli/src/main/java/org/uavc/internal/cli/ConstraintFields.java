package org.uavc.internal.cli;

import java.util.List;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.ConstraintVisitor;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Moment;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.mission.Window;

/** Spells out constraints for {@code check --json}. */
record ConstraintFields(Mission mission) implements ConstraintVisitor<JsonObject> {
  JsonObject of(Constraint constraint) {
    return constraint.accept(this).and("source", constraint.span().place());
  }

  @Override
  public JsonObject maxSpeed(Constraint.MaxSpeed it) {
    return limit(on("max_speed", it), it.limit(), it.window());
  }

  @Override
  public JsonObject minSpeed(Constraint.MinSpeed it) {
    return limit(on("min_speed", it), it.limit(), it.window());
  }

  @Override
  public JsonObject maxAcceleration(Constraint.MaxAcceleration it) {
    return limit(on("max_acceleration", it), it.limit(), it.window());
  }

  @Override
  public JsonObject altitudeLimit(Constraint.AltitudeLimit it) {
    return limit(on(it.ceiling() ? "max_altitude" : "min_altitude", it), it.limit(), it.window());
  }

  @Override
  public JsonObject climbLimit(Constraint.ClimbLimit it) {
    return limit(on(it.ceiling() ? "max_climb" : "min_climb", it), it.limit(), it.window());
  }

  @Override
  public JsonObject maxEnergy(Constraint.MaxEnergy it) {
    return limit(on("max_energy", it), it.limit(), mission.whole());
  }

  @Override
  public JsonObject separation(Constraint.Separation it) {
    return limit(on("separation", it), it.limit(), it.window()).and("other", name(it.other()));
  }

  @Override
  public JsonObject maxDistance(Constraint.MaxDistance it) {
    return target(limit(on("max_distance", it), it.limit(), it.window()), it.target());
  }

  @Override
  public JsonObject minDistance(Constraint.MinDistance it) {
    return target(limit(on("min_distance", it), it.limit(), it.window()), it.target());
  }

  @Override
  public JsonObject positionPin(Constraint.PositionPin it) {
    return on("position", it)
        .and("state", it.state())
        .and("position_m", it.position())
        .andIfAny("height_m", it.height());
  }

  @Override
  public JsonObject positionHold(Constraint.PositionHold it) {
    return target(during(on("hold", it), it.window()), it.target())
        .andIfAny("height_m", it.height());
  }

  @Override
  public JsonObject velocityPin(Constraint.VelocityPin it) {
    return on("velocity", it)
        .and("state", it.state())
        .and("velocity_mps", it.velocity())
        .andIfAny("climb_mps", it.climb());
  }

  @Override
  public JsonObject closedLoop(Constraint.ClosedLoop it) {
    return on("closed_loop", it);
  }

  @Override
  public JsonObject inside(Constraint.Inside it) {
    return during(on("inside", it).and("zone", it.zone().name()), it.window());
  }

  @Override
  public JsonObject clearOfBuildings(Constraint.ClearOfBuildings limit) {
    return on("clear_of_buildings", limit);
  }

  @Override
  public JsonObject outside(Constraint.Outside it) {
    return during(on("outside", it).and("zone", it.zone().name()), it.window());
  }

  @Override
  public JsonObject maxPower(Constraint.MaxPower it) {
    return limit(on("max_power", mission.sender(it.sender())), it.limit(), it.window());
  }

  @Override
  public JsonObject minPower(Constraint.MinPower it) {
    return limit(on("min_power", mission.sender(it.sender())), it.limit(), it.window());
  }

  @Override
  public JsonObject rateFloor(Constraint.RateFloor it) {
    return limit(on("min_rate", NodeRef.station(it.station())), it.limit(), it.window());
  }

  @Override
  public JsonObject dataFloor(Constraint.DataFloor it) {
    return limit(on("min_data", NodeRef.station(it.station())), it.bits(), mission.whole());
  }

  /** The plan chooses the window, so its states have no value yet. */
  @Override
  public JsonObject atEvents(Constraint.AtEvents it) {
    boolean pin =
        it.limit() instanceof Constraint.PositionPin
            || it.limit() instanceof Constraint.VelocityPin;
    return it.limit()
        .accept(this)
        .and(pin ? "state" : "states", null)
        .and("from", moment(it.from()))
        .and("to", moment(it.to()));
  }

  @Override
  public JsonObject comparison(Constraint.Comparison it) {
    return during(
        new JsonObject()
            .and("kind", "comparison")
            .and("text", it.span().text())
            .and("of", it.subjects())
            .and("relation", it.relation().symbol())
            .and("unit", it.unit())
            .and("per_slot", it.isPerSlot()),
        it.window());
  }

  private JsonObject moment(Moment moment) {
    Variable event = moment.isFixed() ? null : mission.variables().get(moment.event());
    return new JsonObject()
        .and(
            "event",
            event == null
                ? null
                : event.label() + event.component().shape().subscript(event.component().position()))
        .and("offset_slots", moment.offset());
  }

  private JsonObject on(String kind, Constraint.OnUav constraint) {
    return on(kind, NodeRef.uav(constraint.uav()));
  }

  private JsonObject on(String kind, NodeRef node) {
    return new JsonObject()
        .and("kind", kind)
        .and(node.kind() == NodeRef.Kind.UAV ? "uav" : "station", mission.name(node));
  }

  private JsonObject target(JsonObject fields, Target target) {
    return target.accept(
        new Target.Visitor<JsonObject>() {
          @Override
          public JsonObject point(Target.Fixed point) {
            return fields.and("position_m", point.position());
          }

          @Override
          public JsonObject moving(Target.Moving node) {
            return fields.and("node", node.label());
          }

          @Override
          public JsonObject other(Target.Other other) {
            return fields.and("other", name(other.uav()));
          }
        });
  }

  private static JsonObject limit(JsonObject fields, double limit, Window window) {
    return during(fields.and("limit", limit), window);
  }

  private static JsonObject during(JsonObject fields, Window window) {
    return fields.and("states", List.of(window.first(), window.last()));
  }

  private String name(int uav) {
    return mission.uavs().get(uav).name();
  }
}
