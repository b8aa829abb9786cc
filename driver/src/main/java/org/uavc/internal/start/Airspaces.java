package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Target;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;

/** Finds a UAV's airspace in a window, and shares it among all who have the same. Thread-safe. */
final class Airspaces {
  /** The clearance from zones, in the model's unit of length. */
  private static final double CLEARANCE = 0.2;

  /** A zone to stay in or out of for a while. Distances to points count as circles. */
  record ZoneLimit(Zone zone, boolean inside, Window window) {
    double top() {
      return zone instanceof Zone.Prism prism ? prism.top() : Double.POSITIVE_INFINITY;
    }
  }

  private final Model model;
  private final List<List<ZoneLimit>> rules;
  private final Map<List<List<?>>, Airspace> known;

  /** Prisms up to this height are flown over by the UAVs that can; the others are flown around. */
  private final double overflight;

  private Airspaces(
      Model model,
      List<List<ZoneLimit>> rules,
      Map<List<List<?>>, Airspace> known,
      double overflight) {
    this.model = model;
    this.rules = rules;
    this.known = known;
    this.overflight = overflight;
  }

  static Airspaces of(Model model) {
    Mission mission = model.mission();
    return new Airspaces(
        model,
        IntStream.range(0, mission.uavs().size()).mapToObj(m -> rulesOf(mission, m)).toList(),
        new ConcurrentHashMap<>(),
        0);
  }

  private static List<ZoneLimit> rulesOf(Mission mission, int uav) {
    List<ZoneLimit> rules = new ArrayList<>();
    mission
        .on(uav, Constraint.Inside.class)
        .forEach(it -> rules.add(new ZoneLimit(it.zone(), true, it.window())));
    mission
        .on(uav, Constraint.Outside.class)
        .forEach(it -> rules.add(new ZoneLimit(it.zone(), false, it.window())));
    mission
        .on(uav, Constraint.MaxDistance.class)
        .forEach(it -> addDisc(rules, it.target(), it.limit(), true, it.window()));
    mission
        .on(uav, Constraint.MinDistance.class)
        .forEach(it -> addDisc(rules, it.target(), it.limit(), false, it.window()));
    mission
        .on(uav, Constraint.PositionHold.class)
        .forEach(it -> addDisc(rules, it.target(), 0, true, it.window()));
    rules.removeIf(rule -> !rule.inside() && rule.top() <= mission.uavs().get(uav).lowest());
    return rules;
  }

  /** A target that moves is no zone. It gets {@link Appointments} instead. */
  private static void addDisc(
      List<ZoneLimit> rules, Target target, double radius, boolean inside, Window window) {
    if (target instanceof Target.Fixed point) {
      rules.add(new ZoneLimit(new Zone.Circle("", point.position(), radius), inside, window));
    }
  }

  /**
   * Returns the airspaces of a start. Starts take turns: over all prisms, over fewer, over none.
   */
  Airspaces variant(int index) {
    double[] tops =
        rules.stream()
            .flatMap(List::stream)
            .filter(rule -> !rule.inside())
            .mapToDouble(ZoneLimit::top)
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toArray();
    int turn = index % (tops.length + 1);
    // After both extremes come the ways over the lowest prisms alone.
    double height =
        tops.length == 0 || turn == 1 ? 0 : tops[turn == 0 ? tops.length - 1 : turn - 2];
    return new Airspaces(model, rules, known, height);
  }

  List<ZoneLimit> rules(int uav) {
    return rules.get(uav);
  }

  /** Returns the prisms that bear on a UAV's height: those it flies over, or stays within. */
  List<ZoneLimit> overflown(int uav) {
    return rules(uav).stream()
        .filter(rule -> rule.inside() ? Double.isFinite(rule.top()) : fliesOver(uav, rule))
        .toList();
  }

  /** Returns the air within the zones that hold throughout, and outside those that close at all. */
  Airspace during(int uav, Window window) {
    List<Zone> inside = new ArrayList<>();
    List<Zone> outside = new ArrayList<>();
    for (ZoneLimit rule : rules(uav)) {
      boolean covers = covers(rule.window(), window);
      boolean overlaps =
          rule.window().first() < window.last() && rule.window().last() > window.first();
      if (rule.inside() ? covers : (covers || overlaps) && !fliesOver(uav, rule)) {
        (rule.inside() ? inside : outside).add(rule.zone());
      }
    }
    return inside.isEmpty() && outside.isEmpty()
        ? Airspace.OPEN
        : known.computeIfAbsent(
            List.of(inside, outside),
            key -> ZonedAirspace.of(world(1.5, 10), inside, outside, CLEARANCE * model.length()));
  }

  private boolean fliesOver(int uav, ZoneLimit rule) {
    return rule.top() <= overflight && rule.top() < model.mission().uavs().get(uav).highest();
  }

  private static boolean covers(Window outer, Window inner) {
    return outer.first() <= inner.first() && outer.last() >= inner.last();
  }

  /** Returns a disc that holds everything of interest, widened by a factor and by some lengths. */
  Zone.Circle world(double factor, double lengths) {
    Mission mission = model.mission();
    List<Vec> places = new ArrayList<>();
    for (Station node :
        Stream.concat(mission.stations().stream(), mission.sites().stream()).toList()) {
      places.add(node.position());
      places.add(node.track().at(mission.horizon().longest()).horizontal());
    }
    mission.all(Constraint.PositionPin.class).forEach(pin -> places.add(pin.position()));
    rules.stream()
        .flatMap(List::stream)
        .map(ZoneLimit::zone)
        .distinct()
        .forEach(zone -> places.addAll(ZoneOutlines.corners(zone)));
    Vec centre = places.isEmpty() ? Vec.ZERO : Vec.mean(places);
    double radius = places.stream().mapToDouble(centre::distance).max().orElse(0);
    return new Zone.Circle("", centre, factor * radius + lengths * model.length());
  }
}
