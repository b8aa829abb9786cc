package org.uavc.internal.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Flight;
import org.uavc.plan.Plan;
import org.uavc.plan.Site;
import org.uavc.plan.Vector3;

/**
 * An event of a plan, at the UAVs on whose paths it is marked.
 *
 * @param label as a mission writes it, such as {@code visit(a)}
 * @param time in seconds
 * @param state the number of the state at that time
 */
public record EventMark(String label, double time, int state, List<Flight> uavs) {
  /** Returns a plan's events in the order of time. */
  public static List<EventMark> of(Plan plan) {
    return ValueEntry.of(plan.events()).stream()
        .map(entry -> of(plan, entry))
        .sorted(Comparator.comparingDouble(EventMark::time))
        .toList();
  }

  /** An event of a station or a site is marked at the nearest of the UAVs that it concerns. */
  private static EventMark of(Plan plan, ValueEntry entry) {
    double time = entry.values().get(0);
    int state = (int) Math.min(plan.slots(), Math.round(time / plan.slot()));
    List<Flight> concerned =
        plan.uavs().stream()
            .filter(uav -> plan.uavs().size() == 1 || entry.whole().uavs().contains(uav.name()))
            .toList();
    Optional<Flight> nearest =
        place(plan, entry.whole().of(), state)
            .flatMap(
                node ->
                    concerned.stream()
                        .min(
                            Comparator.comparingDouble(
                                uav -> distance(uav.position().get(state), node))));
    return new EventMark(entry.label(), time, state, nearest.map(List::of).orElse(concerned));
  }

  /** Returns its time with the unit. */
  public String when() {
    return Quantities.of(time, "s");
  }

  public String uavNames() {
    return String.join(", ", uavs.stream().map(Flight::name).toList());
  }

  String tip() {
    return label + " at " + when() + (uavs.isEmpty() ? "" : "\n" + uavNames());
  }

  /** Returns where the first station or site among some names is, at a state. */
  private static Optional<Vector3> place(Plan plan, List<String> names, int state) {
    return Stream.concat(
            plan.stations().stream().map(it -> new Site(it.name(), it.position(), it.track())),
            plan.sites().stream())
        .filter(node -> names.contains(node.name()))
        .findFirst()
        .map(node -> node.track().isEmpty() ? node.position() : node.track().get(state));
  }

  private static double distance(Vector3 from, Vector3 to) {
    return Math.hypot(from.x() - to.x(), from.y() - to.y());
  }
}
