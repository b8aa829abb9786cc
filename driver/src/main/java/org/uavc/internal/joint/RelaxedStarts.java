package org.uavc.internal.joint;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uavc.api.NoPlanException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;

/**
 * What the starts came to while the choices were relaxed, from which a {@link ChoiceSearch} goes
 * on. It keeps nothing of a mission without open choices. For one thread.
 */
final class RelaxedStarts {
  private final TimeGrid fine;
  private final Search search;
  private final Incumbent incumbent;
  private final List<Candidate> finalists = new ArrayList<>();
  private final List<Candidate> starts = new ArrayList<>();
  private @Nullable Candidate nearestChoices;

  RelaxedStarts(TimeGrid fine, Search search, Incumbent incumbent) {
    this.fine = fine;
    this.search = search;
    this.incumbent = incumbent;
  }

  void entered(List<Candidate> field) {
    if (fine.model().hasOpenChoices()) {
      starts.addAll(field);
    }
  }

  void finished(List<Candidate> ends) {
    if (fine.model().hasOpenChoices()) {
      finalists.addAll(ends);
    }
  }

  /** The relaxation may mean little, so every other seed is a start as it was drawn. */
  void choose() {
    finalists.sort(Candidate.BEST_FIRST);
    starts.sort(Candidate.BEST_FIRST);
    Map<Integer, ChoiceSearch.Seed> seeds = new LinkedHashMap<>();
    finalists.forEach(
        it -> seeds.putIfAbsent(it.number(), new ChoiceSearch.Seed(it.lineage(), it.at())));
    incumbent
        .best()
        .ifPresent(
            plan ->
                seeds.putIfAbsent(
                    plan.start(), new ChoiceSearch.Seed(plan.lineage(), plan.iterate())));
    for (Candidate other : Iterables.limit(starts, SearchTuning.WALKERS)) {
      Iterate at = seeds.size() % 2 == 0 ? other.at() : other.lineage().origin();
      seeds.computeIfAbsent(
          other.number(), number -> new ChoiceSearch.Seed(other.lineage(), fine.adopt(at)));
    }
    if (!finalists.isEmpty()) {
      Candidate leader = finalists.get(0);
      nearestChoices =
          new ChoiceSearch(fine.model(), List.copyOf(seeds.values()), search, incumbent)
              .run(leader.at(), leader.isViable())
              .orElse(null);
    }
  }

  /** Returns why there is no plan, if that is because only the relaxation has one. */
  Optional<NoPlanException> failure() {
    if (finalists.isEmpty() || !finalists.get(0).isViable() || search.clock().wasCutShort()) {
      return Optional.empty();
    }
    Iterate leader = finalists.get(0).at();
    Iterate attempt =
        nearestChoices != null ? nearestChoices.at() : fine.planFrom(leader, search.until(1));
    return Optional.of(
        NoPlanReport.onlyRelaxed(
            incumbent.mission(),
            incumbent.stated(attempt),
            !leader.mission().all(Constraint.AtEvents.class).isEmpty()));
  }
}
