package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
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
import org.uavc.internal.schedule.QuickSchedule;
import org.uavc.internal.schedule.ScheduleBlock;
import org.uavc.internal.search.GivenStarts;
import org.uavc.internal.search.Method;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Watchdog;
import org.uavc.internal.start.Starts;
import org.uavc.internal.verify.Verifier;
import org.uavc.ir.ConicProgram;

/**
 * The default method, which accepts every mission. It verifies the simple plans and any that it is
 * given, and then looks for better ones in a {@link MultiStart}.
 */
public final class JointMethod implements Method {
  @Override
  public Found plan(Mission mission, Search search) {
    Model model = new Model(mission);
    Incumbent incumbent = new Incumbent(mission, search.clock());
    GivenStarts given = search.given();
    List<Iterate> rivals = new ArrayList<>();
    Decisions own = given.own();
    Iterate first = own == null ? null : admit(own, model, incumbent);
    boolean refining =
        incumbent.best().isPresent() && own != null && !own.transmissions().isEmpty();
    given.rivals().forEach(rival -> rivals.add(admit(rival, model, incumbent)));
    SimplePlans simple = new SimplePlans(model, search, incumbent);
    // A search that may be cut short needs them first. After a search, most lose unverified.
    if (search.settings().timeLimit() != null || TimeGrid.isLarge(mission)) {
      simple.offerOnce();
    }

    return supervise(
        model,
        search,
        incumbent,
        multiStart -> {
          Integer count = search.settings().starts();
          boolean found = first != null && multiStart.from(first, !refining);
          if (!found || (count != null && count > 1)) {
            multiStart.fromOwnStarts(
                rivals,
                found && count != null ? Integer.valueOf(count - 1) : count,
                simple::offerOnce);
          }
          simple.offerOnce();
          multiStart.improveIncumbent();
          multiStart.evenOutPace();
        });
  }

  /**
   * Plans all but the paths, which stay as they are.
   *
   * @param mission without the lines that the paths break
   */
  public static Found planAlong(Mission mission, List<Spline> paths, Search search) {
    // The paths have passed the verifier, and the search's own limits are a little stricter.
    Model model =
        new Model(
                mission.with(
                    mission.constraints().stream()
                        .filter(limit -> !Verifier.isDecidedByPaths(limit))
                        .toList()))
            .holdingPaths();
    Incumbent incumbent = new Incumbent(mission, search.clock());
    Iterate start = Starts.withVariables(QuickSchedule.of(model.flying(paths), () -> false));
    incumbent.offer(start, Incumbent.UNSEARCHED, Descent.End.CONVERGED);
    boolean open = mission.hasLinks() || !mission.variables().isEmpty();
    return supervise(
        model,
        search,
        incumbent,
        multiStart -> {
          if (open || incumbent.best().isEmpty()) {
            multiStart.from(start, false);
          }
        });
  }

  /** Offers given decisions as they are, or else on the mission's grid, and returns them there. */
  private static Iterate admit(Decisions decisions, Model model, Incumbent incumbent) {
    Iterate adopted = Resampling.onto(model, decisions);
    boolean scheduled = !decisions.transmissions().isEmpty() || !model.mission().hasLinks();
    if (scheduled
        && incumbent.offer(adopted, decisions, Incumbent.UNSEARCHED, Descent.End.CONVERGED)) {
      return adopted;
    }
    Iterate plan =
        scheduled
            ? QuickSchedule.rounded(adopted, () -> false)
            : QuickSchedule.of(adopted, () -> false);
    plan =
        decisions.variables().stream().allMatch(values -> values.length == 0)
            ? Starts.withVariables(plan)
            : plan;
    incumbent.offer(plan, Incumbent.UNSEARCHED, Descent.End.CONVERGED);
    return plan;
  }

  /** Runs a search under the clock, and returns the best plan that there is when it ends. */
  private static Found supervise(
      Model model, Search search, Incumbent incumbent, Consumer<MultiStart> work) {
    boolean ended =
        Watchdog.run(
            search,
            () ->
                incumbent.bestWithCheckpoints().isPresent()
                    ? SearchTuning.GRACE_SECONDS
                    : SearchTuning.GRACE_SECONDS_WITHOUT_PLAN,
            () -> {
              TimeGrid grid = TimeGrid.of(model);
              MultiStart multiStart =
                  new MultiStart(grid, search, incumbent, new Checkpoints(grid, search, incumbent));
              work.accept(multiStart);
              if (incumbent.bestWithCheckpoints().isEmpty()) {
                search.lp().requireSomeSuccess();
                search.convex().requireSomeSuccess();
                throw multiStart.failure();
              }
            });
    Optional<Incumbent.VerifiedPlan> firm =
        ended && !search.clock().wasCutShort() ? incumbent.best() : Optional.empty();
    Incumbent.VerifiedPlan best =
        firm.or(incumbent::bestWithCheckpoints)
            .orElseThrow(() -> NoPlanReport.outOfTime(search, List.of()));
    if (best.start() == Incumbent.UNSEARCHED && search.clock().wasCutShort()) {
      search.note("the search ended before it had improved on a simple plan or a given start");
    }
    return new Found(
        best.decisions(), search.status(best.end()), null, search.starts(), best.start());
  }

  @Override
  public Map<String, ConicProgram> firstSubproblems(Mission mission, Search search) {
    TimeGrid grid = TimeGrid.of(new Model(mission));
    Iterate start =
        new Starts(grid.model())
            .draw(0, new SplittableRandom(search.settings().seed()), () -> false);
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
}
