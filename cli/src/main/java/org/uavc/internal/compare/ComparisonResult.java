package org.uavc.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uavc.api.NoPlanException;
import org.uavc.api.SolverException;
import org.uavc.backend.Backend;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.figure.NamedPlan;
import org.uavc.internal.figure.Wording;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Scheme;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.search.Settings;
import org.uavc.internal.study.RunOutcome;
import org.uavc.ir.ConicProgram;
import org.uavc.plan.Plan;

/**
 * One mission and seed under several settings.
 *
 * @param notes what kept a method's subproblems from being compared
 */
public record ComparisonResult(
    Mission mission, List<Contender> entries, List<Subproblem> subproblems, List<String> notes) {
  public ComparisonResult {
    entries = List.copyOf(entries);
    subproblems = List.copyOf(subproblems);
    notes = List.copyOf(notes);
  }

  /**
   * Runs each in turn, so that none slows another. The subproblems come first, which also warms
   * every backend alike.
   *
   * @param schemes those to plan beside the mission, under each of the settings
   * @param reference the settings under which the subproblems are built
   * @param listener hears what is about to run
   */
  public static ComparisonResult run(
      Mission mission,
      List<Settings> runs,
      List<Scheme> schemes,
      Function<String, Settings> reference,
      Consumer<String> listener) {
    List<Subproblem> subproblems = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    // Schemes alone are all solved by the same backends, which then have nobody to race.
    boolean racing = schemes.isEmpty() || runs.size() > 1;
    for (String method :
        runs.stream().map(Settings::method).filter(it -> racing).distinct().toList()) {
      Settings settings = reference.apply(method);
      try {
        Planner.firstSubproblems(mission, settings)
            .forEach(
                (stage, program) ->
                    subproblems.add(race(stage, program, settings, runs, listener)));
      } catch (DiagnosticException | NoPlanException | SolverException cause) {
        notes.add("The method " + method + " gave no first subproblems for this mission.");
      }
    }
    List<Contender> entries = new ArrayList<>();
    for (Settings settings : runs) {
      List<Contender> rivals = new ArrayList<>();
      for (Scheme scheme : schemes) {
        rivals.add(
            enter(settings, scheme, () -> Planner.planScheme(mission, scheme, settings), listener));
      }
      List<Plan> starts =
          rivals.stream().map(it -> it.outcome().plan()).filter(Objects::nonNull).toList();
      entries.add(enter(settings, null, () -> Planner.plan(mission, settings, starts), listener));
      entries.addAll(rivals);
    }
    if (runs.stream().map(Settings::energyRule).distinct().count() > 1
        && mission.uavs().stream().anyMatch(uav -> !uav.airframe().equals(Airframe.NONE))) {
      notes.add(
          "The methods paper and circle sum energy at the states, and joint integrates it; --energy-rule gives all one rule.");
    }
    return new ComparisonResult(mission, entries, subproblems, notes);
  }

  private static Contender enter(
      Settings settings,
      @Nullable Scheme scheme,
      Supplier<Plan> search,
      Consumer<String> listener) {
    if (settings.cancelled().getAsBoolean()) {
      return new Contender(
          settings, scheme, new RunOutcome(RunOutcome.INTERRUPTED, "not begun", 0, null));
    }
    listener.accept(Contender.describe(settings, scheme));
    return new Contender(settings, scheme, RunOutcome.of(search));
  }

  public boolean hasSchemes() {
    return entries.stream().anyMatch(entry -> entry.scheme() != null);
  }

  /** Returns the runs that have a plan, each named by what differs between the runs. */
  List<NamedPlan> plans() {
    boolean methods = entries.stream().map(it -> it.settings().method()).distinct().count() > 1;
    boolean backends =
        entries.stream().map(it -> Contender.backends(it.settings())).distinct().count() > 1;
    List<NamedPlan> plans = new ArrayList<>();
    for (Contender entry : entries) {
      List<String> words = new ArrayList<>();
      if (hasSchemes()) {
        words.add(entry.scheme() == null ? Wording.OWN_PLAN : entry.schemeName());
      }
      if (methods) {
        words.add(entry.settings().method());
      }
      if (backends || words.isEmpty()) {
        words.add(Contender.backends(entry.settings()));
      }
      if (entry.outcome().plan() != null) {
        plans.add(NamedPlan.of(String.join(", ", words), entry.outcome().plan()));
      }
    }
    return plans;
  }

  /** Returns which part of each stage is a library's, and which is uavc's. */
  public List<StageParts> parts() {
    return StageParts.of(entries.stream().map(Contender::settings).toList());
  }

  private static Subproblem race(
      String stage,
      ConicProgram program,
      Settings settings,
      List<Settings> runs,
      Consumer<String> listener) {
    Map<String, Trial> trials = new LinkedHashMap<>();
    for (Settings run : runs) {
      Backend backend = program.isLinear() ? run.lpBackend() : run.convexBackend();
      trials.computeIfAbsent(
          backend.info().name(),
          name -> {
            listener.accept(
                "the first " + stage + " subproblem of " + settings.method() + " on " + name);
            return Trial.of(backend, program, settings);
          });
    }
    return new Subproblem(
        settings.method(),
        stage,
        program.variables(),
        program.rows(),
        List.copyOf(trials.values()));
  }
}
