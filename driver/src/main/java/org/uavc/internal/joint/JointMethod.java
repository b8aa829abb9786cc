package org.uavc.internal.joint;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.uavc.api.SolverException;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.lowering.TrajectoryProgram;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.schedule.ScheduleBlock;
import org.uavc.internal.search.Method;
import org.uavc.internal.search.Search;
import org.uavc.internal.start.Starts;
import org.uavc.ir.ConicProgram;

/**
 * The default method: a {@link MultiStart} of starts, each through the schedule LP and the joint
 * SOCP.
 */
public final class JointMethod implements Method {
  @Override
  public Found plan(Mission mission, Search search) {
    return new MultiStart(TimeGrid.of(mission), search).run();
  }

  @Override
  public Map<String, ConicProgram> firstSubproblems(Mission mission, Search search) {
    TimeGrid grid = TimeGrid.of(mission);
    Iterate start =
        new Starts(grid.model())
            .draw(0, new SplittableRandom(search.settings().seed()), () -> false);
    Supplier<ScheduleBlock> schedule =
        () -> new ScheduleBlock(search.lp().newSolver(), () -> false);
    Iterate scheduled;
    try {
      scheduled = schedule.get().improve(start);
    } catch (BlockException cause) {
      throw new SolverException(String.valueOf(cause.getMessage()));
    }
    Elasticity elasticity =
        grid.lowerings().feasibility(scheduled).holds() ? Elasticity.RIGID : Elasticity.YIELDING;
    return ImmutableMap.of(
        "schedule", schedule.get().firstProgram(start),
        "trajectory",
            new TrajectoryProgram(
                    scheduled,
                    grid.lowerings(),
                    ActiveSet.ofTightest(grid.lowerings(), scheduled),
                    elasticity)
                .program());
  }
}
