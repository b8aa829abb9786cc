package org.uavc.internal.joint;

import java.util.Set;
import java.util.function.Supplier;
import org.uavc.backend.Solution;
import org.uavc.diagnostic.Span;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.convex.CurvatureMemory;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.lowering.Feasibility;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.lowering.LimitWriter;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.lowering.StepControl;
import org.uavc.internal.lowering.TrajectoryProgram;
import org.uavc.internal.lowering.TrustRegion;

/**
 * Convex steps for a mission whose models are right to first order, but not safe. A step is
 * searched along its line, within a trust region that follows how well the models have foretold the
 * truth. It may break limits a little. Stiff steps, which move little but what those limits need,
 * then mend them as Newton's method would. It belongs to one start.
 */
final class SafeguardedSteps {
  /** A round takes up to this many steps before it mends what they broke. */
  private static final int MOST_STEPS = 5;

  private static final int MOST_MENDS = 6;
  private static final int ATTEMPTS = 3;
  private static final double[] PARTS = {1, 0.5, 0.2, 0.05};

  /** A round that has gained this part of the objective, and holds, may end. */
  private static final double ENOUGH = 3e-3;

  /** A step that promises less than this part of the objective shows a stationary point. */
  private static final double STATIONARY = 5e-5;

  /** A step is solved to this part of what the last one promised. */
  private static final double ACCURACY = 0.05;

  /** A mend that is far from holding will be followed by another, and so may be solved loosely. */
  private static final double FIRST_MEND_TOLERANCE = 1e-4;

  private static final double LAST_MEND_TOLERANCE = 1e-6;

  /** What a unit of violation costs in the line search: a little under a typical dual. */
  private static final double PRICE = 0.5;

  /** Mending outweighs the objective, and may make no limit worse. */
  private static final Elasticity MENDING = new Elasticity(Elasticity.Scope.NONE, 1e4);

  /**
   * The objective moves a step of mending by about the inverse of this, whose square is a margin.
   */
  private static final double STIFFNESS = 100;

  /** A violation for each slot that is no more than the rows' own margins could explain. */
  private static final double MENDABLE = 1e-4;

  /** A start with less violation than this for each slot is nearly feasible. */
  private static final double NEARLY = 0.05;

  /** Curvature is never weighted less, however cautious it has proved. */
  private static final double LEAST_CURVATURE = 0.1;

  /**
   * A step's outcome.
   *
   * @param part how much of the step was taken
   * @param promised the gain that its program foretold, as a part of the objective
   * @param left the violation that its program foretold
   * @param move the region that the step spanned; the shortest that was tried, if none was taken
   */
  private record Outcome(
      TrajectoryBlock.Stretch stretch,
      double part,
      double promised,
      double left,
      TrustRegion move) {
    Iterate iterate() {
      return stretch.iterate();
    }

    Feasibility feasibility() {
      return stretch.feasibility();
    }
  }

  /** Solves a program to a tolerance, or as near to it as is sensible. */
  @FunctionalInterface
  interface ProgramSolver {
    Solution solve(TrajectoryProgram program, double tolerance) throws BlockException;
  }

  private final Lowerings lowerings;
  private final ActiveSet activeSet;
  private final ProgramSolver solver;
  private final CurvatureMemory curvature = new CurvatureMemory();
  private TrustRegion region = TrustRegion.WIDE;
  private double lastPromise = 1;
  private boolean margins = true;
  private boolean fresh = true;

  SafeguardedSteps(Lowerings lowerings, ActiveSet activeSet, ProgramSolver solver) {
    this.lowerings = lowerings;
    this.activeSet = activeSet;
    this.solver = solver;
  }

  /** Returns an iterate that holds and is no worse than one that holds. */
  Iterate improve(Iterate at, boolean precise) throws BlockException {
    lastPromise = precise ? 0 : lastPromise;
    fresh = false;
    for (int attempt = 0; attempt < (precise ? 1 : ATTEMPTS); attempt++) {
      Outcome last = descend(at, attempt == 0 && !precise ? MOST_STEPS : 1);
      Outcome mended = last.iterate().merit() > at.merit() ? mend(last) : last;
      if (mended.feasibility().holds() && mended.iterate().merit() > at.merit()) {
        return mended.iterate();
      }
      if (attempt > 0 && last.promised() < STATIONARY) {
        break;
      }
      region =
          TrustRegion.between(at, last.iterate())
              .union(last.move())
              .times(0.25)
              .balanced(at.model().length());
      curvature.setWeight(1);
    }
    return at;
  }

