package org.uavc.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.schedule.QuickSchedule;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.Workers;
import org.uavc.internal.start.Starts;
import org.uavc.internal.start.TightFlights;

/**
 * Successive halving over starts on one grid. All take a few steps, the better half take more, and
 * so on down to the finalists. Without a time limit the effort depends on the mission alone, so the
 * number of threads changes nothing but the time.
 */
final class Race {
  @FunctionalInterface
  private interface StartSource {
    Iterate start(int index, SplittableRandom random, BooleanSupplier hurry);
  }

  private final Search search;
  private final StepLog log;
  private final SplittableRandom random;
  private final double tolerance;
  private final int slots;
  private int drawn;

  /** The slots are those of the mission's own grid, on which the finalists must end. */
  Race(Search search, StepLog log, int slots) {
    this.slots = slots;
    this.search = search;
    this.log = log;
    random = new SplittableRandom(search.settings().seed());
    tolerance = SearchTuning.EARLY * search.settings().tolerance();
  }

  /** Returns new starts on a grid. The first is drawn however little time there is. */
  List<Iterate> draw(TimeGrid grid, int count) {
    Starts starts = new Starts(grid.model());
    int first = drawn;
    drawn += count;
    return draw(count, (i, seed, hurry) -> starts.draw(first + i, seed, hurry));
  }

  /**
   * Returns starts that keep what holds of a failed attempt; none if all its flight limits hold.
   */
  List<Iterate> redraw(Iterate attempt, int count) {
    TightFlights flights = new TightFlights(attempt);
    return draw(flights.applies() ? count : 0, (i, seed, hurry) -> flights.draw(seed, hurry));
  }

  private List<Iterate> draw(int count, StartSource source) {
    BooleanSupplier hurry = search.until(SearchTuning.DRAWING_TIME);
    BooleanSupplier late = search.until(2 * SearchTuning.DRAWING_TIME);
    List<SplittableRandom> seeds = Stream.generate(random::split).limit(count).toList();
    return Workers.map(
            search.settings().threads(),
            IntStream.range(0, count).boxed().toList(),
            i ->
                i > 0 && late.getAsBoolean()
                    ? Optional.<Iterate>empty()
                    : Optional.of(source.start(i, seeds.get(i), hurry)))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** Returns a candidate for each start that is no twin of an earlier one. */
  List<Candidate> enter(TimeGrid grid, String phase, List<Iterate> starts) {
    List<Candidate> field = new ArrayList<>();
    for (Iterate start : starts) {
      if (field.stream().noneMatch(other -> areTwins(other.at(), start))) {
        // A formula such as ln(rate) has no slope to schedule by until everybody is served.
        Iterate defined =
            start.undefined().isPresent() ? QuickSchedule.of(start, search.until(1)) : start;
        field.add(
            new Candidate(search.nextStart(), grid, defined, phase, search, log, random.split()));
      }
    }
    return field;
  }

  /** Returns a field after its heats, the best first. */
  List<Candidate> run(List<Candidate> entered) {
    List<Candidate> field = new ArrayList<>(entered);
    BooleanSupplier heats = search.until(SearchTuning.HEATS_TIME);
    int left = field.size();
    for (int heat = 0; left > SearchTuning.FINALISTS; heat++) {
      int repairs = heat == 0 ? SearchTuning.FIRST_REPAIRS : SearchTuning.HEAT_REPAIRS;
      int rounds =
          heat == 0
              ? SearchTuning.firstRounds(field.get(0).at().mission())
              : SearchTuning.HEAT_ROUNDS;
      advance(field, left, candidate -> candidate.advance(repairs, rounds, tolerance, heats));
      left = Math.min((left + 1) / 2, distinctFirst(field, left));
    }
    BooleanSupplier finals = search.until(SearchTuning.FINALISTS_TIME);
    left = search.clock().wasCutShort() ? Math.min(left, search.settings().threads()) : left;
    // In short spells, so that on one thread a time limit does not leave the second without a turn.
    for (int rounds = 0;
        rounds < SearchTuning.FINAL_ROUNDS && !finals.getAsBoolean();
        rounds += SearchTuning.FINAL_SPELL) {
      advance(
          field,
          left,
          candidate ->
              candidate.advance(
                  SearchTuning.FINAL_REPAIRS,
                  SearchTuning.FINAL_SPELL,
                  tolerance,
                  () -> finals.getAsBoolean() || mustFinish(candidate)));
      left = distinctFirst(field, left);
    }

    return field;
  }

  /**
   * Rounding loses much until a step on the mission's own grid has evened the stations out again.
   */
  private boolean mustFinish(Candidate candidate) {
    boolean must =
        candidate.slots() < slots
            && search.clock().secondsLeft()
                < candidate.secondsPerStep()
                    * Math.min(SearchTuning.FINISHING_STEPS, (double) slots / candidate.slots());
    if (must) {
      search.clock().cutShort();
    }
    return must;
  }

  private void advance(List<Candidate> field, int count, Consumer<Candidate> job) {
    Workers.forEach(search.settings().threads(), field.subList(0, count), job);
    field.sort(Candidate.BEST_FIRST);
  }

  /** Sends those of the first few that add nothing to the back, and returns how many are left. */
  private static int distinctFirst(List<Candidate> field, int count) {
    int left = count;
    for (int i = left - 1; i > 0; i--) {
      Candidate candidate = field.get(i);
      if (field.subList(0, i).stream().anyMatch(ahead -> outclasses(ahead, candidate))) {
        field.add(field.remove(i));
        left--;
      }
    }
    return left;
  }

  private static boolean outclasses(Candidate ahead, Candidate behind) {
    double merit = ahead.at().merit();
    double hope =
        behind.at().merit()
            + SearchTuning.HOPE * behind.lastGain()
            + SearchTuning.HOPELESS_GAP * Math.abs(merit);
    return ahead.holds() && ((behind.holds() && hope < merit) || areTwins(ahead.at(), behind.at()));
  }

  private static boolean areTwins(Iterate one, Iterate other) {
    double altitude = one.mission().uavs().stream().mapToDouble(Uav::highest).min().orElseThrow();
    double near = SearchTuning.TWIN_DISTANCE * Math.min(altitude, one.model().length());
    if (Math.abs(one.slot() - other.slot()) > 0.03 * one.slot()) {
      return false;
    }
    for (int m = 0; m < one.paths().size(); m++) {
      for (int n = 0; n <= one.mission().slots(); n++) {
        if (one.place(m, n).minus(other.place(m, n)).norm() > near) {
          return false;
        }
      }
    }
    return true;
  }
}
