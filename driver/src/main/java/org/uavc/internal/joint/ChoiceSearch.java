package org.uavc.internal.joint;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.choice.ChoiceSpace;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.search.Workers;

/**
 * Takes relaxed iterates to a plan whose choices are discrete. {@link Walker}s race in epochs of
 * equal work, and few choices are also gone through by {@link Branching}. Every gain is verified at
 * once, so a search that is cut short has it.
 */
final class ChoiceSearch {
  /** A start, and where its relaxed descent has come to on the mission's own grid. */
  record Seed(Lineage lineage, Iterate at) {}

  private final ChoiceSpace space;
  private final Search search;
  private final Incumbent incumbent;
  private List<Walker> walkers;
  private double work;

  /** The seeds are of different starts, the most promising first. */
  ChoiceSearch(Model relaxed, List<Seed> seeds, Search search, Incumbent incumbent) {
    space = new ChoiceSpace(relaxed);
    this.search = search;
    this.incumbent = incumbent;
    walkers =
        seeds.stream()
            .limit(
                TimeGrid.isLarge(relaxed.mission()) ? SearchTuning.FINALISTS : SearchTuning.WALKERS)
            .map(seed -> new Walker(seed.lineage, seed.at, space, search, this::offer))
            .toList();
  }

  /**
   * Returns the best trial, which holds unless none did.
   *
   * @param relaxed the best relaxed iterate, whose merit counts as a bound only if it keeps the
   *     limits
   */
  Optional<Candidate> run(Iterate relaxed, boolean viable) {
    BooleanSupplier stop = search.until(1);
    double bound =
        viable && relaxed.mission().all(Constraint.AtEvents.class).isEmpty()
            ? relaxed.merit()
            : Double.NaN;
    epoch(0);
    double patience =
        Math.min(
            SearchTuning.FRUITLESS_CHOICE_WORK, SearchTuning.FRUITLESS_WORK_PER_BIT * space.bits());
    if (Branching.applies(space) && branch(relaxed)) {
      patience = space.decidesAll() ? 0 : patience / 2;
    }
    double gained = work;
    double agreedOn = Double.NaN;
    while (work < SearchTuning.CHOICE_WORK
        && work - gained < (isNear(agreedOn) ? patience / SearchTuning.CONSENSUS : patience)
        && !stop.getAsBoolean()
        && !isNear(bound)) {
      double before = walkers.get(0).merit();
      epoch(Math.min(patience, SearchTuning.EPOCH_WORK));
      gained =
          walkers.get(0).merit() - before
                  > SearchTuning.SAME_OPTIMUM * Math.abs(walkers.get(0).merit())
              ? work
              : gained;
      agreedOn =
          walkers.size() > SearchTuning.CONSENSUS
                  && isNear(walkers.get(SearchTuning.CONSENSUS).merit())
              ? walkers.get(0).merit()
              : agreedOn;
      walkers =
          walkers.subList(
              0,
              Math.min(walkers.size(), Math.max(SearchTuning.FINALISTS, walkers.size() * 3 / 4)));
    }
    Optional<Candidate> best = walkers.get(0).best();
    best.filter(Candidate::holds).ifPresent(this::finish);
    return best;
  }

  private void epoch(double shared) {
    work -= walkers.stream().mapToLong(Walker::work).sum();
    Workers.forEach(
        search.settings().threads(), walkers, walker -> walker.walk(shared / walkers.size()));
    work += walkers.stream().mapToLong(Walker::work).sum();
    walkers = walkers.stream().sorted(Walker.BEST_FIRST).toList();
  }

  private boolean branch(Iterate relaxed) {
    Walker leader = walkers.get(0);
    Branching tree =
        new Branching(
            space,
            search,
            leader.lineage(),
            leader.best().filter(Candidate::holds).orElse(null),
            this::offer);
    boolean complete = tree.run(relaxed, leader.trialWork());
    tree.best().ifPresent(leader::adopt);
    return complete;
  }

  private boolean isNear(double merit) {
    return Math.abs(walkers.get(0).merit() - merit)
        < SearchTuning.TIGHT_RELAXATION * Math.abs(merit);
  }

  /**
   * Returns whether a trial gives a plan. One with a built-in schedule is rounded to whole slots
   * first.
   */
  private boolean offer(Candidate trial) {
    return trial.grid().needsRounding()
        ? finish(trial)
        : incumbent.offer(trial.at(), trial.lineage(), Descent.End.ROUND_LIMIT);
  }

  private boolean finish(Candidate trial) {
    Candidate last =
        Candidate.trying(
            trial.lineage().apart(),
            trial.at(),
            search,
            new SplittableRandom(search.settings().seed()));
    new Polish(last, search).run();
    boolean holds = incumbent.offer(last.at(), last.lineage(), last.end());
    incumbent.best().ifPresent(plan -> incumbent.vouchFor(plan, last.end()));
    return holds;
  }
}
