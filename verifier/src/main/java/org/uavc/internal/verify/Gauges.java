package org.uavc.internal.verify;

import java.util.List;
import java.util.Optional;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Extreme;
import org.uavc.internal.physics.Fence;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Tolerance;
import org.uavc.plan.Margin;

/** Measures each kind of constraint: its worst value over its window, and the room that is left. */
final class Gauges {
  /** A limit binds when this share of it is all that is left. */
  private static final double BINDS = 2e-3;

  /** A curved path keeps a little off a border that holds it, so lengths bind sooner. */
  private static final double BINDS_METRES = 1;

  private final Replay replay;
  private final Mission mission;
  private final Extremes extremes;

  /** How a quantity is named and judged. */
  private record Scale(String quantity, String unit, double tolerance, double binds) {
    static Scale length(String quantity, double limit) {
      return new Scale(quantity, "m", Tolerance.POSITION, BINDS_METRES + 5 * BINDS * limit);
    }

    static Scale velocity(String quantity) {
      return new Scale(quantity, "m/s", Tolerance.VELOCITY, Tolerance.VELOCITY);
    }

    /** A share of nothing is no tolerance, so a limit of 0 has one of its own. */
    static Scale relative(String quantity, String unit, double limit, double atZero) {
      double size = Math.abs(limit);
      return size == 0
          ? new Scale(quantity, unit, atZero, atZero)
          : new Scale(quantity, unit, Tolerance.RELATIVE * size, BINDS * size);
    }
  }

  /** What a constraint is about. */
  private record About(List<String> subjects, Window window, Span span) {
    Reading read(Mission mission, Scale scale, String relation, double limit, Extreme worst) {
      boolean ceiling = relation.equals("<=") || relation.equals("==");
      double slack = ceiling ? limit - worst.value() : worst.value() - limit;
      return new Reading(
          new Margin(
              scale.quantity(),
              subjects,
              relation,
              limit,
              worst.value(),
              slack,
              scale.unit(),
              slack >= -scale.tolerance(),
              slack <= scale.binds(),
              window.first() * mission.slot(),
              window.last() * mission.slot(),
              span),
          worst.time());
    }
  }

  Gauges(Replay replay) {
    this.replay = replay;
    this.mission = replay.mission();
    this.extremes = new Extremes(replay);
  }

  Reading read(Constraint constraint) {
    if (constraint instanceof Constraint.RateFloor floor) {
      return floor(floor);
    }
    if (constraint instanceof Constraint.MaxPower it) {
      Extreme worst = extremes.peak(it.window(), n -> replay.sortie(it.sender()).power()[n]);
      return new About(List.of(mission.uavs().get(it.sender()).name()), it.window(), it.span())
          .read(mission, Scale.relative("power", "W", it.limit(), 0), "<=", it.limit(), worst);
    }
    var onUav = (Constraint.OnUav) constraint;
    return limit(onUav).or(() -> place(onUav)).or(() -> pin(onUav)).orElseThrow();
  }

  private Optional<Reading> limit(Constraint.OnUav constraint) {
    int uav = constraint.uav();
    Sortie sortie = replay.sortie(uav);
    if (constraint instanceof Constraint.MaxSpeed it) {
      Scale scale = Scale.relative("speed", "m/s", it.limit(), Tolerance.VELOCITY);
      return Optional.of(
          about(it, it.window())
              .read(mission, scale, "<=", it.limit(), extremes.fastest(uav, it.window())));
    }
    if (constraint instanceof Constraint.MinSpeed it) {
      Scale scale = Scale.relative("speed", "m/s", it.limit(), 0);
      return Optional.of(
          about(it, it.window())
              .read(mission, scale, ">=", it.limit(), extremes.slowest(uav, it.window())));
    }
    if (constraint instanceof Constraint.MaxAcceleration it) {
      double seconds = Math.max(1, it.window().slots()) * mission.slot();
      Scale scale =
          Scale.relative("acceleration", "m/s^2", it.limit(), Tolerance.VELOCITY / seconds);
      Extreme worst = extremes.peak(it.window(), n -> sortie.acceleration()[n].norm());
      return Optional.of(about(it, it.window()).read(mission, scale, "<=", it.limit(), worst));
    }
    if (constraint instanceof Constraint.MaxEnergy it) {
      Scale scale = Scale.relative("energy", "J", it.limit(), 0);
      Extreme spent = new Extreme(replay.energy(uav), mission.duration());
      return Optional.of(about(it, mission.whole()).read(mission, scale, "<=", it.limit(), spent));
    }
    return Optional.empty();
  }

