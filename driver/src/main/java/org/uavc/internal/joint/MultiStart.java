package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Workers;
import org.uavc.internal.start.TightFlights;

/**
 * The search for one mission: a {@link Race} among starts on a coarse grid, the {@link Refinement}
 * of the best, and what to try next if they fail. Plans go to the incumbent. For one thread.
 */
final class MultiStart {
  private final List<TimeGrid> ladder;
  private final TimeGrid fine;
  private final Search search;
  private final Incumbent incumbent;
  private final Race race;
  private final BooleanSupplier over;
  private final List<Candidate> failed = new ArrayList<>();

  MultiStart(TimeGrid fine, Search search, Incumbent incumbent) {
    this(fine, search, incumbent, new Checkpoints(fine, search, incumbent));
  }

  MultiStart(TimeGrid fine, Search search, Incumbent incumbent, StepLog log) {
    this.fine = fine;
    this.search = search;
    this.incumbent = incumbent;
    race = new Race(search, log, fine.slots());
    over = search.until(1);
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
    boolean marginTried = !LeastMargin.accepts(fine.mission());
    for (int field = 0;
        field < (count == null ? SearchTuning.FIELDS : 1) && !over.getAsBoolean();
        field++) {
      // A coarse grid may hide the only way, so later fields run on a finer one.
      TimeGrid grid = ladder.get(Math.min(Math.min(field, 1), ladder.size() - 1));
      int size = Objects.requireNonNullElse(count, SearchTuning.starts(grid.mission()));
      List<Iterate> starts =
          new ArrayList<>(
              field == 0 ? more.stream().map(grid::adopt).toList() : redrawn(grid, size));
      starts.addAll(race.draw(grid, field == 0 || starts.isEmpty() ? size : size / 4));
      List<Candidate> ranked = race.run(race.enter(grid, phase(grid), starts));
      boolean promising = !ranked.isEmpty() && ranked.get(0).holds();
      if (!promising && search.settings().timeLimit() != null) {
        fallback.run();
      }
      boolean found =
          promising ? finishSome(ranked) : finish(ranked.subList(0, Math.min(1, ranked.size())));
      if (!marginTried && areFloorsHard(ranked, found)) {
        marginTried = true;
        found |= fromLeastMargin();
      }
      if (found && (field > 0 || !deservesSecondField())) {
        return;
      }
      search.requireWorkingBackends();
      fallback.run();
      if (field > 0 && (incumbent.best().isPresent() || isSpent())) {
        return;
      }
    }
  }

  /**
   * Searches from one iterate of the mission's own grid, and returns whether that gave a plan.
   *
   * @param rough whether it is far from an optimum, and so should begin on the coarsest grid
   */
  boolean from(Iterate start, boolean rough) {
    TimeGrid grid = rough ? ladder.get(0) : fine;
    return finish(
        race.run(
            race.enter(grid, phase(grid), List.of(grid.equals(fine) ? start : grid.adopt(start)))));
  }

  /** Descends from the incumbent if no descent has beaten it, since it is then the best start. */
  void improveIncumbent() {
    Incumbent.VerifiedPlan best = incumbent.best().orElse(null);
    if (best == null || best.start() != Incumbent.UNSEARCHED || over.getAsBoolean()) {
      return;
    }

    from(best.iterate(), fine.isLarge());
    keepSchedule(best);
  }

  /** Flies the incumbent's curve at an even pace and descends again. */
  void evenOutPace() {
    for (double part :
        EvenPace.accepts(fine.mission()) ? SearchTuning.PACINGS : List.<Double>of()) {
      incumbent
          .best()
          .filter(best -> !over.getAsBoolean())
          .ifPresent(best -> from(EvenPace.of(best.iterate(), part), false));
    }
  }

  /** Rounding may lose what shared slots gained. Then the plan's own whole slots are the way on. */
  private void keepSchedule(Incumbent.VerifiedPlan plan) {
    if (!fine.needsRounding() || !incumbent.best().equals(Optional.of(plan))) {
      return;
    }
    for (Candidate candidate : race.enter(fine, "polish", List.of(plan.iterate()))) {
      candidate.descendUnderItsSchedule(
          SearchTuning.FINAL_ROUNDS, search.settings().tolerance(), over);
      incumbent.offer(candidate.at(), candidate.number(), candidate.end());
    }
  }

