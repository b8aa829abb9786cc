package org.uavc.internal.joint;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.choice.ChoiceSpace;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.move.Move;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;

/**
 * One start's walk among the choices. Each step takes a {@link Move}, and goes on from its trial
 * unless that is clearly worse. The moves share the work by how often they have paid. For one
 * thread at a time.
 */
final class Walker {
  static final Comparator<Walker> BEST_FIRST =
      Comparator.comparing(walker -> walker.best, Comparator.nullsLast(Trials.HOLDING_FIRST));

  private final Lineage lineage;
  private final Search search;
  private final Predicate<Candidate> verified;
  private final SplittableRandom random;
  private final Trials trials;
  private final ChoiceSpace space;
  private final Set<Long> tried = new HashSet<>();
  private final List<Move> moves;
  private final double[] spent;
  private final double[] wins;

  /** Where it stands, in the relaxed model. */
  private Iterate at;

  private @Nullable Candidate best;
  private long overhead;
  private int steps;

  /** It stands at a relaxed iterate, and takes a best trial only if a test passes that. */
  Walker(
      Lineage lineage,
      Iterate relaxed,
      ChoiceSpace space,
      Search search,
      Predicate<Candidate> verified) {
    this.lineage = lineage;
    this.search = search;
    this.space = space;
    this.verified = verified;
    at = relaxed;
    random = new SplittableRandom(37 * search.settings().seed() + lineage.number());
    trials = new Trials(space, search, random);
    moves =
        Move.amongChoices(trials.chooser(), tried).stream()
            .filter(move -> !SearchTuning.WITHOUT.contains(move.name()))
            .toList();
    spent = new double[moves.size()];
    wins = new double[moves.size()];
    lineage.begin("choices");
  }

  Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  /** Returns the merit of its best plan, or −∞. */
  double merit() {
    return best != null && best.holds() ? best.worth() : Double.NEGATIVE_INFINITY;
  }

  Lineage lineage() {
    return lineage;
  }

  /** Returns what the trial of one set of choices is likely to cost. */
  double trialWork() {
    return SearchTuning.MOVE_ROUNDS * trials.roundWork();
  }

  long work() {
    return trials.work() + overhead;
  }

  /** Rounds where it stands if it has not yet, and then walks on for about so much work. */
  void walk(double quantum) {
    double end = work() + quantum;
    BooleanSupplier stop = search.until(1);
    if (steps++ == 0) {
      Iterate relaxed = at;
      attempt("rounding", trials.chooser().firm(relaxed));
      if (work() < end || merit() == Double.NEGATIVE_INFINITY) {
        attempt("rounding", trials.chooser().hopeful(relaxed));
      }
    }
    while (work() < end && !stop.getAsBoolean()) {
      Move.Standstill here =
          new Move.Standstill(
              at, merit() > Double.NEGATIVE_INFINITY, search, more -> overhead += more);
      int turn =
          IntStream.range(0, moves.size())
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      i ->
                          (spent[i] + 1)
                              / (moves.get(i).patience(here) * (1.0 + Math.min(3, wins[i])))))
              .orElseThrow();
      Move move = moves.get(turn);
      long before = work();
      double merit = merit();

      Optional<Iterate> proposal = move.propose(here, steps++, random);
      overhead += (long) (move.ownRounds() * trials.roundWork());
      proposal.filter(this::isNew).ifPresent(it -> attempt(move.name(), it));
      spent[turn] += (double) (work() - before);
      wins[turn] += (merit() > merit ? 1 : 0) - SearchTuning.FORGOTTEN_WINS * wins[turn];
    }
  }

  /** Goes on from a better plan than its own. */
  void adopt(Candidate better) {
    best = better;
    standAt(better);
  }

  /** Choices that were tried along these paths would only come to the same again. */
  private boolean isNew(Iterate proposal) {
    boolean worse =
        space.decides(proposal.mission().objective().formula())
            && proposal.merit() < merit() - 3 * SearchTuning.TOLERATED_LOSS * Math.abs(merit())
            && proposal.paths().equals(at.paths());
    return (tried.add(ChoiceSpace.key(space.nearest(proposal))) && !worse)
        || (!proposal.paths().equals(at.paths())
            && !space.decides(proposal.mission().objective().formula()));
  }

  private void attempt(String move, Iterate proposal) {
    search.trace().tried(lineage.number(), move);
    double bar = merit();
    trials
        .settled(lineage.with(move), proposal, bar)
        .ifPresent(
            trial -> {
              boolean better =
                  best == null
                      || (Trials.HOLDING_FIRST.compare(trial, best) < 0
                          && !(trial.holds()
                              && trial.worth() < bar + SearchTuning.NO_GAIN * Math.abs(bar)));
              if (better && (!trial.holds() || verified.test(trial))) {
                adopt(trial);
                if (trial.holds() && lineage.number() != Incumbent.UNSEARCHED) {
                  search.reached(
                      lineage.number(),
                      lineage.phase(),
                      lineage.countRound(),
                      trial.at().objective());
                }
              } else if (!better
                  && trial.holds()
                  && trial.worth()
                      > bar - SearchTuning.TOLERATED_LOSS * Math.abs(bar) * random.nextDouble()) {
                standAt(trial);
              }
            });
  }

  private void standAt(Candidate trial) {
    int[] chosen = space.nearest(trial.at());
    if (!Arrays.equals(chosen, space.nearest(at))) {
      tried.clear();
    }
    tried.add(ChoiceSpace.key(chosen));
    at = space.with(trial.at(), chosen);
  }
}
