package org.uavc.internal.joint;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.choice.ChoiceSpace;
import org.uavc.internal.choice.Chooser;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;

/**
 * Finds what choices are worth, once paths and continuous variables have followed them. For one
 * thread.
 */
final class Trials {
  /** How often the choices and the rest take turns in one trial. */
  private static final int TURNS = 4;

  private final Search search;
  private final ChoiceSpace space;
  private final SplittableRandom random;
  private final Chooser chooser;
  private final BooleanSupplier stop;
  private long work;
  private long solved;
  private long rounds;

  Trials(ChoiceSpace space, Search search, SplittableRandom random) {
    this.space = space;
    this.search = search;
    this.random = random;
    stop = search.until(1);
    chooser = new Chooser(space, random, stop);
  }

  Chooser chooser() {
    return chooser;
  }

  /** Returns its work so far, in the units of a solver's. */
  long work() {
    work += chooser.takeWork() / 2;
    return work + solved + rounds * termWork();
  }

  /**
   * Returns the best that comes of a proposal when the choices and the rest take turns.
   *
   * @param bar the merit that it must reach to be of any use
   */
  Optional<Candidate> settled(Lineage lineage, Iterate proposal, double bar) {
    Optional<Candidate> best = exactly(lineage, proposal, bar);
    Optional<Candidate> last = best;
    for (int turn = 1; turn < TURNS && !stop.getAsBoolean(); turn++) {
      Iterate at = last.map(Candidate::at).orElse(proposal);
      boolean holds = last.filter(Candidate::holds).isPresent();
      if (!holds && at.merit() <= bar && turn > 1) {
        break;
      }
      Iterate next = holds || turn > 1 ? chooser.firm(at) : chooser.hopeful(at, 4);
      if (Arrays.equals(space.nearest(next), space.nearest(at))) {
        if (holds) {
          break;
        }
        continue;
      }
      last = exactly(lineage, next, bar);
      best = Stream.concat(best.stream(), last.stream()).min(HOLDING_FIRST);
      if (last.filter(it -> it.holds() && it.worth() <= bar).isPresent()) {
        break;
      }
    }
    return best;
  }

  /** Those that hold come first, the best of them foremost; then those that are nearest to it. */
  static final Comparator<Candidate> HOLDING_FIRST =
      Comparator.comparingDouble(Candidate::violation).thenComparingDouble(it -> -it.worth());

  /**
   * Returns the better of two descents: from the paths as they are, and if those fail, from new
   * ones.
   */
  Optional<Candidate> thoroughly(Lineage lineage, Iterate proposal, double bar) {
    Optional<Candidate> first = exactly(lineage, proposal, bar);
    if (first.isEmpty() || first.get().isViable() || space.model().holdsPaths()) {
      return first;
    }
    Iterate fresh = space.rerouted(proposal, 0, random, stop);
    return Stream.concat(first.stream(), exactly(lineage, fresh, bar).stream()).min(HOLDING_FIRST);
  }

  /** Returns where a descent ends under just these choices; nothing if no plan can have them. */
  Optional<Candidate> exactly(Lineage lineage, Iterate proposal, double bar) {
    work += termWork();
    return space
        .fixing(proposal)
        .filter(fixed -> chooser.keepsRules(proposal))
        .map(fixed -> descended(lineage, fixed, bar));
  }

  /**
   * Returns where a descent ends in any model. It gives up once it is unlikely to reach a merit.
   */
  Candidate descended(Lineage lineage, Iterate start, double bar) {
    solved -= lineage.work();
    rounds -= lineage.rounds();
    double tolerance = SearchTuning.EARLY * search.settings().tolerance();
    Candidate trial = Candidate.trying(lineage, start, search, random.split());
    boolean foreseen =
        space.decides(start.mission().objective().formula()) && !start.model().hasOpenChoices();
    if (!(foreseen && trial.holds())) {
      trial.advance(SearchTuning.TRIAL_REPAIRS, 2, tolerance, stop);
    }
    for (int round = 0;
        round < SearchTuning.FINAL_ROUNDS && !foreseen && mayReach(trial, bar);
        round++) {
      trial.advance(1, 1, tolerance, stop);
    }
    if (foreseen || trial.worth() > bar - SearchTuning.TOLERATED_LOSS * Math.abs(bar)) {
      trial.restore();
    }
    solved += lineage.work();
    rounds += lineage.rounds();
    return trial;
  }

  private boolean mayReach(Candidate trial, double bar) {
    return trial.isViable()
        && trial.end() == Descent.End.ROUND_LIMIT
        && !stop.getAsBoolean()
        && (bar - trial.worth()) / GoalLowering.size(trial.at()) < SearchTuning.HOPE * trial.pace();
  }

  /** Returns what a round of descent has cost on average. */
  double roundWork() {
    return termWork() + (double) solved / Math.max(1, rounds);
  }

  private long termWork() {
    Model model = space.model();
    return (long) SearchTuning.WORK_PER_TERM
        * (model.presolved().order().size() + model.mission().constraints().size() + 10)
        * (model.mission().slots() + 10);
  }
}
