package org.uavc.internal.joint;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.mission.Uav;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.search.Workers;

/**
 * Successive halving over starts on one grid. All take a few rounds, the better half take more, and
 * so on down to the finalists. A start's rounds do not depend on its rivals, nor on the threads.
 */
final class Race {
  private final Search search;
  private final TimeGrid fine;
  private final boolean predictable;

  /** Whether the moves search lattices. Those gain so much that a runner-up may yet win by far. */
  private final boolean rough;

  /**
   * The starts whose agreement saves work. None if there are several fields, which must not sway
   * each other.
   */
  private List<Candidate> voters = List.of();

  private @Nullable Candidate winner;

  /** For each start, those that have come to the same place. */
  private final SetMultimap<Candidate, Candidate> followers = HashMultimap.create();

  /**
   * A race is predictable if all models are safe: a round or two then show what a start is worth.
   */
  Race(Search search, TimeGrid fine, boolean predictable) {
    this.search = search;
    this.fine = fine;
    this.predictable = predictable;
    rough = fine.model().isRough();
  }

  /**
   * Returns whether a start of another kind has come to a finalist's optimum, which is then likely
   * the best.
   */
  boolean confirms(List<Candidate> field, Candidate finalist) {
    return predictable
        || field.stream()
            .filter(it -> !it.lineage().names().equals(finalist.lineage().names()))
            .anyMatch(
                it ->
                    followers.containsEntry(finalist, it)
                        || (it.isViable() && lead(finalist, it) < SearchTuning.CONFIRMING_GAP));
  }

  /** Returns whether a finalist should try the moves. A runner-up would only find the winner's. */
  boolean deservesMoves(Candidate finalist) {
    return rough
        || voters.isEmpty()
        || !finalist.isViable()
        || (finalist.equals(winner) && !isAgreed(finalist));
  }

  /** Returns whether so many starts have come to a leader's value that none is likely better. */
  private boolean isAgreed(Candidate leader) {
    return !predictable
        && leader.isViable()
        && voters.stream()
                .filter(it -> it.isViable() && lead(leader, it) < SearchTuning.CONSENSUS_GAP)
                .count()
            >= SearchTuning.CONSENSUS;
  }

  /**
   * Returns the finalists of several fields, the best first. The fields may share their starts,
   * which then take each heat only once.
   */
  List<Candidate> finalists(List<List<Candidate>> entered) {
    List<List<Candidate>> fields = entered;
    voters = entered.size() == 1 ? entered.get(0) : List.of();
    double tolerance = fine.earlyTolerance(search.settings().tolerance());
    BooleanSupplier heats = search.until(SearchTuning.HEATS_TIME);
    for (int heat = 0; heat < SearchTuning.SHORT_HEATS; heat++) {
      int repairs = heat == 0 ? SearchTuning.FIRST_REPAIRS : SearchTuning.HEAT_REPAIRS;
      int rounds =
          heat == 0
              ? SearchTuning.firstRounds(all(fields).get(0).at().mission(), predictable)
              : SearchTuning.HEAT_ROUNDS;
      fields = heat(fields, it -> it.advance(repairs, rounds, tolerance, heats));
    }
    BooleanSupplier finals = search.until(SearchTuning.FINALISTS_TIME);
    // In short spells, so that on one thread a time limit does not leave the second without a turn.
    for (int rounds = 0;
        rounds < SearchTuning.FINAL_ROUNDS && !finals.getAsBoolean();
        rounds += SearchTuning.FINAL_SPELL) {
      fields =
          heat(
              fields,
              it ->
                  it.advance(
                      SearchTuning.FINAL_SPELL,
                      SearchTuning.FINAL_SPELL,
                      tolerance,
                      () -> finals.getAsBoolean() || mustFinish(it)));
    }
    List<Candidate> best = all(fields.stream().map(this::leaders).toList());
    winner = best.get(0);
    return search.clock().wasCutShort() ? best.subList(0, 1) : best;
  }

  private List<List<Candidate>> heat(List<List<Candidate>> fields, Consumer<Candidate> job) {
    Workers.forEach(search.settings().threads(), all(fields), job);
    return fields.stream().map(this::survivors).toList();
  }

  private static List<Candidate> all(List<List<Candidate>> fields) {
    return fields.stream().flatMap(List::stream).distinct().sorted(Candidate.BEST_FIRST).toList();
  }

