package org.uavc.internal.verify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Sortie;
import org.uavc.internal.mission.Station;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.physics.Quantities;
import org.uavc.plan.Vector3;

/** Matches a stated plan to a mission by name, and refuses one that is for another mission. */
record Fit(Mission mission, StatedPlan plan) {
  private static final int NAMES_SHOWN = 4;

  /** Returns the plan's tracks in the mission's order. */
  List<StatedPlan.Track> tracks() {
    sameNames(
        "UAV",
        mission.uavs().stream().map(Uav::name).toList(),
        plan.uavs().stream().map(StatedPlan.Track::name).toList());
    if (!(Math.abs(plan.slot() - mission.slot()) <= 1e-9 * mission.slot())) {
      throw another(
          "its slots last "
              + Quantities.precisely(plan.slot(), "s")
              + ", the mission's "
              + Quantities.time(mission, 1));
    }
    // Arrays that agree on another length were made for another horizon; those that do not are a
    // fault.
    int slots = plan.uavs().get(0).power().size();
    if (slots != mission.slots()
        && plan.uavs().stream()
            .allMatch(it -> it.power().size() == slots && it.position().size() == slots + 1)) {
      throw another("it has " + slots + " slots, the mission " + mission.slots());
    }
    Map<String, StatedPlan.Track> byName =
        plan.uavs().stream().collect(Collectors.toMap(StatedPlan.Track::name, it -> it));
    return mission.uavs().stream().map(uav -> requireNonNull(byName.get(uav.name()))).toList();
  }

  /** Returns the plan's stations in the mission's order. */
  List<StatedPlan.Site> sites() {
    sameNames(
        "station",
        mission.stations().stream().map(Station::name).toList(),
        plan.stations().stream().map(StatedPlan.Site::name).toList());
    Map<String, StatedPlan.Site> byName =
        plan.stations().stream().collect(Collectors.toMap(StatedPlan.Site::name, it -> it));
    return mission.stations().stream().map(it -> requireNonNull(byName.get(it.name()))).toList();
  }

  /**
   * Returns the sorties in the mission's order. A station that nobody knows gets no valid index.
   */
  List<Sortie> sorties() {
    List<StatedPlan.Track> tracks = tracks();
    Map<String, Integer> index = new HashMap<>();
    sites().forEach(site -> index.put(site.name(), index.size()));
    return tracks.stream()
        .map(
            track ->
                new Sortie(
                    level(track.position()),
                    level(track.velocity()),
                    level(track.acceleration()),
                    track.power().stream().mapToDouble(it -> it).toArray(),
                    track.serves().stream()
                        .mapToInt(
                            who ->
                                who.map(name -> index.getOrDefault(name, index.size()))
                                    .orElse(Sortie.IDLE))
                        .toArray()))
        .toList();
  }

  DiagnosticException another(String difference) {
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

  private void sameNames(String kind, List<String> expected, List<String> stated) {
    Set<String> seen = new LinkedHashSet<>();
    for (String name : stated) {
      if (!seen.add(name)) {
        throw new DiagnosticException(
            Diagnostic.error(
                "malformed-plan",
                Span.wholeFile(plan.file()),
                "the plan lists " + kind + " " + name + " twice"));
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

  private static Vec[] level(List<Vector3> vectors) {
    return vectors.stream().map(it -> new Vec(it.x(), it.y())).toArray(Vec[]::new);
  }
}
