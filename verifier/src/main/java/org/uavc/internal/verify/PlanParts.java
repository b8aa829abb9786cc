package org.uavc.internal.verify;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Component;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Shown;
import org.uavc.internal.mission.State;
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
    List<Variable> all = replay.mission().variables();
    Supplier<EventUavs> events = Suppliers.memoize(() -> new EventUavs(replay.mission()));
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i).component().index() == 0)
        .mapToObj(
            i -> {
              Variable it = all.get(i);
              NamedValues values =
                  whole(
                      it.name(),
                      it.of(),
                      it.unit(),
                      it.component(),
                      replay.decisions().variables().subList(i, i + it.component().count()));
              return it.isEvent()
                  ? values.withKind(NamedValues.Kind.EVENT, events.get().of(it))
                  : it.isDiscrete() ? values.withKind(NamedValues.Kind.CHOICE, List.of()) : values;
            })
        .toList();
  }

  /** Returns the shown formulas, and then the states. */
  List<NamedValues> shown() {
    List<NamedValues> all = new ArrayList<>(formulas());
    List<State> states = replay.mission().states();
    for (int i = 0; i < states.size(); i++) {
      State state = states.get(i);
      all.add(
          new NamedValues(
                  state.name(),
                  state.of(),
                  state.unit(),
                  numbers(
                      IntStream.rangeClosed(0, replay.mission().slots())
                          .mapToDouble(replay.state(i)::value)
                          .toArray()))
              .withKind(NamedValues.Kind.STATE, List.of()));
    }
    return all;
  }

  private List<NamedValues> formulas() {
    List<Shown> all = replay.mission().shown();
    List<double[]> values =
        all.stream()
            .map(it -> replay.values(it.formula()).inSlots(replay.mission().slots()).toArray())
            .toList();
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i).component().index() == 0)
        .mapToObj(
            i -> {
              Shown it = all.get(i);
              return whole(
                  it.name(),
                  it.of(),
                  it.unit(),
                  it.component(),
                  values.subList(i, i + it.component().count()));
            })
        .toList();
  }

  /**
   * Puts the components of a number or an array together. One that has a single value keeps it in
   * every slot.
   */
  private static NamedValues whole(
      String name, List<String> of, String unit, Component first, List<double[]> components) {
    int slots = components.stream().mapToInt(it -> it.length).max().orElseThrow();
    int entries = first.shape().size();
    double[][] parts = {
      new double[slots * entries], new double[first.complex() ? slots * entries : 0]
    };
    int stride = first.complex() ? 2 : 1;
    for (int i = 0; i < components.size(); i++) {
      double[] own = components.get(i);
      for (int n = 0; n < slots; n++) {
        parts[i % stride][n * entries + i / stride] = own[Math.min(n, own.length - 1)];
      }
    }
    return new NamedValues(
        name, of, unit, numbers(parts[0]), first.shape().axes(), numbers(parts[1]));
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
