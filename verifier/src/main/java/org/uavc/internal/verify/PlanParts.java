package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Trajectory;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.mission.Vec3;
import org.uavc.plan.Flight;
import org.uavc.plan.NamedValues;
import org.uavc.plan.ScheduledLink;
import org.uavc.plan.Service;
import org.uavc.plan.Site;
import org.uavc.plan.Vector3;

/** The parts of a public plan, from the verifier's figures. */
record PlanParts(Replay replay) {
  List<ScheduledLink> transmissions() {
    Mission mission = replay.mission();
    return replay.links().all().stream()
        .map(
            link ->
                new ScheduledLink(
                    link.sent.slot(),
                    link.sent.begin(),
                    link.sent.share(),
                    mission.uavs().get(link.sent.uav()).name(),
                    mission.stations().get(link.sent.station()).name(),
                    link.sent.power(),
                    link.amount / link.sent.share()))
        .toList();
  }

  List<Flight> flights(List<ScheduledLink> links) {
    Replay integrated = replay.integrated();
    return IntStream.range(0, replay.mission().uavs().size())
        .mapToObj(m -> flight(m, links, integrated))
        .toList();
  }

  List<Service> stations() {
    return IntStream.range(0, replay.mission().stations().size()).mapToObj(this::service).toList();
  }

  List<Site> sites() {
    return replay.mission().sites().stream()
        .map(site -> new Site(site.name(), vector(site.track().at(0)), track(site)))
        .toList();
  }

  List<NamedValues> variables() {
    Mission mission = replay.mission();
    List<NamedValues> variables = new ArrayList<>();
    for (Variable variable : mission.variables()) {
      List<String> nodes = variable.of().stream().map(mission::name).toList();
      double[] values = replay.decisions().variables().get(variables.size());
      variables.add(new NamedValues(variable.name(), nodes, variable.unit(), numbers(values)));
    }
    return variables;
  }

  List<NamedValues> shown() {
    return replay.mission().shown().stream()
        .map(
            it ->
                new NamedValues(
                    it.name(),
                    it.of(),
                    it.unit(),
                    numbers(
                        replay.values(it.formula()).inSlots(replay.mission().slots()).toArray())))
        .toList();
  }

  private Flight flight(int index, List<ScheduledLink> links, Replay integrated) {
    Uav uav = replay.mission().uavs().get(index);
    Trajectory path = replay.path(index);
    SlotSummary slots = SlotSummary.of(uav.name(), replay.mission().slots(), links);
    boolean powered = uav.hasAirframe();
    return new Flight(
        uav.name(),
        kind(uav.airframe()),
        powered ? replay.energy(index) : Double.NaN,
        vectors(path.position()),
        vectors(path.velocity()),
        vectors(path.acceleration()),
        slots.power(),
        slots.serves(),
        slots.rate(),
        powered ? numbers(replay.propulsion(index)) : List.of(),
        powered ? integrated.energy(index) : Double.NaN,
        replay.links().radioEnergy(NodeRef.uav(index)),
        powered ? numbers(replay.energyUsed(index)) : List.of());
  }

  private Service service(int index) {
    Station station = replay.mission().stations().get(index);
    LinkReplay links = replay.links();
    return new Service(
        station.name(),
        vector(station.track().at(0)),
        station.weight(),
        links.rate(index, replay.mission().whole()),
        links.connected(index),
        links.radioEnergy(NodeRef.station(index)),
        track(station));
  }

  private List<Vector3> track(Station node) {
    int states = node.track().moves() ? replay.mission().slots() + 1 : 0;
    return IntStream.range(0, states)
        .mapToObj(n -> vector(node.track().at(replay.time(n))))
        .toList();
  }

  private static String kind(Airframe airframe) {
    return airframe.accept(
        new Airframe.Visitor<String>() {
          @Override
          public String fixedWing(Airframe.FixedWing wing) {
            return "fixed_wing";
          }

          @Override
          public String rotaryWing(Airframe.RotaryWing rotor) {
            return "rotary_wing";
          }

          @Override
          public String none() {
            return "none";
          }
        });
  }

  private static List<Double> numbers(double[] values) {
    return Arrays.stream(values).mapToObj(it -> Double.isFinite(it) ? it : Double.NaN).toList();
  }

  private static List<Vector3> vectors(Vec3[] vectors) {
    return Arrays.stream(vectors).map(PlanParts::vector).toList();
  }

  private static Vector3 vector(Vec3 vector) {
    return new Vector3(vector.x(), vector.y(), vector.z());
  }
}