  /** Returns the exception that says why there is no plan. */
  RuntimeException failure() {
    Candidate nearest =
        failed.stream()
            .min(
                Comparator.<Candidate, Boolean>comparing(it -> it.at().undefined().isPresent())
                    .thenComparing(Candidate.BEST_FIRST))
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
            : new Clash(fine.isSmall() ? fine : ladder.get(0), fine, search)
                .find(nearest.at(), nearest.resisting());
    return clash.isEmpty()
        ? NoPlanReport.explain(
            fine.mission(), search, search.starts(), attempt, nearest.resisting())
        : NoPlanReport.clash(fine.mission(), search.starts(), attempt, clash);
  }

  /**
   * Returns whether floors, and not limits on flight, have stopped the search or most of its
   * starts. A start that meets them by luck is seldom the one with the most room to gain.
   */
  private static boolean areFloorsHard(List<Candidate> field, boolean found) {
    if (found) {
      return 2 * field.stream().filter(it -> LeastMargin.isUnderOne(it.at())).count()
          > field.size();
    }
    return field.stream().anyMatch(it -> !new TightFlights(it.at()).applies());
  }

  /**
   * Where whole slots must meet floors, each way to divide them among the stations is an optimum of
   * its own, and a coarse grid cannot rank those. A small mission can afford to race on its own.
   */
  private boolean deservesSecondField() {
    return fine.needsRounding() && LeastMargin.accepts(fine.mission()) && fine.isSmall();
  }

  private List<Iterate> redrawn(TimeGrid grid, int count) {
    return failed.stream()
        .min(Candidate.BEST_FIRST)
        .map(
            nearest ->
                race.redraw(
                    nearest.slots() == grid.slots() ? nearest.at() : grid.adopt(nearest.at()),
                    count))
        .orElse(List.of());
  }

  /** Counts work and not seconds, so that the outcome does not depend on the machine. */
  private boolean isSpent() {
    return search.convex().totals().iterations() * fine.mission().fleetSlots()
        > SearchTuning.MOST_FRUITLESS_WORK;
  }

  private boolean fromLeastMargin() {
    Optional<Iterate> roomy =
        over.getAsBoolean()
            ? Optional.empty()
            : LeastMargin.maximise(fine.mission(), search).map(fine::adopt);
    if (roomy.isEmpty()) {
      return false;
    }
    boolean holds = incumbent.offer(roomy.get(), Incumbent.UNSEARCHED, Descent.End.ROUND_LIMIT);
    return from(roomy.get(), false) || holds;
  }

  /** Finishes the finalists, and if they fail the next best. */
  private boolean finishSome(List<Candidate> ranked) {
    List<Candidate> first = finalists(ranked);
    List<Candidate> rest =
        ranked.subList(
            first.size(), Math.min(ranked.size(), first.size() + SearchTuning.FINALISTS));
    return finish(first) || (!over.getAsBoolean() && finish(rest));
  }

  private List<Candidate> finalists(List<Candidate> ranked) {
    if (ranked.size() < 2 || !ranked.get(0).holds()) {
      return ranked.subList(0, Math.min(ranked.size(), SearchTuning.FINALISTS));
    }
    double best = ranked.get(0).at().merit();
    double gap =
        fine.needsRounding() && fine.isSmall()
            ? SearchTuning.HOPELESS_GAP
            : SearchTuning.FINALIST_GAP;
    boolean same =
        !fine.needsRounding()
            && ranked.get(1).at().merit() >= best - SearchTuning.SAME_OPTIMUM * Math.abs(best);
    int most =
        same || (ladder.size() > 2 && fine.isLarge()) || search.clock().wasCutShort()
            ? 1
            : SearchTuning.FINALISTS;
    return ranked.stream()
        .limit(most)
        .takeWhile(it -> it.holds() && it.at().merit() >= best - gap * Math.abs(best))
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

  private String phase(TimeGrid grid) {
    return grid.equals(fine) ? "relaxed" : "coarse";
  }
}
