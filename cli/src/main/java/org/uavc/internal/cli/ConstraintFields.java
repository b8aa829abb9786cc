package org.uavc.internal.cli;

import java.util.List;
import org.uavc.internal.cli.MissionJson.Fields;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Window;

/** Spells out constraints for {@code check --json}. */
record ConstraintFields(Mission mission) {
  Fields of(Constraint constraint) {
    Fields fields =
        constraint instanceof Constraint.RateFloor floor
            ? during(
                kind("min_rate")
                    .and("station", mission.stations().get(floor.station()).name())
                    .and("limit", floor.limit()),
                floor.window())
            : constraint instanceof Constraint.MaxPower it
                ? during(
                    kind("max_power").and("uav", name(it.sender())).and("limit", it.limit()),
                    it.window())
                : onUav((Constraint.OnUav) constraint);
    return fields.and("source", constraint.span().place());
  }

  private Fields onUav(Constraint.OnUav constraint) {
    if (constraint instanceof Constraint.MaxSpeed it) {
      return limit("max_speed", it, it.limit(), it.window());
    } else if (constraint instanceof Constraint.MinSpeed it) {
      return limit("min_speed", it, it.limit(), it.window());
    } else if (constraint instanceof Constraint.MaxAcceleration it) {
      return limit("max_acceleration", it, it.limit(), it.window());

    } else if (constraint instanceof Constraint.MaxEnergy it) {
      return limit("max_energy", it, it.limit(), mission.whole());
    } else if (constraint instanceof Constraint.Separation it) {
      return limit("separation", it, it.limit(), it.window()).and("other", name(it.other()));
    } else if (constraint instanceof Constraint.MaxDistance it) {
      return target(limit("max_distance", it, it.limit(), it.window()), it.target());
    } else if (constraint instanceof Constraint.MinDistance it) {
      return target(limit("min_distance", it, it.limit(), it.window()), it.target());
    } else if (constraint instanceof Constraint.PositionPin it) {
      return on("position", it).and("state", it.state()).and("position_m", it.position());
    } else if (constraint instanceof Constraint.VelocityPin it) {
      return on("velocity", it).and("state", it.state()).and("velocity_mps", it.velocity());
    } else if (constraint instanceof Constraint.Inside it) {
      return during(on("inside", it).and("zone", it.zone().name()), it.window());
    } else if (constraint instanceof Constraint.Outside it) {
      return during(on("outside", it).and("zone", it.zone().name()), it.window());
    }
    return on("closed_loop", (Constraint.ClosedLoop) constraint);
  }

  private Fields limit(String kind, Constraint.OnUav constraint, double limit, Window window) {
    return during(on(kind, constraint).and("limit", limit), window);
  }

  private Fields on(String kind, Constraint.OnUav constraint) {
    return kind(kind).and("uav", name(constraint.uav()));
  }

  private Fields target(Fields fields, Constraint.Target target) {
    return target instanceof Constraint.Target.Point point
        ? fields.and("position_m", point.position())
        : fields.and("other", name(((Constraint.Target.Other) target).uav()));
  }

  private static Fields kind(String kind) {
    return new Fields().and("kind", kind);
  }

  private static Fields during(Fields fields, Window window) {
    return fields.and("states", List.of(window.first(), window.last()));
  }

  private String name(int uav) {
    return mission.uavs().get(uav).name();
  }
}
