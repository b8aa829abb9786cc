package org.uavc.internal.descent;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.schedule.ScheduleBlock;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.verify.Verifier;

/**
 * A short descent on a problem that stands in for the mission. Its values are not the mission's, so
 * none is logged.
 */
public final class StandIn {
  private StandIn() {}

  /** Returns where it ends: at an iterate that keeps the limits, if one is near. */
  public static Iterate descend(Iterate start, boolean rescheduling, Search search) {
    BooleanSupplier stop = search.until(1);
    StepController steps =
        new StepController(
            new Lowerings(start.model()), search.convex().newSolver(), stop, step -> {});
    Block<Iterate> schedule =
        rescheduling ? new ScheduleBlock(search.lp().newSolver(), stop) : same -> same;
    Iterate reached =
        run(
            schedule,
            steps,
            start,
            new Descent.Rule(search.settings().tolerance(), SearchTuning.POLISH_ROUNDS, stop));
    try {
      return steps.isViable(reached)
          ? steps.restore(reached, SearchTuning.RESTORING_STEPS)
          : reached;
    } catch (BlockException cause) {
      return reached;
    }
  }

  /** Returns where a few rounds lead, whether or not that keeps the limits. */
  public static Iterate climb(Iterate start, Search search) {
    BooleanSupplier stop = search.until(1);
    return run(
        new ScheduleBlock(search.lp().newSolver(), stop),
        new StepController(
            new Lowerings(start.model()), search.convex().newSolver(), stop, step -> {}),
        start,
        new Descent.Rule(SearchTuning.LOOSE_TOLERANCE, SearchTuning.MOVE_ROUNDS, stop));
  }

  /** Returns a model that holds the paths, without the limits that they alone decide. */
  public static Model holdingPaths(Mission mission) {
    List<Constraint> open =
        mission.constraints().stream().filter(limit -> !Verifier.isDecidedByPaths(limit)).toList();
    return new Model(mission.with(open)).holdingPaths();
  }

  /** Returns a start with its variables and schedule fitted to another model of the same paths. */
  public static Iterate fit(
      Iterate start, Model held, Lowerings limits, Search search, BooleanSupplier stop) {
    return run(
            new ScheduleBlock(search.lp().newSolver(), stop),
            new StepController(limits, search.convex().newSolver(), stop, step -> {}),
            start.under(held),
            new Descent.Rule(search.settings().tolerance(), SearchTuning.FITTING_ROUNDS, stop))
        .under(start.model());
  }

  /**
   * Returns a start after a step in each factor alone. A product is linear in each of its factors,
   * so those steps are cheap, and go all the way where a joint one would creep.
   */
  public static Iterate stepInTurn(
      Iterate start, Model held, Lowerings limits, Search search, BooleanSupplier stop) {
    Set<String> factors = Factors.of(held);
    Iterate at = start;
    for (String declaration : factors) {
      at =
          run(
              same -> same,
              new StepController(limits, search.convex().newSolver(), stop, step -> {}),
              at.under(held.holding(Sets.difference(factors, Set.of(declaration)))),
              new Descent.Rule(0, 1, stop));
    }
    return at.under(start.model());
  }

  private static Iterate run(
      Block<Iterate> schedule, StepController steps, Iterate start, Descent.Rule rule) {
    Descent.Observer<Iterate> silent =
        new Descent.Observer<>() {
          @Override
          public void round(Iterate state, double gain) {}

          @Override
          public void failure(BlockException cause) {}
        };
    return new Descent<>(
            List.of(schedule, steps), steps.acceptance()::gain, Lookaheads::beyond, silent)
        .from(start, rule)
        .state();
  }
}
