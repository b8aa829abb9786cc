package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Window;
import org.uavc.internal.mission.Zone;

/** Finds the sky of a UAV in a window, and shares it among all who have the same. Thread-safe. */
final class Airspaces {
  /** The clearance from zones, in the model's unit of length. */
  private static final double CLEARANCE = 0.2;

  /** A zone to stay in or out of for a while. Distances to points count as circles. */
  record Rule(Zone zone, boolean inside, Window window) {}

  private final Model model;
  private final List<List<Rule>> rules = new ArrayList<>();
  private final Map<List<List<Zone>>, Sky> known = new ConcurrentHashMap<>();

  Airspaces(Model model) {
    this.model = model;
    model.mission().uavs().forEach(uav -> rules.add(new ArrayList<>()));
    for (Constraint constraint : model.mission().constraints()) {
      if (constraint instanceof Constraint.Inside c) {
        rules.get(c.uav()).add(new Rule(c.zone(), true, c.window()));
      } else if (constraint instanceof Constraint.Outside c) {
        rules.get(c.uav()).add(new Rule(c.zone(), false, c.window()));
      } else if (constraint instanceof Constraint.MaxDistance c
          && c.target() instanceof Constraint.Target.Point point) {
        rules
            .get(c.uav())
            .add(new Rule(new Zone.Circle("", point.position(), c.limit()), true, c.window()));
      } else if (constraint instanceof Constraint.MinDistance c
          && c.target() instanceof Constraint.Target.Point point) {
        rules
            .get(c.uav())
            .add(new Rule(new Zone.Circle("", point.position(), c.limit()), false, c.window()));
      }
    }
  }

  List<Rule> rules(int uav) {
    return rules.get(uav);
  }

  /** Returns the sky within the zones that hold throughout, and outside those that close at all. */
  Sky during(int uav, Window window) {
    List<Zone> inside = new ArrayList<>();
    List<Zone> outside = new ArrayList<>();
    for (Rule rule : rules(uav)) {
      boolean covers =
          rule.window().first() <= window.first() && rule.window().last() >= window.last();
      boolean overlaps =
          rule.window().first() < window.last() && rule.window().last() > window.first();
      if (rule.inside() ? covers : covers || overlaps) {
        (rule.inside() ? inside : outside).add(rule.zone());
      }
    }
    if (inside.isEmpty() && outside.isEmpty()) {
      return Sky.OPEN;
    }
    return known.computeIfAbsent(
        List.of(inside, outside),
        key -> Airspace.of(world(), inside, outside, CLEARANCE * model.length()));
  }

  /** Returns a disc that holds everything of interest, with room to fly around it. */
  private Zone.Circle world() {
    Mission mission = model.mission();
    Vec centre = mission.stations().get(0).position();
    double radius =
        Stream.of(
                mission.stations().stream().map(station -> station.position().distance(centre)),
                mission.all(Constraint.PositionPin.class).stream()
                    .map(pin -> pin.position().distance(centre)),
                rules.stream().flatMap(List::stream).map(rule -> reach(rule.zone(), centre)))
            .flatMap(distances -> distances)
            .mapToDouble(distance -> distance)
            .max()
            .orElseThrow();
    return new Zone.Circle("", centre, 1.5 * radius + 10 * model.length());
  }

  private static double reach(Zone zone, Vec from) {
    return zone instanceof Zone.Circle circle
        ? circle.centre().distance(from) + circle.radius()
        : ((Zone.Polygon) zone).corners().stream().mapToDouble(from::distance).max().orElseThrow();
  }
}
