package org.uavc.internal.verify;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.mission.Mission;
import org.uavc.plan.ScheduledLink;

/** Finds the nodes that a plan names, also by the names that release 1 gave them. */
final class NodeNames {
  private final Map<String, NodeRef> nodes = new HashMap<>();
  private final Map<String, String> renamed = new LinkedHashMap<>();

  NodeNames(Mission mission, StatedPlan plan) {
    Map<String, NodeRef> former = new HashMap<>();
    for (int m = 0; m < mission.uavs().size(); m++) {
      nodes.put(mission.uavs().get(m).name(), NodeRef.uav(m));
    }
    Stream.concat(
            IntStream.range(0, mission.stations().size()).mapToObj(NodeRef::station),
            IntStream.range(0, mission.sites().size()).mapToObj(NodeRef::site))
        .forEach(
            node -> {
              nodes.put(mission.name(node), node);
              mission.ground(node).formerNames().forEach(name -> former.put(name, node));
            });
    // One station's former name may be another's name now. A plan that uses any name that is gone
    // is an old one, so all its names are read as they were then.
    List<String> stated = stationNames(plan);
    if (stated.stream().anyMatch(name -> former.containsKey(name) && !nodes.containsKey(name))) {
      nodes.putAll(former);
      stated.stream()
          .filter(former::containsKey)
          .forEach(name -> renamed.put(name, mission.name(requireNonNull(former.get(name)))));
    }
  }

  Optional<NodeRef> find(String name) {
    return Optional.ofNullable(nodes.get(name));
  }

  /** Returns the index of a node of one kind, or −1. */
  int index(NodeRef.Kind kind, String name) {
    return find(name).filter(node -> node.kind() == kind).map(NodeRef::index).orElse(-1);
  }

  /** Returns the present name of each station that the plan calls by a former one. */
  Map<String, String> renamed() {
    return renamed;
  }

  private static List<String> stationNames(StatedPlan plan) {
    return Stream.of(
            plan.stations().stream().map(StatedPlan.StatedNode::name),
            plan.transmissions().stream().map(ScheduledLink::station),
            plan.uavs().stream().flatMap(it -> it.serves().stream()).flatMap(Optional::stream))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }
}
