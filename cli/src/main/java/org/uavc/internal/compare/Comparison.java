package org.uavc.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.uavc.api.NoPlanException;
import org.uavc.api.SolverException;
import org.uavc.backend.Backend;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.planner.Planner;
import org.uavc.internal.search.Settings;
import org.uavc.internal.study.Outcome;
import org.uavc.ir.ConicProgram;

/**
 * One mission and seed under several settings.
 *
 * @param notes what kept a method's subproblems from being compared
 */
public record Comparison(
    Mission mission, List<Contender> entries, List<Subproblem> subproblems, List<String> notes) {
  public Comparison {
    entries = List.copyOf(entries);
    subproblems = List.copyOf(subproblems);
    notes = List.copyOf(notes);
  }

  /**
   * Runs each in turn, so that none slows another. The subproblems come first, which also warms
   * every backend alike.
   *
   * @param reference the settings under which the subproblems are built
   * @param listener hears what is about to run
   */
  public static Comparison run(
      Mission mission,
      List<Settings> runs,
      Function<String, Settings> reference,
      Consumer<String> listener) {
    List<Subproblem> subproblems = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (String method : runs.stream().map(Settings::method).distinct().toList()) {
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
      if (settings.cancelled().getAsBoolean()) {
        entries.add(
            new Contender(settings, new Outcome(Outcome.INTERRUPTED, "not begun", 0, null)));
      } else {
        listener.accept(settings.method() + " on " + Contender.backends(settings));
        entries.add(new Contender(settings, Outcome.of(() -> Planner.plan(mission, settings))));
      }
    }
    return new Comparison(mission, entries, subproblems, notes);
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
