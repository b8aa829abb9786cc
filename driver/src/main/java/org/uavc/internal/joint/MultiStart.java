package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.api.NoPlanException;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.choice.Chooser;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.lowering.Treatments;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.presolve.Recurrence;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.search.Workers;
import org.uavc.internal.start.VariableSearch;

/**
 * The search for one mission: fields of starts, a {@link Race} within each on a coarse grid, and
 * the {@link Refinement} of its finalists. Plans go to the incumbent. For one thread.
 *
 * <p>More starts never give a worse plan. What a field does depends only on those before it, and
 * where the user sets the number, the finalists of every smaller number are finished too.
 */
final class MultiStart {

  private final List<TimeGrid> ladder;
  private final TimeGrid fine;
  private final Search search;
  private final Incumbent incumbent;
  private final Entries entries;
  private final BooleanSupplier over;
  private final List<Candidate> failed = new ArrayList<>();

  private final RelaxedStarts relaxation;

  private final Optional<Incumbent.VerifiedPlan> beforehand;

  /** The best worth that a finalist has had on each grid. */
  private final Map<TimeGrid, Double> leads = new HashMap<>();

  private final boolean predictable;
  private boolean found;

  /**
   * Whether only one start has come to the best optimum so far, so that there may be better ones.
   */
  private boolean doubtful = true;

  /**
   * Whether a coarse optimum has lost much on the mission's own slots, as one that steps over a gap
   * does.
   */
  private boolean misled;

  private long work;

  /** Makes the grids: none but the fine one where the paths are held. */
  MultiStart(TimeGrid fine, Search search, Incumbent incumbent) {
    this.fine = fine;
    this.search = search;
    this.incumbent = incumbent;
    entries = new Entries(fine, search, new Checkpoints(fine, search, incumbent));
    over = search.until(1);
    relaxation = new RelaxedStarts(fine, search, incumbent);
    beforehand = incumbent.best();
    // A recurrence ties all slots together, and a descent then gains slowly for many rounds.
    predictable =
        Treatments.areSafe(fine.model())
            && !fine.model().isRough()
            && !VariableSearch.applies(fine.model())
            && fine.model().presolved().recurrences().stream().noneMatch(Recurrence::recurs);
    ladder =
        fine.model().holdsPaths()
            ? List.of(fine)
            : Coarsening.ladder(fine.mission()).stream()
                .map(
                    slots ->
                        slots == fine.slots()
                            ? fine
                            : TimeGrid.of(new Model(Coarsening.to(slots, fine.mission()))))
                .toList();
  }

  /**
   * Searches from starts of its own and from some more, which lie on the mission's own grid.
   *
   * @param count how many to draw; null to draw by the mission's size, and again while none holds
   * @param fallback offers other plans, which make it needless to go on drawing
   */
  void fromOwnStarts(List<Iterate> more, @Nullable Integer count, Runnable fallback) {
    for (int field = 0;
        !over.getAsBoolean() && (count == null ? deservesField(field) : entries.drawn() < count);
        field++) {
      // A coarse grid may hide the only way, and cannot rank the ways to divide a few whole slots.
      boolean descentsFailed = field > 0 && (!found || misled);
      boolean finer = descentsFailed || (field > 0 && dividesFewSlots());
      TimeGrid grid = ladder.get(finer ? Math.min(1, ladder.size() - 1) : 0);
      int left = count == null ? Integer.MAX_VALUE : count - entries.drawn();
      List<Candidate> entered =
          entries.next(
              grid,
              field == 0 ? more : List.of(),
              Math.min(left, SearchTuning.starts(grid.mission(), grid.model().isRough())),
              descentsFailed);
      relaxation.entered(entered);
      Race race = new Race(search, fine, predictable);
      List<Candidate> finalists = contenders(race, entered, count != null);
      if (search.settings().timeLimit() != null
          && finalists.stream().noneMatch(Candidate::isViable)) {
        fallback.run();
      }
      found |= finish(race, finalists);
      work += entered.stream().mapToLong(it -> it.lineage().work()).sum();
      if (!found) {
        search.requireWorkingBackends();
        fallback.run();
      }
    }
    if (count != null && entries.twins() > 0) {
      search.note(
          "left out " + entries.twins() + " of the starts, to avoid running the same one twice");
    }
  }

  /**
   * Searches from one iterate of the mission's own grid, and returns whether that gave a plan.
   *
   * @param rough whether it is far from an optimum, and so should begin on the coarsest grid
   */
  boolean from(Iterate start, boolean rough) {
    return raceAndFinish(entries.given(rough ? ladder.get(0) : fine, start));
  }

  /** Searches along held paths. */
  void along(Iterate flight) {
    raceAndFinish(entries.along(flight));
  }

  /**
   * Descends from a simple or a given plan that no descent has beaten. Under a set number of starts
   * it always does, or else one more start could prevent it. Where choices are still relaxed, it
   * makes them.
   */
  void improveIncumbent() {
    if (fine.model().hasOpenChoices()) {
      relaxation.choose();
      return;
    }
    boolean always = search.settings().asksForSeveralStarts() && beforehand.isPresent();
    Incumbent.VerifiedPlan plan = (always ? beforehand : incumbent.best()).orElse(null);
    if (plan == null || plan.start() != Incumbent.UNSEARCHED || over.getAsBoolean()) {
      return;
    }
    Candidate last = entries.resuming(fine.isLarge() ? ladder.get(0) : fine, plan);
    raceAndFinish(List.of(last));
    if (fine.needsRounding() && (always || incumbent.best().equals(Optional.of(plan)))) {
      // Rounding may lose what shared slots gained. Then the plan's own whole slots are the way on.
      last = entries.resuming(fine, plan);
      last.beginPolish(over);
      last.descendUnderItsSchedule(SearchTuning.FINAL_ROUNDS, search.settings().tolerance());
      last.restore();
      incumbent.offer(last.at(), last.lineage(), last.end());
    }
    incumbent.vouchFor(plan, last.end());
  }

