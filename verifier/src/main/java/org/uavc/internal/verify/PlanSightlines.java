package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Transmission;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.physics.Sightlines;
import org.uavc.plan.Surroundings;

/** Finds the links that formulas read or the schedule uses, and says when each is in sight. */
final class PlanSightlines {
  private record Link(NodeRef uav, NodeRef node) {}

  private final Replay replay;
  private final Mission mission;

  /** A node that stands still is three constants in a formula, and is known by its place. */
  private final Map<List<Double>, NodeRef> still = new HashMap<>();

  PlanSightlines(Replay replay) {
    this.replay = replay;
    mission = replay.mission();
    IntStream.range(0, mission.stations().size()).mapToObj(NodeRef::station).forEach(this::note);
    IntStream.range(0, mission.sites().size()).mapToObj(NodeRef::site).forEach(this::note);
  }

  List<Surroundings.Sightline> among(List<Formula> formulas) {
    Map<Link, Boolean> inFormulas = new LinkedHashMap<>();
    for (Formula formula : formulas) {
      if (formula.operation() instanceof Operation.Sight) {
        List<NodeRef> ends = new ArrayList<>(nodeAt(formula.arguments().subList(0, 3)));
        ends.addAll(nodeAt(formula.arguments().subList(3, 6)));
        ends.sort(Comparator.comparing(NodeRef::kind).thenComparingInt(NodeRef::index));
        if (ends.size() == 2 && ends.get(0).kind() == NodeRef.Kind.UAV) {
          inFormulas.put(new Link(ends.get(0), ends.get(1)), true);
        }
      }
    }
    for (Transmission it : replay.decisions().transmissions()) {
      inFormulas.putIfAbsent(new Link(NodeRef.uav(it.uav()), NodeRef.station(it.station())), false);
    }
    Sightlines town = Sightlines.of(mission.town());
    List<Surroundings.Sightline> lines = new ArrayList<>();
    inFormulas.forEach(
        (link, read) ->
            lines.add(
                new Surroundings.Sightline(
                    mission.name(link.uav),
                    mission.name(link.node),
                    read,
                    IntStream.rangeClosed(0, mission.slots())
                        .mapToObj(
                            n -> town.sees(replay.place(link.uav, n), replay.place(link.node, n)))
                        .toList())));
    return lines;
  }

  private void note(NodeRef node) {
    Station ground = mission.ground(node);
    Vec3 at = ground.track().at(0);
    if (!ground.track().moves()) {
      still.putIfAbsent(List.of(at.x() + 0.0, at.y() + 0.0, at.z() + 0.0), node);
    }
  }

  /** Returns the node whose coordinates these are, or none for any other point. */
  private List<NodeRef> nodeAt(List<Formula> point) {
    if (point.stream().allMatch(Formula::isConstant)) {
      NodeRef node = still.get(point.stream().map(it -> it.constant() + 0.0).toList());
      return node == null ? List.of() : List.of(node);
    }
    List<NodeRef> nodes = new ArrayList<>();
    for (Formula part : point) {
      if (part.operation() instanceof Operation.Read read
          && read.quantity() instanceof PlanQuantity.Coordinate place) {
        nodes.add(place.node());
      } else if (!part.isConstant()) {
        return List.of();
      }
    }
    return nodes.stream().distinct().count() == 1 ? nodes.subList(0, 1) : List.of();
  }
}
