package org.uavc.internal.joint;

import org.uavc.backend.Solution;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.convex.CurvatureMemory;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.lowering.Feasibility;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.lowering.TrajectoryProgram;
import org.uavc.internal.lowering.TrustRegion;

/**
 * Convex steps for a mission whose models are right to first order, but not safe. A step is
 * searched along its line, within a trust region that follows how well the models have foretold the
 * truth. It may break limits a little, and ever smaller steps then mend them. It belongs to one
 * start.
 */
final class SafeguardedSteps {
  /** A round takes up to this many steps before it mends what they broke. */
  private static final int MOST_STEPS = 4;

  private static final int MOST_MENDS = 6;
  private static final int ATTEMPTS = 3;
  private static final double[] PARTS = {1, 0.5, 0.2, 0.05};

  /** A round that has gained this part of the objective, and holds, may end. */
  private static final double ENOUGH = 3e-3;

  /** A step that promises less than this part of the objective shows a stationary point. */
  private static final double STATIONARY = 3e-5;

  /** What a unit of violation costs in the line search of a descent: about a typical dual. */
  private static final double PRICE = 1.5;

  /** Mending outweighs the objective, and may make no limit worse. */
  private static final Elasticity MENDING = new Elasticity(Elasticity.Scope.NONE, 1000);

  /**
   * Each step of mending has this part of the last one's region, and so its square of the error.
   */
  private static final double MENDING_REACH = 0.2;

  /** Curvature is never weighted less, however cautious it has proved. */
  private static final double LEAST_CURVATURE = 0.1;

  /** The trust region stays at least this part of its first size, so that its rows stay scaled. */
  private static final double SMALLEST = 1e-5;

  /** A step's outcome, with the gain that its program promised as a part of the objective. */
  private record Outcome(
      TrajectoryBlock.Stretch stretch, double part, double promised, TrustRegion move) {
    Iterate iterate() {
      return stretch.iterate();
    }

    Feasibility feasibility() {
      return stretch.feasibility();
    }
  }

  /** Solves a program, loosely or precisely. */
  @FunctionalInterface
  interface ProgramSolver {
    Solution solve(TrajectoryProgram program, boolean precise) throws BlockException;
  }

  private final Lowerings lowerings;
  private final ActiveSet activeSet;
  private final ProgramSolver solver;
  private final CurvatureMemory curvature = new CurvatureMemory();
  private TrustRegion region = TrustRegion.WIDE;

  SafeguardedSteps(Lowerings lowerings, ActiveSet activeSet, ProgramSolver solver) {
    this.lowerings = lowerings;
    this.activeSet = activeSet;
    this.solver = solver;
  }

