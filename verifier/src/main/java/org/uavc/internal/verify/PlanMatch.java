package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.physics.Quantities;
import org.uavc.internal.physics.Tolerance;
import org.uavc.plan.AppliedScheme;

/**
 * Matches a stated plan to a mission by name, and refuses one that is for another mission.
 *
 * @param mission under the constraints of the plan's scheme, if it has one
 * @param scheme null for a plan of the mission itself
 */
record PlanMatch(
    Mission mission, StatedPlan plan, StatedDecisions stated, @Nullable Scheme scheme) {
  private static final int NAMES_SHOWN = 4;

  /** Returns the match, or throws a {@link DiagnosticException} that says what differs. */
  static PlanMatch of(Mission mission, StatedPlan plan) {
    AppliedScheme applied = plan.scheme();
    Mission own = mission;
    Scheme scheme = null;
    if (applied != null) {
      scheme =
          mission.schemes().stream()
              .filter(it -> it.name().equals(applied.name()))
              .findFirst()
              .orElseThrow(
                  () ->
                      another(
                          mission,
                          plan,
                          "the mission lacks its scheme \"" + applied.name() + "\""));
      own = mission.under(scheme);
    }
    PlanMatch match = new PlanMatch(own, plan, new StatedDecisions(own, plan), scheme);
    match.sameNames("UAV", own.uavs().stream().map(Uav::name).toList(), match.stated.uavNames());
    match.sameSlots();
    match.stated.checkShapes();
    match.sameNodes("station", own.stations(), plan.stations());
    match.sameNodes("site", own.sites(), plan.sites());
    return match;
  }

  Decisions decisions() {
    return stated.decisions();
  }

  /**
   * Returns the lines that the plan may waive and says it does. A line that moved is known by its
   * text.
   */
  Set<Span> waived() {
    List<Span> claimed =
        plan.scheme() == null || scheme == null || scheme.path() == null
            ? List.of()
            : plan.scheme().waived();
    return mission.constraints().stream()
        .map(Constraint::span)
        .distinct()
        .filter(
            line ->
                claimed.stream()
                    .anyMatch(
                        it ->
                            it.text().isBlank()
                                ? it.line() == line.line()
                                : it.text().equals(line.text())))
        .collect(Collectors.toSet());
  }

  DiagnosticException another(String difference) {
    return another(mission, plan, difference);
  }

  private static DiagnosticException another(Mission mission, StatedPlan plan, String difference) {
    return new DiagnosticException(
        Diagnostic.error(
                "another-mission",
                Span.wholeFile(plan.file()),
                "this plan is for another mission than "
                    + mission.source().file()
                    + ": "
                    + difference)
            .withHelp("give the mission that it was made for, with the same --set values"));
  }

  private void sameSlots() {
    // Lists that agree on another length were made for another horizon; those that do not are a
    // fault.
    int slots = plan.slots();
    boolean agree =
        plan.uavs().stream()
            .allMatch(
                it ->
                    it.position().size() == slots + 1
                        && Stream.of(it.power(), it.acceleration())
                            .allMatch(list -> list.isEmpty() || list.size() == slots));
    Double slot = plan.slot();
    if (slot != null
        && !mission.horizon().isFree()
        && !(Math.abs(slot - mission.slot()) <= Tolerance.ROUNDING * mission.slot())) {
      throw another(
          "its slots last "
              + Quantities.precisely(slot, "s")
              + ", the mission's "
              + Quantities.time(mission, 1));
    }
    if (slots != mission.slots() && agree) {
      throw another(
          "it has "
              + slots
              + " slots, the mission "
              + mission.slots()
              + (slots + 1 == mission.slots()
                  ? " (a path has one position more than it has slots)"
                  : ""));
    }
  }

  /** A plan need not list its nodes, but one that does must list them all. */
  private void sameNodes(String kind, List<Station> expected, List<StatedPlan.StatedNode> listed) {
    if (!listed.isEmpty()) {
      Map<String, String> renamed = stated.names().renamed();
      sameNames(
          kind,
          expected.stream().map(Station::name).toList(),
          listed.stream().map(it -> renamed.getOrDefault(it.name(), it.name())).toList());
    }
  }

  private void sameNames(String kind, List<String> expected, List<String> listed) {
    Set<String> seen = new LinkedHashSet<>();
    for (String name : listed) {
      if (!seen.add(name)) {
        throw stated.malformed("the plan lists " + kind + " " + name + " twice");
      }
    }
    List<String> missing = expected.stream().filter(name -> !seen.contains(name)).toList();
    expected.forEach(seen::remove);
    List<String> differences = new ArrayList<>();
    if (!missing.isEmpty()) {
      differences.add("it lacks " + some(kind, missing));
    }
    if (!seen.isEmpty()) {
      differences.add("the mission lacks " + some(kind, List.copyOf(seen)));
    }
    if (!differences.isEmpty()) {
      throw another(String.join(", and ", differences));
    }
  }

  private static String some(String kind, List<String> names) {
    int shown = Math.min(NAMES_SHOWN, names.size());
    return kind
        + (names.size() > 1 ? "s " : " ")
        + String.join(", ", names.subList(0, shown))
        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
  }
}
