package org.uavc.internal.descent;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.schedule.ScheduleBlock;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;

/**
 * A short descent on a problem that stands in for the mission. Its values are not the mission's, so
 * none is logged.
 */
public final class StandIn {
  private StandIn() {}

  /** Returns where it ends: at an iterate that keeps the limits, if one is near. */
  public static Iterate descend(
      Iterate start, Lowerings limits, boolean rescheduling, Search search) {
    return descend(start, limits, rescheduling, SearchTuning.POLISH_ROUNDS, true, search);
  }

  public static Iterate descend(
      Iterate start,
      Lowerings limits,
      boolean rescheduling,
      int rounds,
      boolean restoring,
      Search search) {
    BooleanSupplier stop = search.until(1);
    StepController steps =
        new StepController(limits, search.convex().newSolver(), stop, step -> {});
    List<Block<Iterate>> blocks =
        rescheduling
            ? List.of(new ScheduleBlock(search.lp().newSolver(), stop), steps)
            : List.of(steps);
    Descent.Observer<Iterate> silent =
        new Descent.Observer<>() {
          @Override
          public void round(Iterate state, double gain) {}

          @Override
          public void failure(BlockException cause) {}
        };
    Iterate reached =
        new Descent<>(blocks, steps.acceptance()::gain, Lookaheads::beyond, silent)
            .from(start, new Descent.Rule(search.settings().tolerance(), rounds, stop))
            .state();
    try {
      return restoring && steps.isViable(reached)
          ? steps.restore(reached, SearchTuning.RESTORING_STEPS)
          : reached;
    } catch (BlockException cause) {
      return reached;
    }
  }
}