  /** Returns a step in which limits give at a price. */
  TrajectoryBlock.Stretch stretch(Iterate at, Elasticity elasticity, boolean precise)
      throws BlockException {
    lastPromise = precise ? 0 : lastPromise;
    Feasibility before = lowerings.feasibility(at);
    if (fresh
        && before.violation() < NEARLY * at.mission().slots()
        && at.undefinedTerm().isEmpty()) {
      // An optimum from another grid needs mending alone, and a full step would only break more.
      Outcome mended =
          mend(
              new Outcome(
                  new TrajectoryBlock.Stretch(at, before, false, Set::of), 0, 0, 0, region));
      if (mended.feasibility().holds()) {
        fresh = false;
        return mended.stretch();
      }
    }
    fresh = false;
    Outcome outcome = adapting(at, before, elasticity);
    // Where the program saw a way to hold, only the models' errors are left.
    return (outcome.left() < MENDABLE * at.mission().slots() ? mend(outcome) : outcome).stretch();
  }

  private Outcome descend(Iterate at, int steps) throws BlockException {
    Outcome last = adapting(at, lowerings.feasibility(at), Elasticity.RIGID);
    for (int step = 1; step < steps && Math.abs(last.promised()) >= STATIONARY; step++) {
      if (last.feasibility().holds()
          && last.iterate().merit() > at.merit() + ENOUGH * GoalLowering.size(at)) {
        break;
      }
      last = adapting(last.iterate(), last.feasibility(), Elasticity.RIGID);
    }
    return last;
  }

  private Outcome mend(Outcome broken) throws BlockException {
    Outcome last = broken;
    double stiffness = STIFFNESS;
    int idle = 0;
    for (int step = 0; step < MOST_MENDS && idle < 2 && !last.feasibility().holds(); step++) {
      double before = last.feasibility().violation();
      double small = MENDABLE * last.iterate().mission().slots();
      last =
          step(
              last.iterate(),
              last.feasibility(),
              MENDING,
              new StepControl(TrustRegion.WIDE, stiffness, curvature),
              before < 100 * small ? LAST_MEND_TOLERANCE : FIRST_MEND_TOLERANCE,
              MENDING.penalty());
      if (last.feasibility().violation() > 0.3 * before && last.feasibility().violation() < small) {
        // If even the program cannot keep its margins, then two limits pinch each other.
        idle += margins ? 0 : 1;
        margins &= last.left() < LimitWriter.MARGIN / 2;
      } else if (last.feasibility().violation() > 0.7 * before) {
        idle++;
      }
      stiffness *= last.feasibility().violation() < small ? 4 : 1;
    }
    return last;
  }

  /** Takes a step in the present region, and fits the region and the curvature to its outcome. */
  private Outcome adapting(Iterate at, Feasibility before, Elasticity elasticity)
      throws BlockException {

    Outcome outcome =
        step(
            at,
            before,
            elasticity,
            new StepControl(region, 0, curvature),
            ACCURACY * lastPromise,
            PRICE);
    lastPromise = Math.max(STATIONARY, Math.abs(outcome.promised()));
    double gained = (outcome.iterate().merit() - at.merit()) / GoalLowering.size(at);
    double ratio = outcome.promised() > 0 ? gained / outcome.promised() : 1;
    if (outcome.part() < 1 || ratio < 0.3) {
      boolean bold = curvature.weight() < 1;
      curvature.setWeight(Math.min(1, 3 * curvature.weight()));
      region =
          bold && outcome.part() > 0.3
              ? region
              : outcome.move().times(outcome.part() < 1 ? 1 : 0.5).balanced(at.model().length());
    } else if (ratio > 0.6) {
      region = region.union(outcome.move().times(2.5).balanced(at.model().length()));
      curvature.setWeight(Math.max(LEAST_CURVATURE, curvature.weight() * (ratio > 1.2 ? 0.5 : 1)));
    }
    return outcome;
  }

  private Outcome step(
      Iterate at,
      Feasibility before,
      Elasticity elasticity,
      StepControl control,
      double tolerance,
      double price)
      throws BlockException {
    TrajectoryProgram program =
        new TrajectoryProgram(
            at,
            lowerings,
            activeSet,
            elasticity.withMargins(margins && elasticity.margins()),
            control);
    Solution solution = solver.solve(program, tolerance);
    if (control.stiffness() == 0) {
      program.learn(solution.z(), curvature);
    }
    double promised = program.promised(solution.x());
    double left = program.violation(solution.x());
    Supplier<Set<Span>> resisting = () -> program.resisting(solution.z());
    // While a limit stays broken in the program too, mending it is worth its full penalty.
    boolean elastic =
        elasticity.scope() != Elasticity.Scope.NONE && left > MENDABLE * at.mission().slots();
    boolean tripped = false;
    Iterate next = at;
    for (double part : PARTS) {
      next = program.read(solution.x(), part);
      Feasibility after = lowerings.feasibility(next);
      tripped |= activeSet.add(after);
      if (isProgress(at, before, next, after, elastic ? elasticity.penalty() : price, part)) {
        return new Outcome(
            new TrajectoryBlock.Stretch(next, after, tripped, resisting),
            part,
            promised,
            left,
            TrustRegion.between(at, next));
      }
    }
    return new Outcome(
        new TrajectoryBlock.Stretch(at, before, tripped, resisting),
        0,
        promised,
        left,
        TrustRegion.between(at, next));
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
}
