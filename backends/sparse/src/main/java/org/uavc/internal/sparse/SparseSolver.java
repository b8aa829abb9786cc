package org.uavc.internal.sparse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.backend.Solution.Status;
import org.uavc.backend.Solver;
import org.uavc.internal.sparse.kkt.KktForm;
import org.uavc.internal.sparse.ldl.StoppedException;
import org.uavc.internal.sparse.ldl.TooLargeException;
import org.uavc.ir.ConicProgram;

/** Keeps the analysis of the last pattern, and decides what to try when a run proves too little. */
final class SparseSolver implements Solver {
  /** A stall within this factor of the tolerance is not worth a second run. */
  private static final double CLOSE = 10;

  private @Nullable InteriorPoint last;

  @Override
  public Solution solve(ConicProgram program, Request request) {
    if (!isFinite(program.c()) || !isFinite(program.b()) || !isFinite(program.a().value())) {
      return Solution.without(Status.FAILED, 0, "the program holds a number that is not finite");
    }
    try {
      Solution solution = optimise(program, request);
      if (solution.status() != Status.UNBOUNDED && solution.status() != Status.FAILED) {
        return solution;
      }
      // A ray shows no feasible point to start from, and a cost can hide that there is none.
      Solution point = optimise(withoutCost(program), request);
      boolean decides = point.status() == Status.INFEASIBLE || point.status() == Status.STOPPED;
      return decides ? after(solution, point) : after(point, solution);
    } catch (StoppedException e) {
      return InteriorPoint.stopped(0);
    } catch (TooLargeException e) {
      return Solution.without(Status.REFUSED, 0, String.valueOf(e.getMessage()));
    }
  }

  private Solution optimise(ConicProgram program, Request request) {
    if (last == null || !last.fits(program)) {
      last = null; // Frees its memory for the next.
      last = new InteriorPoint(program, KktForm.CONDENSED, request.stop());
    }
    Solution best = last.solve(program, request);
    double error = last.bestError();
    double close = CLOSE * Math.max(request.tolerance(), SparseBackend.ACCURACY);
    for (KktForm form : List.of(KktForm.FULL, KktForm.DAMPED)) {
      if (isStall(best) && error > close) {
        InteriorPoint other = new InteriorPoint(program, form, request.stop());
        Solution next =
            other.solve(program, new Request(request.tolerance(), request.stop(), null));
        best = !isStall(next) || other.bestError() < error ? after(best, next) : after(next, best);
        error = Math.min(error, other.bestError());
      }
    }
    return best;
  }

  private static boolean isStall(Solution solution) {
    return solution.status() == Status.INACCURATE || solution.status() == Status.FAILED;
  }

  /** Returns the answer, with the iterations of a discarded run added. */
  private static Solution after(Solution discarded, Solution answer) {
    int iterations = discarded.iterations() + answer.iterations();
    return new Solution(answer.status(), answer.x(), answer.z(), iterations, answer.message());
  }

  private static ConicProgram withoutCost(ConicProgram program) {
    double[] zero = new double[program.variables()];
    return new ConicProgram(
        zero, 0, program.a(), program.b(), program.cones(), List.of(), List.of());
  }

  private static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
