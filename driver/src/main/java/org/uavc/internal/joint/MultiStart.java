package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.descent.StandIn;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.lowering.Treatments;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.schedule.QuickSchedule;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.search.Workers;
import org.uavc.internal.start.FirstValues;
import org.uavc.internal.start.Starts;
import org.uavc.internal.start.VariableSearch;

/**
 * The search for one mission: fields of starts, a {@link Race} within each on a coarse grid, and
 * the {@link Refinement} of its finalists. Plans go to the incumbent. For one thread.
 *
 * <p>More starts never give a worse plan. What a field does depends only on those before it, and
 * where the user sets the number, the finalists of every smaller number are finished too.
 */
final class MultiStart {
  static final String GIVEN = "given";

  private final List<TimeGrid> ladder;
  private final TimeGrid fine;
  private final Search search;
  private final Incumbent incumbent;
  private final StepLog log;
  private final SplittableRandom random;
  private final BooleanSupplier over;
  private final List<Candidate> failed = new ArrayList<>();
  private final Optional<Incumbent.VerifiedPlan> beforehand;
  private final Map<TimeGrid, Double> leads = new HashMap<>();
  private final boolean predictable;
  private int drawn;
  private int twins;

  /** Makes the grids: none but the fine one where the paths are held. */
  MultiStart(TimeGrid fine, Search search, Incumbent incumbent) {
    this.fine = fine;
    this.search = search;
    this.incumbent = incumbent;
    log = new Checkpoints(fine, search, incumbent);
    random = new SplittableRandom(search.settings().seed());
    over = search.until(1);
    beforehand = incumbent.best();
    predictable = Treatments.areSafe(fine.model()) && !VariableSearch.applies(fine.model());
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
    boolean found = false;
    boolean doubtful = true;
    long work = 0;
    for (int field = 0;
        !over.getAsBoolean()
            && (count == null ? deservesField(field, found, doubtful, work) : drawn < count);
        field++) {
      // A coarse grid may hide the only way, and cannot rank the ways to divide a few whole slots.
      TimeGrid grid =
          ladder.get(
              field > 0 && (!found || dividesFewSlots()) ? Math.min(1, ladder.size() - 1) : 0);
      int size =
          Math.min(
              SearchTuning.starts(grid.mission()),
              count == null ? Integer.MAX_VALUE : count - drawn);
      List<Starts.Drawn> starts = new ArrayList<>();
      more.stream()
          .limit(field == 0 ? more.size() : 0)
          .forEach(it -> starts.add(new Starts.Drawn(grid.adopt(it), List.of(GIVEN))));
      Starts source = new Starts(grid.model());
      TimeGrid held = grid.holdingPaths();
      starts.addAll(
          draw(size, (index, seed, hurry) -> fitted(source.draw(index, seed, hurry), held)));
      List<Candidate> entered = enter(grid, starts);
      Race race = new Race(search, fine.slots(), predictable);
      List<Candidate> finalists =
          race.finalists(
              count == null
                  ? List.of(entered)
                  : IntStream.rangeClosed(1, entered.size())
                      .mapToObj(end -> entered.subList(0, end))
                      .toList());
      Candidate first = finalists.get(0);
      double lead =
          (first.worth() - leads.getOrDefault(grid, Double.NEGATIVE_INFINITY))
              / GoalLowering.size(first.at());
      doubtful =
          lead > SearchTuning.CONFIRMING_GAP
              ? !race.confirms(entered, first)
              : doubtful && lead < -SearchTuning.CONFIRMING_GAP;
      if (!finalists.get(0).isViable() && search.settings().timeLimit() != null) {
        fallback.run();
      }
      found |= finish(contenders(grid, finalists, found));
      work += entered.stream().mapToLong(it -> it.lineage().work()).sum();
      if (!found) {
        search.requireWorkingBackends();
        fallback.run();
      }
    }
    if (count != null && twins > 0) {
      search.note(twins + " of the starts would have been the same as others, and were left out");
    }
  }

  /**
   * Searches from one iterate of the mission's own grid, and returns whether that gave a plan.
   *
   * @param rough whether it is far from an optimum, and so should begin on the coarsest grid
   */
  boolean from(Iterate start, boolean rough) {
    TimeGrid grid = rough ? ladder.get(0) : fine;
    Starts.Drawn given =
        new Starts.Drawn(grid.equals(fine) ? start : grid.adopt(start), List.of(GIVEN));
    return finish(race(enter(grid, List.of(given))));
  }

  /** Searches along held paths, from a few first values of the variables. */
  void along(Iterate flight) {
    int count = flight.variables().isEmpty() ? 1 : FirstValues.values().length;
    finish(
        race(
            enter(
                fine,
                draw(count, (index, seed, hurry) -> Starts.along(flight, index, seed, hurry)))));
  }

  /**
   * Descends from a simple or a given plan that no descent has beaten. Under a set number of starts
   * it always does, or else one more start could prevent it.
   */
  void improveIncumbent() {
    Optional<Incumbent.VerifiedPlan> unbeaten =
        search.settings().starts() == null ? incumbent.best() : beforehand;
    Incumbent.VerifiedPlan plan =
        unbeaten.filter(it -> it.start() == Incumbent.UNSEARCHED).orElse(null);
    if (plan == null || over.getAsBoolean()) {
      return;
    }
    TimeGrid grid = fine.isLarge() ? ladder.get(0) : fine;
    Iterate start = plan.iterate().under(fine.model());
    SplittableRandom own = new SplittableRandom(search.settings().seed());
    Candidate free =
        new Candidate(
            plan.lineage(),
            grid,
            grid.equals(fine) ? start : grid.adopt(start),
            search,
            log,
            own.split());
    finish(race(List.of(free)));
    Candidate last = free;
    if (fine.needsRounding()
        && (search.settings().starts() != null || incumbent.best().equals(unbeaten))) {
      // Rounding may lose what shared slots gained. Then the plan's own whole slots are the way on.
      Candidate whole = new Candidate(plan.lineage(), fine, start, search, log, own);
      whole.beginPolish(over);
      whole.descendUnderItsSchedule(SearchTuning.FINAL_ROUNDS, search.settings().tolerance());
      whole.restore();
      incumbent.offer(whole.at(), whole.lineage(), whole.end());
      last = whole;
    }
    incumbent.vouchFor(plan, last.end());
  }

