package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.uavc.api.SolverException;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.lowering.TrajectoryProgram;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.motion.Spline;
import org.uavc.internal.presolve.Restatement;
import org.uavc.internal.schedule.QuickSchedule;
import org.uavc.internal.schedule.ScheduleBlock;
import org.uavc.internal.search.GivenStarts;
import org.uavc.internal.search.Method;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.start.Starts;
import org.uavc.ir.ConicProgram;

/**
 * The default method, which accepts every mission. It verifies the simple plans and any that it is
 * given, and then looks for better ones in a {@link MultiStart}.
 */
public final class JointMethod implements Method {
  @Override
  public Found plan(Mission mission, Search search) {
    return new Supervisor(
            mission,
            search,
            (read, incumbent, fallback) ->
                explore(new Model(Model.restated(read)), search, incumbent, fallback))
        .run();
  }

  private static MultiStart explore(
      Model model, Search search, Incumbent incumbent, Runnable fallback) {
    GivenStarts given = search.given();
    List<Iterate> rivals = new ArrayList<>();
    Decisions own = given.own();
    Iterate first = own == null ? null : admit(own, model, search, incumbent);
    boolean refining =
        incumbent.best().isPresent() && own != null && !own.transmissions().isEmpty();
    given.rivals().forEach(rival -> rivals.add(admit(rival, model, search, incumbent)));
    SimplePlans simple = new SimplePlans(model, search, incumbent);
    // A search that may be cut short needs them first. After a search, most lose unverified.
    if (search.settings().timeLimit() != null
        || search.settings().asksForSeveralStarts()
        || TimeGrid.isLarge(model.mission())) {
      simple.offerOnce();
    }
    MultiStart multiStart = new MultiStart(TimeGrid.of(model), search, incumbent);
    try {
      Integer count = search.settings().starts();
      boolean found = first != null && multiStart.from(first, !refining);
      if (!found || (count != null && count > 1)) {
        multiStart.fromOwnStarts(
            rivals,
            found && count != null ? Integer.valueOf(count - 1) : count,
            () -> {
              simple.offerOnce();
              fallback.run();
            });
      }
    } finally {
      simple.offerOnce();
    }
    multiStart.improveIncumbent();

    return multiStart;
  }

  /**
   * Plans all but the paths, which stay as they are.
   *
   * @param mission without the lines that the paths break
   */
  public static Found planAlong(Mission mission, List<Spline> paths, Search search) {
    return new Supervisor(
            mission,
            search,
            (read, incumbent, fallback) -> exploreAlong(read, paths, search, incumbent))
        .run();
  }

  private static MultiStart exploreAlong(
      Mission mission, List<Spline> paths, Search search, Incumbent incumbent) {
    // The paths have passed the verifier, and the search's own limits are a little stricter.
    TimeGrid grid = TimeGrid.holdingPaths(Model.restated(mission));
    Model model = grid.model();
    Iterate flight = QuickSchedule.of(model.flying(paths), search.until(SearchTuning.SIMPLE_TIME));
    new SimplePlans(model, search, incumbent).offer(flight);
    MultiStart multiStart = new MultiStart(grid, search, incumbent);
    if (mission.hasLinks()
        || !model.mission().variables().isEmpty()
        || incumbent.best().isEmpty()) {
      multiStart.along(flight);
      multiStart.improveIncumbent();
    }
    return multiStart;
  }

  /** Offers given decisions as they are, or else on the mission's grid, and returns them there. */
  private static Iterate admit(
      Decisions decisions, Model model, Search search, Incumbent incumbent) {
    Iterate adopted = Resampling.onto(model, Restatement.restated(incumbent.mission(), decisions));
    boolean scheduled = !decisions.transmissions().isEmpty() || !model.mission().hasLinks();
    if (scheduled
        && incumbent.offer(
            adopted,
            decisions,
            Incumbent.unsearched(adopted, Entries.GIVEN),
            Descent.End.ROUND_LIMIT)) {
      return adopted;
    }
    Iterate plan =
        scheduled
            ? QuickSchedule.rounded(adopted, search.until(1))
            : QuickSchedule.of(adopted, search.until(1));
    plan =
        decisions.variables().stream().allMatch(values -> values.length == 0)
            ? Starts.withVariables(plan)
            : plan;
    incumbent.offer(plan, Incumbent.unsearched(plan, Entries.GIVEN), Descent.End.ROUND_LIMIT);
    return plan;
  }

  @Override
  public Map<String, ConicProgram> firstSubproblems(Mission mission, Search search) {
    TimeGrid grid = TimeGrid.of(new Model(Model.restated(mission)));
    Iterate start = firstStart(grid.model(), search);
    Map<String, ConicProgram> programs = new LinkedHashMap<>();
    if (mission.hasLinks()) {
      start = start.undefined().isPresent() ? QuickSchedule.of(start, () -> false) : start;
      Supplier<ScheduleBlock> schedule =
          () -> new ScheduleBlock(search.lp().newSolver(), () -> false);
      programs.put("schedule", schedule.get().firstProgram(start));
      try {
        start = schedule.get().improve(start);
      } catch (BlockException cause) {
        throw new SolverException(String.valueOf(cause.getMessage()));
      }
    }
    start
        .undefined()
        .ifPresent(
            fault -> {
              throw new DiagnosticException(fault);
            });
    Elasticity elasticity =
        grid.lowerings().feasibility(start).holds() ? Elasticity.RIGID : Elasticity.YIELDING;
    programs.put(
        "trajectory",
        new TrajectoryProgram(
                start, grid.lowerings(), ActiveSet.ofTightest(grid.lowerings(), start), elasticity)
            .program());
    return programs;
  }

  static Iterate firstStart(Model model, Search search) {
    return new Starts(model)
        .draw(0, new SplittableRandom(search.settings().seed()), () -> false)
        .iterate();
  }
}
