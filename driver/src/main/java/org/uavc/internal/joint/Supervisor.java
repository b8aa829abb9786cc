package org.uavc.internal.joint;

import java.util.List;
import java.util.Optional;
import org.uavc.api.SolverException;
import org.uavc.internal.choice.Chooser;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.search.Method;
import org.uavc.internal.search.Search;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.search.Watchdog;

/**
 * Runs a search under the clock, and returns the best verified plan that there is when it ends,
 * whatever ends it: the time limit, a signal, a full heap or a backend.
 *
 * <p>Where the search finds no plan that keeps the comparisons at the last state, it is run again
 * with that state free, as release 2 read a mission.
 */
final class Supervisor {
  /** A search, which offers its plans to an incumbent. */
  @FunctionalInterface
  interface Work {
    /**
     * Returns what can tell why there is no plan.
     *
     * @param fallback to be run as soon as a plan looks doubtful
     */
    MultiStart run(Mission mission, Incumbent incumbent, Runnable fallback);
  }

  private final Mission mission;
  private final Search search;
  private final Work work;
  private final Incumbent strict;
  private final Incumbent free;
  private boolean freed;

  Supervisor(Mission mission, Search search, Work work) {
    this.mission = mission;
    this.search = search;
    this.work = work;
    strict = new Incumbent(mission, search.clock());
    free = new Incumbent(mission.withFreeLastState(), search.clock());
  }

  Method.Found run() {
    boolean whole = false;
    try {
      whole = Watchdog.call(search, this::grace, this::search).isPresent();
    } catch (RuntimeException | VirtualMachineError failure) {
      if (inHand().isEmpty()) {
        if (failure instanceof SolverException && !mission.states().isEmpty()) {
          // No backend can take a step from a state that overflows.
          Iterate start = JointMethod.firstStart(new Model(Model.restated(mission)), search);
          NoPlanReport.requireFiniteStates(
              mission, strict.stated(Chooser.discrete(start, search.until(1))));
        }
        throw failure;
      }
      search.fail(failure);
    }
    // Checkpoints depend on timing, so a search that ran its course leaves them aside.
    Optional<Incumbent.VerifiedPlan> firm =
        whole && !search.clock().wasCutShort() ? strict.best() : Optional.empty();
    Incumbent.VerifiedPlan best =
        firm.or(this::inHand).orElseThrow(() -> NoPlanReport.outOfTime(search, List.of()));
    if (best.start() == Incumbent.UNSEARCHED && (!whole || search.clock().wasCutShort())) {
      search.note("the search ended before it had improved on a simple plan or a given start");
    }
    search.trace().won(best.lineage().names());
    return new Method.Found(
        best.decisions(), search.status(best.end()), null, search.starts(), best.start());
  }

  private MultiStart search() {
    MultiStart done = work.run(mission, strict, this::freeLastState);
    search.requireWorkingBackends();
    freeLastState();
    if (inHand().isEmpty()) {
      throw done.failure();
    }
    return done;
  }

  private void freeLastState() {
    if (!freed && mission.limitsLastState() && strict.bestWithCheckpoints().isEmpty()) {
      freed = true;
      work.run(mission.withFreeLastState(), free, () -> {});
    }
  }

  private Optional<Incumbent.VerifiedPlan> inHand() {
    return strict.bestWithCheckpoints().or(free::bestWithCheckpoints);
  }

  private double grace() {
    return inHand().isPresent()
        ? SearchTuning.GRACE_SECONDS
        : SearchTuning.GRACE_SECONDS_WITHOUT_PLAN;
  }
}