  /**
   * Keeps the better half, or in a race that is not predictable as many as its work allows. That
   * some starts agree ends nothing, since a slow one may be on its way to a far better optimum.
   */
  private List<Candidate> survivors(List<Candidate> field) {
    double round =
        field.stream()
            .mapToDouble(it -> (double) it.lineage().work() / Math.max(1, it.lineage().rounds()))
            .average()
            .orElseThrow();
    double most =
        Math.max(
            Math.max(SearchTuning.FINALISTS, (field.size() + 1) / 2),
            predictable ? 0 : SearchTuning.ROUND_WORK / round);
    List<Candidate> kept = new ArrayList<>();
    for (Candidate next : all(List.of(field))) {
      Optional<Candidate> twin =
          kept.stream().filter(ahead -> ahead.isViable() && follows(ahead, next)).findFirst();
      twin.ifPresent(ahead -> followers.put(ahead, next));
      if (twin.isEmpty()
          && kept.size() + 1 <= most
          && ((rough && kept.size() < SearchTuning.FINALISTS)
              || kept.stream().noneMatch(ahead -> outclasses(ahead, next)))) {
        kept.add(next);
      }
    }
    return kept;
  }

  /** Returns those of a field that the finer grids and the rounding might yet make the best. */
  private List<Candidate> leaders(List<Candidate> ranked) {
    Candidate first = ranked.get(0);

    boolean rounded = first.grid().needsRounding();
    double gap = rounded && fine.isSmall() ? SearchTuning.HOPELESS_GAP : SearchTuning.FINALIST_GAP;
    return ranked.stream()
        .limit(fine.isLarge() || (!rounded && isAgreed(first)) ? 1 : SearchTuning.FINALISTS)
        .filter(
            it ->
                it.equals(first)
                    || (it.isViable()
                        && (rough || lead(first, it) <= gap)
                        && (rounded || lead(first, it) > SearchTuning.SAME_OPTIMUM)))
        .toList();
  }

  /**
   * Rounding loses much until a step on the mission's own grid has evened the stations out again.
   */
  private boolean mustFinish(Candidate candidate) {
    double ratio = (double) fine.slots() / candidate.grid().slots();
    boolean must =
        ratio > 1
            && search.clock().secondsLeft()
                < candidate.secondsPerStep() * Math.min(SearchTuning.FINISHING_STEPS, 2 * ratio);
    if (must) {
      search.clock().cutShort();
    }
    return must;
  }

  /** Returns the part of the objective's size by which one viable candidate is ahead of another. */
  static double lead(Candidate ahead, Candidate behind) {
    return (ahead.worth() - behind.worth())
        / Math.max(GoalLowering.size(ahead.at()), GoalLowering.size(behind.at()));
  }

  /**
   * Beams that differ by a common phase are the same, so an equal worth stands for their entries.
   */
  private static boolean follows(Candidate ahead, Candidate next) {
    boolean tied = next.isViable() && lead(ahead, next) < SearchTuning.CONSENSUS_GAP;
    return areTwins(ahead.at(), next.at(), variable -> !(tied && variable.isComplex()));
  }

  private static boolean outclasses(Candidate ahead, Candidate behind) {
    double hope = SearchTuning.HOPE * behind.lastGain() + SearchTuning.HOPELESS_GAP;
    return ahead.isViable() && behind.isViable() && lead(ahead, behind) > hope;
  }

  /**
   * Returns whether two iterates are so alike, in paths and variables, that they lead to one plan.
   */
  static boolean areTwins(Iterate one, Iterate other) {
    return areTwins(one, other, variable -> true);
  }

  private static boolean areTwins(Iterate one, Iterate other, Predicate<Variable> compared) {
    double altitude = one.mission().uavs().stream().mapToDouble(Uav::highest).min().orElseThrow();
    double near = SearchTuning.TWIN_DISTANCE * Math.min(altitude, one.model().length());
    return Math.abs(one.slot() - other.slot()) <= SearchTuning.TWIN_PART * one.slot()
        && IntStream.range(0, one.paths().size())
            .allMatch(
                m ->
                    IntStream.rangeClosed(0, one.mission().slots())
                        .allMatch(n -> one.place(m, n).minus(other.place(m, n)).norm() <= near))
        && IntStream.range(0, one.variables().size())
            .filter(v -> compared.test(one.mission().variables().get(v)))
            .allMatch(v -> areNear(one.variables().get(v), other.variables().get(v)));
  }

  private static boolean areNear(double[] values, double[] others) {
    double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    return IntStream.range(0, values.length)
        .allMatch(n -> Math.abs(values[n] - others[n]) <= SearchTuning.TWIN_PART * size);
  }
}