  /** Returns the exception that says why there is no plan. */
  RuntimeException failure() {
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
    Decisions attempt = nearest.at().decisions();
    List<Clash.Concession> clash =
        cutShort
            ? List.of()
            : new Clash(
                    (fine.isSmall() ? fine : ladder.get(0)).asDeclared(), fine.asDeclared(), search)
                .find(nearest.at(), nearest.resisting());
    return clash.isEmpty()
        ? NoPlanReport.explain(
            fine.mission(), search, search.starts(), attempt, nearest.resisting())
        : NoPlanReport.clash(fine.mission(), search.starts(), attempt, clash);
  }

  private Starts.Drawn fitted(Starts.Drawn start, TimeGrid held) {
    int rounds = Integer.getInteger("hr", 3);
    if (rounds == 0 || !VariableSearch.applies(held.model())) {
      return start;
    }
    Iterate at = start.iterate();
    return new Starts.Drawn(
        StandIn.descend(at.under(held.model()), held.lowerings(), true, rounds, false, search)
            .under(at.model()),
        start.names());
  }

  /** Counts work and not seconds, so that the outcome does not depend on the machine. */
  private boolean deservesField(int field, boolean found, boolean doubtful, long spent) {
    if (field < (dividesFewSlots() || !found ? 2 : 1)
        || (found
            && doubtful
            && field < SearchTuning.DOUBTFUL_FIELDS
            && spent < SearchTuning.DOUBTFUL_WORK)) {
      return true;
    }
    long work = search.convex().totals().iterations() * fine.mission().fleetSlots();
    return incumbent.best().isEmpty()
        && field < SearchTuning.FIELDS
        && work < SearchTuning.MOST_FRUITLESS_WORK;
  }

  /** Where whole slots must meet floors, each way to divide them is an optimum of its own. */
  private boolean dividesFewSlots() {
    return fine.needsRounding() && fine.isSmall() && fine.model().radio().deliveries().areLimited();
  }

  /** Returns the next starts. The first is drawn however little time there is. */
  private List<Starts.Drawn> draw(int count, Starts.Source source) {
    BooleanSupplier hurry = search.until(SearchTuning.DRAWING_TIME);
    BooleanSupplier late = search.until(2 * SearchTuning.DRAWING_TIME);
    List<SplittableRandom> seeds = Stream.generate(random::split).limit(count).toList();
    int first = drawn;
    drawn += count;
    return Workers.map(
            search.settings().threads(),
            IntStream.range(0, count).boxed().toList(),
            i ->
                i > 0 && late.getAsBoolean()
                    ? Stream.<Starts.Drawn>empty()
                    : Stream.of(source.draw(first + i, seeds.get(i), hurry)))
        .stream()
        .flatMap(Function.identity())
        .toList();
  }

  /** Returns a candidate for each start that is no twin of an earlier one. */
  private List<Candidate> enter(TimeGrid grid, List<Starts.Drawn> starts) {
    List<Candidate> field = new ArrayList<>();
    for (Starts.Drawn drawnStart : starts) {
      Iterate start = drawnStart.iterate();
      if (field.stream().anyMatch(other -> Race.areTwins(other.at(), start))) {
        twins++;
        continue;
      }
      // A formula such as ln(rate) has no value until everybody is served.
      Iterate defined = start.undefined().isPresent() ? QuickSchedule.of(start, over) : start;
      Lineage lineage = new Lineage(search.nextStart(), defined, drawnStart.names());
      lineage.begin(grid.equals(fine) ? "relaxed" : "coarse");
      lineage.names().forEach(name -> search.trace().tried(lineage.number(), name));
      SplittableRandom own = new SplittableRandom(31 * search.settings().seed() + lineage.number());
      field.add(new Candidate(lineage, grid, defined, search, log, own));
    }
    return field;
  }

  private List<Candidate> race(List<Candidate> field) {
    return new Race(search, fine.slots(), predictable).finalists(List.of(field));
  }

  /** Leaves out those that trail the best of the earlier fields hopelessly. */
  private List<Candidate> contenders(TimeGrid grid, List<Candidate> finalists, boolean found) {
    double best = leads.getOrDefault(grid, Double.NEGATIVE_INFINITY);
    finalists.stream()
        .filter(Candidate::isViable)
        .forEach(it -> leads.merge(grid, it.worth(), Math::max));
    return finalists.stream()
        .filter(
            it ->
                !found
                    || (it.isViable()
                        && it.worth() > best - SearchTuning.HOPELESS_GAP * Math.abs(best)))
        .toList();
  }

  private boolean finish(List<Candidate> finalists) {
    List<Refinement.Finish> results =
        Workers.map(
            search.settings().threads(), finalists, new Refinement(ladder, search, incumbent)::run);
    results.stream()
        .filter(result -> !result.verified())
        .forEach(result -> failed.add(result.candidate()));
    return results.stream().anyMatch(Refinement.Finish::verified);
  }
}
