package org.uavc.internal.verify;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.FlightArc;
import org.uavc.internal.physics.FlightPower;
import org.uavc.internal.physics.FormulaInterpreter;
import org.uavc.internal.physics.Quadrature;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Series;

/** What well-formed decisions deliver and cost. Each figure is worked out when first asked for. */
final class Replay {
  private final Mission mission;
  private final Decisions decisions;
  private final Quadrature rule;
  private final Checks checks;
  private final Map<Integer, double[]> energyUsed = new HashMap<>();
  private final Map<Integer, List<FlightArc>> flights = new HashMap<>();
  private final Map<Integer, double[]> reaches = new HashMap<>();
  private final FormulaInterpreter formulas;
  private @Nullable LinkReplay links;

  Replay(Mission mission, Decisions decisions) {
    this(mission, decisions, Quadrature.of(mission.energyRule()), Checks.CURRENT);
  }

  Replay(Mission mission, Decisions decisions, Quadrature rule, Checks checks) {
    this.checks = checks;
    this.mission = mission;
    this.decisions = decisions;
    this.rule = rule;
    formulas =
        new FormulaInterpreter(
            mission.slots(),
            decisions.slot(),
            mission.radio(),
            mission.town(),
            mission.states(),
            it -> it.accept(new PlanQuantities(this)));
  }

  Mission mission() {
    return mission;
  }

  Decisions decisions() {
    return decisions;
  }

  Quadrature rule() {
    return rule;
  }

  Checks checks() {
    return checks;
  }

  /** Returns the same decisions with their energy taken as the integral. */
  Replay integrated() {
    return rule == Quadrature.INTEGRAL
        ? this
        : new Replay(mission, decisions, Quadrature.INTEGRAL, checks);
  }

  double time(int state) {
    return state * decisions.slot();
  }

  double duration() {
    return time(mission.slots());
  }

  /** Returns {@code in the slot from 5 s to 6 s}, for messages. */
  String inSlot(int slot) {
    if (slot == mission.slots()) {
      return "at the last state";
    }
    return "in the slot from "
        + Quantities.precisely(time(slot), "s")
        + " to "
        + Quantities.precisely(time(slot + 1), "s");
  }

  Trajectory path(int uav) {
    return decisions.trajectories().get(uav);
  }

  Vec3 place(NodeRef node, int state) {
    return switch (node.kind()) {
      case UAV -> path(node.index()).position()[state];
      case STATION, SITE -> mission.ground(node).track().at(time(state));
    };
  }

  /** Returns a UAV's flight through a slot. */
  FlightArc arc(int uav, int slot) {
    Trajectory path = path(uav);
    return new FlightArc(
        path.position()[slot],
        path.velocity()[slot],
        path.acceleration()[slot],
        time(slot),
        decisions.slot());
  }

  /** Returns a UAV's flight through a window: each of its slots, and the instant that ends it. */
  List<FlightArc> arcs(int uav, Window window) {
    return window.slots() == mission.slots()
        ? flights.computeIfAbsent(uav, it -> cut(it, window))
        : cut(uav, window);
  }

  /** Returns, for each slot and the last state, a distance that a UAV does not pass from there. */
  double[] reaches(int uav) {
    return reaches.computeIfAbsent(
        uav, it -> arcs(it, mission.whole()).stream().mapToDouble(FlightArc::reach).toArray());
  }

  private List<FlightArc> cut(int uav, Window window) {
    List<FlightArc> arcs = new ArrayList<>(window.slots() + 1);
    for (int n = window.first(); n < window.last(); n++) {
      arcs.add(arc(uav, n));
    }
    int end = window.last();
    arcs.add(
        new FlightArc(
            path(uav).position()[end], path(uav).velocity()[end], Vec3.ZERO, time(end), 0));
    return arcs;
  }

  /** Returns the power at each slot's first state. */
  double[] propulsion(int uav) {
    Airframe airframe = mission.uavs().get(uav).airframe();
    Vec3[] acceleration = path(uav).acceleration();
    return IntStream.range(0, mission.slots())
        .mapToDouble(
            n -> FlightPower.power(airframe, airVelocity(uav, n).norm(), acceleration[n].norm()))
        .toArray();
  }

  double energy(int uav) {
    return energyUsed(uav)[mission.slots()];
  }

  /** Returns the energy used up to each state. A gain in speed is charged at the last. */
  double[] energyUsed(int uav) {
    return energyUsed.computeIfAbsent(uav, this::fly);
  }

  LinkReplay links() {
    if (links == null) {
      links = new LinkReplay(this);
    }
    return links;
  }

  Series values(Formula formula) {
    return formulas.values(formula);
  }

  Series state(int index) {
    return formulas.state(index);
  }

  /** Returns the number of the state that is nearest to an event's time. */
  int stateOfEvent(int variable) {
    return Ints.saturatedCast(
        Math.round(Math.min(1e9, decisions.variables().get(variable)[0] / decisions.slot())));
  }

  private double[] fly(int index) {
    Uav uav = mission.uavs().get(index);
    Trajectory path = path(index);
    int slots = mission.slots();
    double[] used = new double[slots + 1];
    for (int n = 0; n < slots; n++) {
      double rise = uav.isLevel() ? 0 : rise(index, n);
      used[n + 1] =
          used[n]
              + rule.energy(
                  uav.airframe(), airVelocity(index, n), path.acceleration()[n], decisions.slot())
              + FlightPower.climb(uav.airframe(), rise);
    }
    used[slots] +=
        FlightPower.speedGain(
            uav.airframe(), airVelocity(index, 0).norm(), airVelocity(index, slots).norm());
    return used;
  }

  private double rise(int uav, int slot) {
    Vec3[] position = path(uav).position();
    double sampled = position[slot + 1].z() - position[slot].z();
    return rule == Quadrature.SAMPLED || checks == Checks.EARLIER
        ? sampled
        : Math.max(sampled, arc(uav, slot).ascent());
  }

  private Vec airVelocity(int uav, int state) {
    return path(uav).velocity()[state].horizontal().minus(mission.wind());
  }
}