  private Optional<Reading> place(Constraint.OnUav constraint) {
    int uav = constraint.uav();
    if (constraint instanceof Constraint.Separation it) {
      Extreme level = extremes.nearest(uav, new Constraint.Target.Other(it.other()), it.window());
      double height =
          mission.uavs().get(uav).altitude() - mission.uavs().get(it.other()).altitude();
      Extreme worst = new Extreme(Math.hypot(level.value(), height), level.time());
      return Optional.of(
          about(it, it.window(), name(it.other()))
              .read(mission, Scale.length("separation", it.limit()), ">=", it.limit(), worst));
    }
    if (constraint instanceof Constraint.MaxDistance it) {
      Extreme worst = extremes.farthest(uav, it.target(), it.window());
      return Optional.of(
          about(it, it.window(), name(it.target()))
              .read(mission, Scale.length("distance", it.limit()), "<=", it.limit(), worst));
    }
    if (constraint instanceof Constraint.MinDistance it) {
      Extreme worst = extremes.nearest(uav, it.target(), it.window());
      return Optional.of(
          about(it, it.window(), name(it.target()))
              .read(mission, Scale.length("distance", it.limit()), ">=", it.limit(), worst));
    }
    if (constraint instanceof Constraint.Inside it) {
      Extreme worst = extremes.clearance(uav, Fence.of(it.zone(), true), it.window());
      return Optional.of(
          about(it, it.window(), it.zone().name())
              .read(mission, Scale.length("position", 0), "inside", 0, worst));
    }
    if (constraint instanceof Constraint.Outside it) {
      Extreme worst = extremes.clearance(uav, Fence.of(it.zone(), false), it.window());
      return Optional.of(
          about(it, it.window(), it.zone().name())
              .read(mission, Scale.length("position", 0), "outside", 0, worst));
    }
    return Optional.empty();
  }

  private Optional<Reading> pin(Constraint.OnUav constraint) {
    Vec[] position = replay.sortie(constraint.uav()).position();
    Vec[] velocity = replay.sortie(constraint.uav()).velocity();
    if (constraint instanceof Constraint.PositionPin it) {
      return Optional.of(
          miss(
              it,
              new Window(it.state(), it.state()),
              Scale.length("position", 0),
              position[it.state()].distance(it.position())));
    }
    if (constraint instanceof Constraint.VelocityPin it) {
      return Optional.of(
          miss(
              it,
              new Window(it.state(), it.state()),
              Scale.velocity("velocity"),
              velocity[it.state()].distance(it.velocity())));
    }
    if (constraint instanceof Constraint.ClosedLoop it) {
      int end = mission.slots();
      Reading gap =
          miss(
              it,
              mission.whole(),
              Scale.length("closed_loop", 0),
              position[end].distance(position[0]));
      Reading turn =
          miss(
              it,
              mission.whole(),
              Scale.velocity("closed_loop"),
              velocity[end].distance(velocity[0]));
      return Optional.of(gap.margin().holds() && !turn.margin().holds() ? turn : gap);
    }
    return Optional.empty();
  }

  private Reading miss(Constraint.OnUav constraint, Window window, Scale scale, double error) {
    return about(constraint, window)
        .read(mission, scale, "==", 0, new Extreme(error, window.last() * mission.slot()));
  }

  private Reading floor(Constraint.RateFloor floor) {
    double factor = Quantities.scale(mission, floor);
    double limit = factor * floor.limit();
    String quantity = floor.stated() == Constraint.RateFloor.Stated.BITS ? "data" : "rate";
    Extreme got =
        new Extreme(
            factor * replay.rate(floor.station(), floor.window()),
            floor.window().last() * mission.slot());
    return new About(
            List.of(mission.stations().get(floor.station()).name()), floor.window(), floor.span())
        .read(
            mission, Scale.relative(quantity, Quantities.unit(floor), limit, 0), ">=", limit, got);
  }

  private About about(Constraint.OnUav constraint, Window window) {
    return new About(List.of(name(constraint.uav())), window, constraint.span());
  }

  private About about(Constraint.OnUav constraint, Window window, String other) {
    return new About(List.of(name(constraint.uav()), other), window, constraint.span());
  }

  private String name(int uav) {
    return mission.uavs().get(uav).name();
  }

  private String name(Constraint.Target target) {
    return target instanceof Constraint.Target.Point point
        ? point.label()
        : name(((Constraint.Target.Other) target).uav());
  }
}
