package org.uavc.internal.joint;

import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.diagnostic.Span;
import org.uavc.internal.bcd.Block;
import org.uavc.internal.bcd.BlockException;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.lowering.Feasibility;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.lowering.TrajectoryProgram;
import org.uavc.internal.lowering.Treatments;
import org.uavc.internal.search.CheckedBackend;

/**
 * The block over paths and powers. Limits that are far away stay out of its programs, so it checks
 * each step against all of them, and shortens or repeats one that trips. It belongs to one start.
 */
public final class TrajectoryBlock implements Block<Iterate> {
  private static final double TOLERANCE = 1e-4;
  private static final double TIGHT_TOLERANCE = 1e-8;

  /** A step that is searched along its line and then mended needs little accuracy. */
  private static final double LOOSE_TOLERANCE = 1e-3;

  private static final int ATTEMPTS = 3;
  private static final double[] LONG_PARTS = {0.85, 0.6};
  private static final double[] SHORT_PARTS = {0.4, 0.2, 0.05};

  /** An elastic step's outcome, with the lines that held it back. */
  public record Stretch(
      Iterate iterate, Feasibility feasibility, boolean tripped, Supplier<Set<Span>> resisting) {}

  private final Lowerings lowerings;
  private final CheckedBackend.CheckedSolver solver;
  private final BooleanSupplier stop;
  private final ActiveSet activeSet = new ActiveSet();
  private final SafeguardedSteps safeguarded;
  private @Nullable Boolean safe;

  public TrajectoryBlock(
      Lowerings lowerings, CheckedBackend.CheckedSolver solver, BooleanSupplier stop) {
    this.lowerings = lowerings;
    this.solver = solver;
    this.stop = stop;
    safeguarded =
        new SafeguardedSteps(
            lowerings,
            activeSet,
            (program, wanted) ->
                solve(program, Math.max(TIGHT_TOLERANCE, Math.min(wanted, LOOSE_TOLERANCE))));
  }

  /** Returns whether the mission's models are safe, so that a step needs no safeguard. */
  private boolean isSafe(Iterate at) {
    if (safe == null) {
      safe = Treatments.areSafe(at.model());
    }
    return safe;
  }

  Lowerings lowerings() {
    return lowerings;
  }

  /** Returns a new block on the same solver, for other limits. */
  TrajectoryBlock under(Lowerings others) {
    return new TrajectoryBlock(others, solver, stop);
  }

  boolean accepts(Iterate at) {
    return lowerings.feasibility(at).holds();
  }

  /** Returns a step from an iterate that holds to one that holds. */
  @Override
  public Iterate improve(Iterate at) throws BlockException {
    return isSafe(at) ? improve(at, TOLERANCE) : safeguarded.improve(at, false);
  }

  /** Takes a step to full accuracy. Loose ones stop short of the limits that bind only weakly. */
  Iterate sharpen(Iterate at) throws BlockException {
    return isSafe(at) ? improve(at, TIGHT_TOLERANCE) : safeguarded.improve(at, true);
  }

  private Iterate improve(Iterate at, double firstTolerance) throws BlockException {
    double tolerance = firstTolerance;
    for (int attempt = 1; ; attempt++) {
      TrajectoryProgram program = new TrajectoryProgram(at, lowerings, activeSet, Elasticity.RIGID);
      double[] x = solve(program, tolerance).x();
      Iterate next = program.read(x, 1);
      Feasibility feasibility = lowerings.feasibility(next);
      if (feasibility.holds()) {
        // The bound on the energy's integral is safe only for moderate changes of velocity.
        boolean fell = next.merit() < at.merit() - TOLERANCE * Math.abs(at.merit());
        return fell ? Objects.requireNonNullElse(shortened(program, x, SHORT_PARTS), at) : next;
      }
      boolean tripped = activeSet.add(feasibility);
      Iterate shorter = shortened(program, x, LONG_PARTS);
      if (shorter != null) {
        return shorter;
      }
      if (attempt == ATTEMPTS || (!tripped && tolerance == TIGHT_TOLERANCE)) {
        return Objects.requireNonNullElse(shortened(program, x, SHORT_PARTS), at);
      }
      tolerance = tripped && feasibility.violation() > 1e-2 ? tolerance : TIGHT_TOLERANCE;
    }
  }

  /** Returns a step in which limits give at a price. */
  public Stretch stretch(Iterate at, Elasticity elasticity, boolean precise) throws BlockException {
    if (!isSafe(at)) {
      return safeguarded.stretch(at, elasticity, precise);
    }
    TrajectoryProgram program = new TrajectoryProgram(at, lowerings, activeSet, elasticity);
    Solution solution = solve(program, precise ? TIGHT_TOLERANCE : TOLERANCE);
    Iterate next = program.read(solution.x(), 1);
    Feasibility feasibility = lowerings.feasibility(next);
    return new Stretch(
        next, feasibility, activeSet.add(feasibility), () -> program.resisting(solution.z()));
  }

  private Solution solve(TrajectoryProgram program, double tolerance) throws BlockException {
    return solver.solve(program.program(), new Request(tolerance, stop, program.start()));
  }

  private @Nullable Iterate shortened(TrajectoryProgram program, double[] x, double[] parts) {
    for (double part : parts) {
      Iterate next = program.read(x, part);
      if (next.merit() >= program.at().merit() && lowerings.feasibility(next).holds()) {
        return next;
      }
    }
    return null;
  }
}