  /** Returns the exception that says why there is no plan. */
  RuntimeException failure() {
    Optional<NoPlanException> onlyRelaxed = relaxation.failure();
    if (onlyRelaxed.isPresent()) {
      return onlyRelaxed.get();
    }
    Candidate nearest =
        failed.stream()
            .min(
                Comparator.<Candidate, Boolean>comparing(it -> it.at().undefined().isPresent())
                    .thenComparingDouble(Candidate::violation))
            .orElse(null);
    if (nearest == null) {
      return NoPlanReport.outOfTime(search, List.of());
    }
    Optional<Diagnostic> undefined = nearest.at().undefined();
    boolean cutShort = search.clock().wasCutShort();
    if (undefined.isPresent() && !cutShort) {
      return NoPlanReport.undefined(undefined.get());
    }
    Decisions attempt = incumbent.stated(Chooser.discrete(nearest.at(), over));
    if (!cutShort) {
      NoPlanReport.requireFiniteStates(incumbent.mission(), attempt);
    }
    List<Clash.Concession> clash =
        cutShort
            ? List.of()
            : new Clash(
                    (fine.isSmall() ? fine : ladder.get(0)).asDeclared(), fine.asDeclared(), search)
                .find(nearest.at(), nearest.resisting());
    return clash.isEmpty()
        ? NoPlanReport.explain(
            incumbent.mission(), search, search.starts(), attempt, nearest.resisting())
        : NoPlanReport.clash(incumbent.mission(), search.starts(), attempt, clash);
  }

  /** Counts work and not seconds, so that the outcome does not depend on the machine. */
  private boolean deservesField(int field) {
    if (field < (dividesFewSlots() || !found ? 2 : 1)) {
      return true;
    }
    if (found) {
      return (doubtful || (misled && field == 1))
          && !fine.model().hasOpenChoices()
          && field < SearchTuning.DOUBTFUL_FIELDS
          && work + entries.work() < SearchTuning.DOUBTFUL_WORK;
    }
    long iterations = search.convex().totals().iterations();
    return incumbent.best().isEmpty()
        && field < SearchTuning.FIELDS
        && entries.work() < SearchTuning.FRUITLESS_LATTICE_WORK
        && iterations * fine.mission().fleetSlots() < SearchTuning.MOST_FRUITLESS_WORK;
  }

  /** Where whole slots must meet floors, each way to divide them is an optimum of its own. */
  private boolean dividesFewSlots() {
    return !fine.model().isRough()
        && fine.needsRounding()
        && fine.isSmall()
        && fine.model().radio().deliveries().areLimited();
  }

  /**
   * Races a field, and returns those of its finalists that do not trail the earlier fields
   * hopelessly.
   */
  private List<Candidate> contenders(Race race, List<Candidate> field, boolean everyNumber) {
    List<Candidate> finalists =
        race.finalists(
            IntStream.rangeClosed(everyNumber ? 1 : field.size(), field.size())
                .mapToObj(end -> field.subList(0, end))
                .toList());
    Candidate first = finalists.get(0);
    double best = leads.getOrDefault(first.grid(), Double.NEGATIVE_INFINITY);
    if (first.isViable()) {
      double lead = (first.worth() - best) / GoalLowering.size(first.at());
      doubtful =
          lead > SearchTuning.CONFIRMING_GAP
              ? !race.confirms(field, first)
              : doubtful && lead < -SearchTuning.CONFIRMING_GAP;
      leads.put(first.grid(), Math.max(best, first.worth()));
    }
    double hopeless = best - SearchTuning.HOPELESS_GAP * Math.abs(best);
    return finalists.stream()
        .filter(it -> !found || (it.isViable() && it.worth() > hopeless))
        .toList();
  }

  private boolean raceAndFinish(List<Candidate> field) {
    relaxation.entered(field);
    Race race = new Race(search, fine, predictable);
    return finish(race, race.finalists(List.of(field)));
  }

  private boolean finish(Race race, List<Candidate> finalists) {
    Refinement refinement = new Refinement(ladder, search, incumbent);
    List<Refinement.Finish> results =
        Workers.map(
            search.settings().threads(),
            finalists,
            it -> refinement.run(it, race.deservesMoves(it)));
    Candidate ended = results.isEmpty() ? null : results.get(0).candidate();
    misled |=
        ended != null
            && !fine.isLarge()
            && !ended.grid().equals(finalists.get(0).grid())
            && Race.lead(finalists.get(0), ended) > SearchTuning.MISLEADING_GAP;
    relaxation.finished(results.stream().map(Refinement.Finish::candidate).toList());
    results.stream()
        .filter(result -> !result.verified())
        .forEach(result -> failed.add(result.candidate()));
    return results.stream().anyMatch(Refinement.Finish::verified);
  }
}
