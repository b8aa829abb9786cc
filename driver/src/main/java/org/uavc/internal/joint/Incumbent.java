package org.uavc.internal.joint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.bcd.Descent;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.presolve.Restatement;
import org.uavc.internal.search.SearchClock;
import org.uavc.internal.search.SearchTuning;
import org.uavc.internal.verify.Verdict;
import org.uavc.internal.verify.Verifier;

/** The best plan that has passed the verifier so far. Thread-safe. */
final class Incumbent {
  /** The number of a plan that no descent had a part in: a simple one, or one that was given. */
  static final int UNSEARCHED = 0;

  /** A verified plan, with the verifier's objective signed so that more is better. */
  record VerifiedPlan(
      Iterate iterate, Decisions decisions, double merit, Lineage lineage, Descent.End end) {
    int start() {
      return lineage.number();
    }
  }

  /** A tie goes to the lower start, so that the order in which threads finish changes nothing. */
  private static final Comparator<VerifiedPlan> BY_MERIT =
      Comparator.comparingDouble(VerifiedPlan::merit)
          .thenComparing(entry -> entry.start() != UNSEARCHED)
          .thenComparingInt(entry -> -entry.start());

  private final Mission mission;
  private final SearchClock clock;
  private @Nullable VerifiedPlan best;
  private @Nullable VerifiedPlan checkpoint;
  private volatile double secondsToVerify;
  private volatile double slowestCheck;

  /** Plans are verified against this mission. */
  Incumbent(Mission mission, SearchClock clock) {
    this.clock = clock;
    this.mission = mission;
  }

  Mission mission() {
    return mission;
  }

  /** Returns what an iterate of the mission's restatement decides. */
  Decisions stated(Iterate at) {
    return Restatement.stated(mission, at.decisions());
  }

  /** Returns the lineage of a plan that no descent had a part in. */
  static Lineage unsearched(Iterate plan, String name) {
    return new Lineage(UNSEARCHED, plan, List.of(name));
  }

  /** Verifies a plan, keeps it if it is the best, and returns whether it holds. */
  boolean offer(Iterate at, Lineage start, Descent.End end) {
    return offer(at, stated(at), start, end);
  }

  /** The same for decisions that must stay just as they are; the iterate is their likeness. */
  boolean offer(Iterate at, Decisions decisions, Lineage start, Descent.End end) {
    VerifiedPlan entry = verified(at, decisions, start, end);
    synchronized (this) {
      best = better(best, entry);
    }
    return entry != null;
  }

  /**
   * The same for a plan that exists only by the chance of timing. It counts if the search is cut
   * short.
   */
  boolean offerCheckpoint(Iterate at, Lineage start) {
    VerifiedPlan entry = verified(at, stated(at), start, Descent.End.STOPPED);
    synchronized (this) {
      checkpoint = better(checkpoint, entry);
    }
    return entry != null;
  }

  /** Records how the descent from an unsearched plan ended, if that plan is still the best. */
  synchronized void vouchFor(VerifiedPlan plan, Descent.End end) {
    if (plan.equals(best)) {
      best = new VerifiedPlan(plan.iterate(), plan.decisions(), plan.merit(), plan.lineage(), end);
    }
  }

  /** Returns how long the last verification took. */
  double secondsToVerify() {
    return secondsToVerify;
  }

  /** Returns the best plan, leaving checkpoints aside. */
  synchronized Optional<VerifiedPlan> best() {
    return Optional.ofNullable(best);
  }

  synchronized Optional<VerifiedPlan> bestWithCheckpoints() {
    return Optional.ofNullable(better(best, checkpoint));
  }

  private @Nullable VerifiedPlan verified(
      Iterate at, Decisions decisions, Lineage start, Descent.End end) {
    double began = clock.seconds();
    Verdict verdict = Verifier.check(mission, decisions);
    // This shows both how large the plan is and how busy the machine is.
    secondsToVerify = clock.seconds() - began;
    // The files are written by code that has not run yet, so the slowest check is their measure.
    slowestCheck = Math.max(slowestCheck, secondsToVerify);
    clock.reserve(SearchTuning.FINISHING_COST * slowestCheck - SearchTuning.HARMLESS_OVERRUN);
    double merit = mission.objective().minimizes() ? -verdict.objective() : verdict.objective();
    return verdict.holds() && Double.isFinite(merit)
        ? new VerifiedPlan(at, decisions, merit, start, end)
        : null;
  }

  private static @Nullable VerifiedPlan better(
      @Nullable VerifiedPlan one, @Nullable VerifiedPlan other) {
    return one == null || (other != null && BY_MERIT.compare(other, one) > 0) ? other : one;
  }
}