  /** Returns an iterate that holds and is no worse than one that holds. */
  Iterate improve(Iterate at, boolean precise) throws BlockException {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Outcome last = descend(at, attempt == 0 && !precise ? MOST_STEPS : 1, precise);
      Outcome mended = mend(last);
      if (mended.feasibility().holds() && mended.iterate().merit() > at.merit()) {
        return mended.iterate();
      }
      if (last.promised() < STATIONARY) {
        break;
      }
      region = atLeastSmallest(TrustRegion.between(at, last.iterate()).times(0.25), at);
      curvature.setWeight(1);
    }
    return at;
  }

  /** Returns a step in which limits give at a price. */
  TrajectoryBlock.Stretch stretch(Iterate at, Elasticity elasticity, boolean precise)
      throws BlockException {
    Outcome outcome =
        adapting(at, lowerings.feasibility(at), elasticity, elasticity.penalty(), precise);
    boolean close = outcome.feasibility().violation() < 1e-2 * at.mission().slots();
    Outcome mended = close ? mend(outcome) : outcome;
    return mended.feasibility().violation() < outcome.feasibility().violation()
        ? mended.stretch()
        : outcome.stretch();
  }

  private Outcome descend(Iterate at, int steps, boolean precise) throws BlockException {
    Outcome last = adapting(at, lowerings.feasibility(at), Elasticity.RIGID, PRICE, precise);
    for (int step = 1; step < steps && last.promised() >= STATIONARY; step++) {
      if (last.feasibility().holds()
          && last.iterate().merit() > at.merit() + ENOUGH * GoalLowering.size(at)) {
        break;
      }
      last = adapting(last.iterate(), last.feasibility(), Elasticity.RIGID, PRICE, precise);
    }
    return last;
  }

  private Outcome mend(Outcome broken) throws BlockException {
    Outcome last = broken;
    TrustRegion reach = broken.move().times(MENDING_REACH);
    int idle = 0;
    for (int step = 0; step < MOST_MENDS && idle < 3 && !last.feasibility().holds(); step++) {
      double before = last.feasibility().violation();
      Iterate at = last.iterate();
      last =
          step(
              at,
              last.feasibility(),
              MENDING,
              MENDING.penalty(),
              atLeastSmallest(reach, at),
              before < 1e-2 || step > 0);
      boolean helped = last.feasibility().violation() < 0.5 * before;
      idle += helped ? 0 : 1;
      reach = reach.times(helped || last.part() < 1 ? MENDING_REACH : 1 / MENDING_REACH);
    }
    return last;
  }

  /** Takes a step in the present region, and fits the region and the curvature to its outcome. */
  private Outcome adapting(
      Iterate at, Feasibility before, Elasticity elasticity, double price, boolean precise)
      throws BlockException {
    Outcome outcome = step(at, before, elasticity, price, region, precise);
    double gained = (outcome.iterate().merit() - at.merit()) / GoalLowering.size(at);
    double ratio = before.holds() && outcome.promised() > 0 ? gained / outcome.promised() : 1;
    if (outcome.part() < 1 || ratio < 0.3) {
      boolean bold = curvature.weight() < 1;
      curvature.setWeight(Math.min(1, 3 * curvature.weight()));
      region =
          bold && outcome.part() > 0.3
              ? region
              : atLeastSmallest(outcome.move().times(outcome.part() < 1 ? 1 : 0.5), at);
    } else if (ratio > 0.6) {
      region = region.union(outcome.move().times(2.5));
      curvature.setWeight(Math.max(LEAST_CURVATURE, curvature.weight() * (ratio > 1.2 ? 0.5 : 1)));
    }
    return outcome;
  }

  private Outcome step(
      Iterate at,
      Feasibility before,
      Elasticity elasticity,
      double price,
      TrustRegion within,
      boolean precise)
      throws BlockException {
    TrajectoryProgram program =
        new TrajectoryProgram(at, lowerings, activeSet, elasticity, within, curvature);
    Solution solution = solver.solve(program, precise);
    program.learn(solution.z(), curvature);
    double promised = program.promised(solution.x());
    boolean tripped = false;
    Iterate next = at;
    for (double part : PARTS) {
      next = program.read(solution.x(), part);
      Feasibility after = lowerings.feasibility(next);
      tripped |= activeSet.add(after);
      if (isProgress(at, before, next, after, price, part)) {
        TrajectoryBlock.Stretch stretch =
            new TrajectoryBlock.Stretch(
                next, after, tripped, () -> program.resisting(solution.z()));
        return new Outcome(stretch, part, promised, TrustRegion.between(at, next));
      }
    }
    TrajectoryBlock.Stretch stayed =
        new TrajectoryBlock.Stretch(at, before, tripped, () -> program.resisting(solution.z()));
    return new Outcome(stayed, 0, promised, TrustRegion.between(at, next));
  }

  /** A step counts if it raises the objective less the priced violation, or mends a good part. */
  private static boolean isProgress(
      Iterate at, Feasibility before, Iterate next, Feasibility after, double price, double part) {
    if (at.undefinedTerm().isPresent()) {
      return true;
    }
    double gain = at.mission().slots() * (next.merit() - at.merit()) / GoalLowering.size(at);
    return Double.isFinite(gain)
        && next.undefinedTerm().isEmpty()
        && (gain > price * (after.violation() - before.violation())
            || after.violation() < (1 - part / 2) * before.violation());
  }

  private static TrustRegion atLeastSmallest(TrustRegion region, Iterate at) {
    return region.union(
        new TrustRegion(at.model().length(), 1, TrustRegion.WIDE.stretch()).times(SMALLEST));
  }
}
