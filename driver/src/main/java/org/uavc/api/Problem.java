package org.uavc.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.frontend.MissionLoader;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.options.SettingsMerger;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.search.GivenStarts;
import org.uavc.plan.Plan;

/**
 * A mission that has been read and checked, ready to solve. Immutable: any number of solves may run
 * at once, on one problem or on several.
 *
 * <pre>{@code
 * Problem problem = Problem.load(Path.of("first.uav"), Map.of("budget", "30 kJ"));
 * Plan plan = problem.solve(SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(30)));
 * }</pre>
 */
public final class Problem {
  private final Mission mission;

  private Problem(Mission mission) {
    this.mission = mission;
  }

  /**
   * Reads a mission file, with the files that it names.
   *
   * @throws DiagnosticException if a file is missing or wrong
   */
  public static Problem load(Path file) {
    return load(file, Map.of());
  }

  /**
   * Reads a mission file, with other values for some of its params.
   *
   * @param parameters values by name, written as in the mission: {@code "30 kJ"}
   * @throws DiagnosticException if a file is missing or wrong, or a parameter is
   */
  public static Problem load(Path file, Map<String, String> parameters) {
    return new Problem(MissionLoader.load(file, parameters));
  }

  /**
   * Reads a mission from its text. The files that it names are found from the current folder.
   *
   * @throws DiagnosticException if the mission is wrong
   */
  public static Problem parse(String text) {
    return parse(text, Path.of("mission.uav"), Map.of());
  }

  /**
   * Reads a mission from its text, as if that stood in a file.
   *
   * @param file the name for diagnostics, and the place from which named files are found; it need
   *     not exist
   * @param parameters values by name, written as in the mission: {@code "30 kJ"}
   * @throws DiagnosticException if the mission is wrong, or a parameter is
   */
  public static Problem parse(String text, Path file, Map<String, String> parameters) {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    return new Problem(MissionLoader.parse(text, file.toString(), folder, parameters));
  }

  public String title() {
    return mission.title();
  }

  /** Returns the value of each param, by name. */
  public Map<String, String> parameters() {
    return mission.source().parameters();
  }

  /** Returns the warnings and notes that were raised while reading. */
  public List<Diagnostic> warnings() {
    return mission.source().warnings();
  }

  /** Returns the files from which the stations came, each once. */
  public List<Path> stationFiles() {
    return mission.stations().stream()
        .map(station -> station.span().file())
        .distinct()
        .map(Path::of)
        .toList();
  }

  /** Solves with the mission's own settings; see {@link #solve(SolveOptions)}. */
  public Plan solve() {
    return solve(SolveOptions.defaults());
  }

  /**
   * Searches for a plan, and returns the best that passed the verifier. A time limit or a
   * cancellation ends the search early, which the plan's status tells.
   *
   * @throws NoPlanException if the mission is proved impossible, or no feasible plan was found
   * @throws SolverException if a backend failed before there was any plan
   * @throws DiagnosticException if the method cannot state the mission, or the mission's {@code
   *     solve} block is wrong
   * @throws IllegalArgumentException if the options name a method or a backend that is not there
   */
  public Plan solve(SolveOptions options) {
    GivenStarts given = SettingsMerger.givenStarts(mission, options);
    return Planner.plan(mission, SettingsMerger.merge(mission, options), given);
  }

  /** Returns the names of the mission's schemes, in the order written. */
  public List<String> schemes() {
    return mission.schemes().stream().map(Scheme::name).toList();
  }

  /**
   * Plans one of the mission's schemes: the same mission with its paths held, or under other
   * constraints. {@link Plan#scheme()} tells which lines a held path breaks. To compare the mission
   * with its schemes, solve those first and pass their plans to {@link
   * SolveOptions#withPlansToBeat}. This throws what {@link #solve(SolveOptions)} does.
   *
   * @throws IllegalArgumentException if there is no scheme of this name
   */
  public Plan solveScheme(String name, SolveOptions options) {
    GivenStarts given = SettingsMerger.givenStarts(mission, options);
    return Planner.planScheme(
        mission, Planner.scheme(mission, name), SettingsMerger.merge(mission, options), given);
  }
}
