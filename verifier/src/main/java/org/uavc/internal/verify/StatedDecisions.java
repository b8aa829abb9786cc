package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.mission.Component;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Variable;
import org.uavc.plan.NamedValues;
import org.uavc.plan.ScheduledLink;

/**
 * Turns a stated plan's names into the mission's indices, and fills in what follows from the rest.
 */
final class StatedDecisions {
  private final Mission mission;
  private final StatedPlan plan;
  private final NodeNames names;

  StatedDecisions(Mission mission, StatedPlan plan) {
    this.mission = mission;
    this.plan = plan;
    this.names = new NodeNames(mission, plan);
  }

  NodeNames names() {
    return names;
  }

  /**
   * Returns the name of each of the plan's UAVs. One without a name goes by its place in the list.
   */
  List<String> uavNames() {
    List<String> stated = new ArrayList<>();
    for (StatedPlan.StatedFlight flight : plan.uavs()) {
      int m = stated.size();
      String byPlace =
          m < mission.uavs().size() ? mission.uavs().get(m).name() : "number " + (m + 1);
      stated.add(flight.name() == null ? byPlace : flight.name());
    }
    return stated;
  }

  /** Returns what the plan says of one of the mission's UAVs. */
  StatedPlan.StatedFlight flight(int uav) {
    int index = uavNames().indexOf(mission.uavs().get(uav).name());
    if (index < 0) {
      throw malformed("the plan has no path for " + mission.uavs().get(uav).name());
    }
    return plan.uavs().get(index);
  }

  /** Returns the length of the plan's slots. If it states none, it spans the mission's duration. */
  double slot() {
    if (plan.slot() != null) {
      return plan.slot();
    }
    if (mission.horizon().isFree()) {
      throw malformed("`slot_s` is missing, and the mission's duration is free");
    }
    return plan.slots() > 0 && plan.slots() != mission.slots()
        ? mission.duration() / plan.slots()
        : mission.slot();
  }

  /** Returns the decisions, without the links whose UAV or station the mission lacks. */
  Decisions decisions() {
    List<Trajectory> paths =
        IntStream.range(0, mission.uavs().size())
            .mapToObj(m -> new PathCompletion(mission, m, slot()).of(flight(m)))
            .toList();
    List<Transmission> sent = new ArrayList<>();
    for (ScheduledLink link : links()) {
      int uav = names.index(NodeRef.Kind.UAV, link.uav());
      int station = names.index(NodeRef.Kind.STATION, link.station());
      if (uav >= 0 && station >= 0) {
        sent.add(
            new Transmission(link.slot(), link.begin(), link.share(), uav, station, link.power()));
      }
    }
    sent.sort(Comparator.comparingInt(Transmission::slot));
    return new Decisions(slot(), paths, sent, variables());
  }

  /** Returns the decisions on the plan's own slots, well formed but for missing variables. */
  Decisions asStart() {
    Decisions all = decisions();
    int slots = all.trajectories().get(0).position().length - 1;
    if (slots < 1) {
      throw malformed("the plan has no slots");
    }
    Mission onItsGrid = mission.with(Horizon.fixed(slots, slot(), mission.horizon().span()));
    List<Transmission> sent = mission.hasLinks() ? all.transmissions() : List.of();
    List<double[]> values = new ArrayList<>();
    List<double[]> placeholders = new ArrayList<>();
    for (Variable variable : mission.variables()) {
      double[] stated = all.variables().get(values.size());
      placeholders.add(new double[variable.perSlot() ? slots : 1]);
      values.add(stated.length == (variable.perSlot() ? slots : 1) ? stated : new double[0]);
    }
    List<Diagnostic> faults =
        WellFormed.faults(onItsGrid, new Decisions(slot(), all.trajectories(), sent, placeholders));
    if (!faults.isEmpty()) {
      throw malformed(faults.get(0).message());
    }
    return new Decisions(slot(), all.trajectories(), sent, values);
  }

  /** Returns the plan's transmissions, or if it has none those that its flights serve. */
  List<ScheduledLink> links() {
    if (!plan.transmissions().isEmpty()) {
      return plan.transmissions();
    }
    List<ScheduledLink> links = new ArrayList<>();
    for (int m = 0; m < mission.uavs().size(); m++) {
      StatedPlan.StatedFlight flight = flight(m);
      for (int n = 0; n < Math.min(flight.serves().size(), flight.power().size()); n++) {
        if (flight.serves().get(n).isPresent()) {
          String station = flight.serves().get(n).orElseThrow();
          links.add(
              new ScheduledLink(
                  n,
                  0,
                  1,
                  mission.uavs().get(m).name(),
                  station,
                  flight.power().get(n),
                  Double.NaN));
        }
      }
    }
    return links;
  }

  private List<double[]> variables() {
    Map<List<?>, NamedValues> stated = new HashMap<>();
    for (NamedValues variable : plan.variables()) {
      List<String> of =
          variable.of().stream()
              .map(name -> names.find(name).map(mission::name).orElse(name))
              .toList();
      if (stated.put(List.of(variable.name(), of), variable) != null) {
        throw malformed("the plan lists the variable " + variable.label() + " twice");
      }
    }
    return mission.variables().stream()
        .map(it -> component(it, stated.get(List.of(it.name(), it.of()))))
        .toList();
  }

  /**
   * Returns one component's values; none if the plan lacks the variable, or has it in another form.
   */
  private double[] component(Variable variable, @Nullable NamedValues stated) {
    Component own = variable.component();
    if (stated == null
        || (own.index() == 0
            ? misfit(variable, stated).isPresent()
            : !stated.shape().equals(own.shape().lengths()))) {
      return new double[0];
    }
    List<Double> numbers = own.isImaginary() ? stated.imaginary() : stated.values();
    int entries = stated.entries();
    return IntStream.range(0, stated.slots())
        .mapToDouble(n -> numbers.isEmpty() ? 0 : numbers.get(n * entries + own.position()))
        .toArray();
  }

  /** Refuses a variable that the plan has in another shape, or as complex where it is real. */
  void checkShapes() {
    Map<String, Variable> byName = new HashMap<>();
    mission.variables().forEach(variable -> byName.putIfAbsent(variable.name(), variable));
    for (NamedValues stated : plan.variables()) {
      Optional.ofNullable(byName.get(stated.name()))
          .flatMap(variable -> misfit(variable, stated))
          .ifPresent(
              fault -> {
                throw malformed(fault);
              });
    }
  }

  private static Optional<String> misfit(Variable variable, NamedValues stated) {
    List<Integer> wanted = variable.component().shape().lengths();
    if (!stated.shape().equals(wanted)) {
      return Optional.of(
          "the plan has "
              + stated.label()
              + " as "
              + Shape.describe(stated.shape())
              + ", but the mission as "
              + Shape.describe(wanted));
    }
    return Optional.of("the plan has imaginary parts for " + stated.label() + ", which is real")
        .filter(
            fault ->
                !variable.isComplex() && stated.imaginary().stream().anyMatch(part -> part != 0));
  }

  DiagnosticException malformed(String message) {
    return new DiagnosticException(
        Diagnostic.error("malformed-plan", Span.wholeFile(plan.file()), message));
  }
}
