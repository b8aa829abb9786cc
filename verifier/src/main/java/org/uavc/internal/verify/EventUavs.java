package org.uavc.internal.verify;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Variable;

/** Finds the UAVs that each event concerns, on whose paths a map marks it. */
final class EventUavs {
  private final Mission mission;

  /** By an event's label, the names in what the mission limits or reads at its time. */
  private final SetMultimap<String, String> named = HashMultimap.create();

  EventUavs(Mission mission) {
    this.mission = mission;
    for (Constraint.AtEvents timed : mission.all(Constraint.AtEvents.class)) {
      timed.events().forEach(event -> note(event, names(timed.limit())));
    }
    for (Formula part : Formula.inOrder(PlanSurroundings.writtenFormulas(mission))) {
      if (part.operation() instanceof Operation.AtEvent) {
        for (Formula time : Formula.inOrder(List.of(part.argument(1)))) {
          time.variable().ifPresent(event -> note(event, names(part.argument(0))));
        }
      }
    }
  }

  /**
   * Returns the UAVs that an event belongs to, or else those that are limited or read at its time.
   * A mission's only UAV has every event.
   */
  List<String> of(Variable event) {
    List<String> all = mission.uavs().stream().map(Uav::name).toList();
    if (all.size() == 1) {
      return all;
    }
    List<String> own = all.stream().filter(event.of()::contains).toList();
    Set<String> read = named.get(event.label());
    return own.isEmpty() ? all.stream().filter(read::contains).toList() : own;
  }

  private void note(int event, Stream<String> names) {
    named.putAll(mission.variables().get(event).label(), names.toList());
  }

  private Stream<String> names(Constraint limit) {
    if (limit instanceof Constraint.Comparison line) {
      return Stream.concat(names(line.left()), names(line.right()));
    }
    return limit instanceof Constraint.OnUav own
        ? own.uavs().stream().flatMap(this::uav)
        : Stream.empty();
  }

  private Stream<String> names(Formula formula) {
    return formula.quantities().stream().flatMap(this::names);
  }

  private Stream<String> names(PlanQuantity quantity) {
    if (quantity instanceof PlanQuantity.Coordinate place) {
      return Stream.of(mission.name(place.node()));
    } else if (quantity instanceof PlanQuantity.Velocity velocity) {
      return uav(velocity.uav());
    } else if (quantity instanceof PlanQuantity.Acceleration acceleration) {
      return uav(acceleration.uav());
    } else if (quantity instanceof PlanQuantity.Propulsion propulsion) {
      return uav(propulsion.uav());
    } else if (quantity instanceof PlanQuantity.Serving link) {
      return uav(link.uav());
    } else if (quantity instanceof PlanQuantity.Unknown unknown) {
      return mission.variables().get(unknown.variable()).of().stream();
    }
    return quantity instanceof PlanQuantity.StateValue value
        ? mission.states().get(value.state()).of().stream()
        : Stream.empty();
  }

  private Stream<String> uav(int index) {
    return Stream.of(mission.name(NodeRef.uav(index)));
  }
}
