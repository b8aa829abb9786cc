package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.descent.StandIn;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lattice.LatticeSearch;
import org.uavc.internal.schedule.QuickSchedule;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.search.Workers;
import org.uavc.internal.start.Starts;
import org.uavc.internal.start.VariableSearch;

/** Draws starts, and enters them for a race as numbered candidates. For one thread. */
final class Entries {
  static final String GIVEN = "given";
  private static final String LATTICE = "lattice";

  /** The starts that need a lattice take these in turn. */
  private static final List<LatticeSearch.Reach> REACHES =
      List.of(LatticeSearch.Reach.REGION, LatticeSearch.Reach.SPACE);

  private final TimeGrid fine;
  private final Search search;
  private final StepLog log;
  private final SplittableRandom random;
  private final LongAdder work = new LongAdder();
  private int drawn;
  private int twins;

  Entries(TimeGrid fine, Search search, StepLog log) {
    this.fine = fine;
    this.search = search;
    this.log = log;
    random = new SplittableRandom(search.settings().seed());
  }

  int drawn() {
    return drawn;
  }

  /** Returns the work that has gone into lattices. */
  long work() {
    return work.sum();
  }

  /** Returns how many starts were left out for being the same as others. */
  int twins() {
    return twins;
  }

  /**
   * Returns some given starts, and the next of its own. Each of those first has its variables
   * fitted to its paths: with poor values, the first steps would drag all paths to one place.
   */
  List<Candidate> next(TimeGrid grid, List<Iterate> given, int count, boolean descentsFailed) {
    Starts starts = new Starts(grid.model());
    TimeGrid held =
        VariableSearch.applies(grid.model()) && !SearchTuning.WITHOUT.contains("fitting")
            ? TimeGrid.holdingPaths(grid.mission())
            : null;
    Starts.Source source =
        (index, seed, hurry) -> {
          Starts.Drawn sketch = starts.draw(index, seed, hurry);
          Iterate start = fitted(sketch.iterate(), held, index, hurry);
          if (!LatticeSearch.isNeeded(start, descentsFailed)
              || SearchTuning.WITHOUT.contains(LATTICE)) {
            return new Starts.Drawn(start, sketch.names());
          }
          LatticeSearch lattice = new LatticeSearch(start, search, seed, hurry);
          Iterate rerouted = lattice.start(REACHES.get(index % REACHES.size()));
          work.add(lattice.work());
          return new Starts.Drawn(
              fitted(rerouted, held, index, hurry),
              Stream.concat(sketch.names().stream(), Stream.of(LATTICE)).toList());
        };
    return enter(
        grid,
        Stream.concat(given.stream().map(it -> onGrid(grid, it)), draw(count, source)).toList());
  }

  private Iterate fitted(Iterate start, @Nullable TimeGrid held, int index, BooleanSupplier hurry) {
    if (held == null) {
      return start;
    }
    // Steps in turn end on corners, so they find other optima than joint ones.
    Iterate first =
        index % 2 == 0
            ? StandIn.stepInTurn(start, held.model(), held.lowerings(), search, hurry)
            : start;
    return StandIn.fit(first, held.model(), held.lowerings(), search, hurry);
  }

  List<Candidate> given(TimeGrid grid, Iterate start) {
    return enter(grid, List.of(onGrid(grid, start)));
  }

  /** Returns starts on paths that are held: one for each kind of first values. */
  List<Candidate> along(Iterate flight) {
    int count = Starts.kindsAlong(flight.model());
    return enter(
        fine,
        draw(count, (index, seed, hurry) -> Starts.along(flight, index, seed, hurry)).toList());
  }

  /** Returns a candidate that is no start of its own, and goes on from a plan. */
  Candidate resuming(TimeGrid grid, Incumbent.VerifiedPlan plan) {
    Candidate resumed =
        candidate(plan.lineage(), grid, onGrid(grid, plan.iterate().under(fine.model())).iterate());
    if (grid.equals(fine)) {
      resumed.expectLittle();
    }
    return resumed;
  }

  private Starts.Drawn onGrid(TimeGrid grid, Iterate start) {
    return new Starts.Drawn(grid.equals(fine) ? start : grid.adopt(start), List.of(GIVEN));
  }

  /** The first is drawn however little time there is. */
  private Stream<Starts.Drawn> draw(int count, Starts.Source source) {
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
                    ? Optional.<Starts.Drawn>empty()
                    : Optional.of(source.draw(first + i, seeds.get(i), hurry)))
        .stream()
        .flatMap(Optional::stream);
  }

  private List<Candidate> enter(TimeGrid grid, List<Starts.Drawn> starts) {
    List<Candidate> field = new ArrayList<>();
    for (Starts.Drawn start : starts) {
      Iterate at = start.iterate();
      if (field.stream().anyMatch(other -> Race.areTwins(other.at(), at))) {
        twins++;
        continue;
      }
      // A formula such as ln(rate) has no value until everybody is served.
      Iterate defined = at.undefined().isPresent() ? QuickSchedule.of(at, search.until(1)) : at;
      Lineage lineage = new Lineage(search.nextStart(), defined, start.names());
      lineage.begin(grid.equals(fine) ? "relaxed" : "coarse");
      lineage.names().forEach(name -> search.trace().tried(lineage.number(), name));
      field.add(candidate(lineage, grid, defined));
    }
    return field;
  }

  /** Its chances depend on its number alone, and so not on how many others there are. */
  private Candidate candidate(Lineage lineage, TimeGrid grid, Iterate start) {
    return new Candidate(
        lineage,
        grid,
        start,
        search,
        log,
        new SplittableRandom(31 * search.settings().seed() + lineage.number()));
  }
}
