package org.uavc.internal.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.uavc.api.SolveOptions;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.options.SettingsMerger;

/**
 * The missions of all points, read before any is solved.
 *
 * @param runnable in the table's order; never empty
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
    for (GridPoint point : grid.points()) {
      Map<String, String> overrides = new TreeMap<>(fixed);
      overrides.putAll(grid.overrides(point));
      try {
        Mission mission = missions.computeIfAbsent(overrides, it -> MissionLoader.load(file, it));
        SolveOptions own = options.withMethod(point.method()).withSeed(point.seed());
        runnable.add(new Job(point, mission, SettingsMerger.merge(mission, own)));
        proven.addAll(overrides.entrySet());
      } catch (DiagnosticException wrong) {
        invalid.put(point, wrong);
      }
    }
    for (Map.Entry<GridPoint, DiagnosticException> wrong : invalid.entrySet()) {
      if (runnable.isEmpty() || !proven.containsAll(grid.overrides(wrong.getKey()).entrySet())) {
        throw wrong.getValue();
      }
    }
    return new Jobs(runnable, invalid);
  }
}
