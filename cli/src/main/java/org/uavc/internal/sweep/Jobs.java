package org.uavc.internal.sweep;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.uavc.api.SolveOptions;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.search.Settings;

/**
 * The missions of all points, read before any is solved.
 *
 * @param runnable the mission's own points in the table's order, each with its schemes; never empty
 * @param invalid the points whose values, taken together, make no mission
 */
record Jobs(List<Job> runnable, Map<GridPoint, DiagnosticException> invalid) {
  /**
   * Reads a mission for each point.
   *
   * @throws DiagnosticException if a value makes no mission at any point, since that is a mistake
   */
  static Jobs read(Grid grid, Path file, Map<String, String> fixed, SolveOptions options) {
    Map<Map<String, String>, Mission> missions = new HashMap<>();
    List<Job> runnable = new ArrayList<>();
    Map<GridPoint, DiagnosticException> invalid = new LinkedHashMap<>();
    Set<Map.Entry<String, String>> proven = new HashSet<>();
    for (List<GridPoint> variants : Lists.partition(grid.points(), grid.variants())) {
      GridPoint point = variants.get(0);
      Map<String, String> overrides = new TreeMap<>(fixed);
      overrides.putAll(grid.overrides(point));
      try {
        Mission mission = missions.computeIfAbsent(overrides, it -> MissionLoader.load(file, it));
        SolveOptions own = options.withMethod(point.method()).withSeed(point.seed());
        Settings settings = SettingsMerger.merge(mission, own);
        List<Job> rivals = new ArrayList<>();
        for (GridPoint rival : variants.subList(1, variants.size())) {
          rivals.add(
              new Job(
                  rival,
                  mission,
                  settings,
                  Planner.scheme(mission, requireNonNull(rival.scheme())),
                  List.of()));
        }
        runnable.add(new Job(point, mission, settings, null, rivals));
        proven.addAll(overrides.entrySet());
      } catch (DiagnosticException wrong) {
        variants.forEach(each -> invalid.put(each, wrong));
      }
    }
    for (Map.Entry<GridPoint, DiagnosticException> wrong : invalid.entrySet()) {
      if (runnable.isEmpty() || !proven.containsAll(grid.overrides(wrong.getKey()).entrySet())) {
        throw wrong.getValue();
      }
    }
    return new Jobs(runnable, invalid);
  }

  /** Returns the jobs of the mission itself and of its schemes. */
  List<Job> all() {
    return runnable.stream()
        .flatMap(job -> Stream.concat(Stream.of(job), job.rivals().stream()))
        .toList();
  }
}
