package org.uavc.internal.joint;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.descent.StepController;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.schedule.ScheduleBlock;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Workers;
import org.uavc.internal.verify.Verdict;
import org.uavc.internal.verify.Verifier;
import org.uavc.plan.Margin;

/**
 * Finds the limits that clash, where there is no plan. An attempt breaks whatever is cheapest,
 * which says little of the cause. So each line in turn is the only one to give way, and it takes
 * part in the clash if all the others can then be kept.
 *
 * @param grid where the steps are taken; the verifier measures their outcome on the fine one
 */
record Clash(TimeGrid grid, TimeGrid fine, Search search) {
  private static final int MOST_LINES = 10;
  private static final int MOST_STEPS = 20;

  /** The other lines count as kept under this violation for each slot. */
  private static final double KEPT = 1e-4;

  /** An aircraft that would have to be more than twice as able is not the cause. */
  private static final double UNREASONABLE = 0.5;

  /**
   * The least that some lines must give for the others to hold.
   *
   * @param share the largest of their misses, as a part of the larger side
   * @param resisting the lines that kept it from being less
   */
  record Concession(List<Diagnostic> faults, double share, Set<Span> resisting) {}

  /** Returns a concession for each line that could end the clash, the smallest first. */
  List<Concession> find(Iterate nearest, Set<Span> suspects) {
    Iterate start =
        nearest.mission().slots() == grid.slots()
            ? nearest.under(grid.model())
            : grid.adopt(nearest);
    Set<Span> envelope =
        fine.mission().constraints().stream()
            .filter(Constraint::isOnAircraft)
            .map(Constraint::span)
            .collect(Collectors.toSet());
    List<Span> lines = grid.lowerings().lines();
    List<Span> tried =
        lines.stream()
            .sorted(Comparator.comparing(line -> !suspects.contains(line)))
            .limit(MOST_LINES)
            .toList();
    List<Concession> found =
        Workers.map(search.settings().threads(), tried, line -> concede(Set.of(line), start))
            .stream()
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(Concession::share))
            .toList();
    List<Concession> reasonable =
        found.stream()
            .filter(
                it -> it.share() <= UNREASONABLE || !envelope.contains(it.faults().get(0).span()))
            .toList();
    if (!reasonable.isEmpty()) {
      return reasonable;
    }
    // Several lines must give at once. What the aircraft can do is kept, if it can be.
    Set<Span> demands =
        lines.stream().filter(line -> !envelope.contains(line)).collect(Collectors.toSet());
    return concede(demands, start).map(List::of).orElse(found);
  }

  private Optional<Concession> concede(Set<Span> lines, Iterate start) {
    BooleanSupplier over = search.until(1);
    Lowerings limits = grid.lowerings().yielding(lines);
    Lowerings others = grid.lowerings().without(lines);
    StepController repair =
        new StepController(limits, search.convex().newSolver(), over, step -> {});
    Block<Iterate> schedule = scheduleWithout(lines, over);
    Iterate at = start;
    Iterate best = null;
    double least = Double.POSITIVE_INFINITY;
    try {
      for (int step = 0;
          step < MOST_STEPS && repair.outlook(0) == Block.Outlook.PROMISING && !over.getAsBoolean();
          step++) {
        at = schedule.improve(repair.improve(at));
        double violation = grid.lowerings().feasibility(at).violation();
        if (violation < least && others.feasibility(at).violation() < KEPT * grid.slots()) {
          best = at;
          least = violation;
        }
      }
    } catch (BlockException cause) {
      // The best attempt so far still tells something.
    }
    return best == null ? Optional.empty() : measured(best, lines, repair.resisting());
  }

  /**
   * The schedule has priorities of its own among the limits, so it must not see those that give.
   */
  private Block<Iterate> scheduleWithout(Set<Span> lines, BooleanSupplier over) {
    Mission mission = grid.mission();
    Model rest =
        Model.asDeclared(
            mission.with(
                mission.constraints().stream().filter(it -> !lines.contains(it.span())).toList()),
            grid.model().holdsPaths());
    if (!rest.radio().deliveries().areLimited()) {
      return same -> same;
    }
    ScheduleBlock block = new ScheduleBlock(search.lp().newSolver(), over);
    Lowerings others = grid.lowerings().without(lines);
    return at ->
        others.feasibility(at).holds() ? at : at.with(block.improve(at.under(rest)).schedule());
  }

  private Optional<Concession> measured(Iterate attempt, Set<Span> lines, Set<Span> resisting) {
    Verdict verdict =
        Verifier.check(fine.mission(), fine.planFrom(attempt, search.until(1)).decisions());
    List<Diagnostic> faults =
        verdict.faults().stream().filter(fault -> lines.contains(fault.span())).toList();
    double share =
        verdict.margins().stream()
            .filter(margin -> lines.contains(margin.source()) && !margin.holds())
            .mapToDouble(
                margin ->
                    -margin.slack() / Math.max(Math.abs(margin.limit()), Math.abs(margin.worst())))
            .max()
            .orElse(0);
    Set<Span> binding =
        verdict.margins().stream()
            .filter(Margin::binds)
            .map(Margin::source)
            .filter(resisting::contains)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(new Concession(faults, share, binding));
  }
}
