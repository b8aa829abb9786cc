package org.uavc.internal.search;

import java.util.Locale;
import org.uavc.api.SolverException;
import org.uavc.backend.Backend;
import org.uavc.backend.Request;
import org.uavc.backend.Residuals;
import org.uavc.backend.Solution;
import org.uavc.backend.Solver;
import org.uavc.internal.bcd.BlockException;
import org.uavc.ir.ConicProgram;
import org.uavc.plan.Run;

/** One backend's part in a run. It checks each answer against the program, and keeps the totals. */
public final class CheckedBackend {
  /** An answer is used if its residuals are within this many times what was asked or declared. */
  private static final double LENIENCE = 100;

  private final Backend backend;
  private final String name;
  private int solves;
  private int failures;
  private long iterations;
  private double seconds;
  private double worstResidual;
  private String lastFailure = "";

  public CheckedBackend(Backend backend, String name) {
    this.backend = backend;
    this.name = name;
  }

  /** Solves programs that have an optimum, for one thread. */
  @FunctionalInterface
  public interface CheckedSolver {
    /** Returns a point whose residuals are small, whatever the backend's status says. */
    Solution solve(ConicProgram program, Request request) throws BlockException;
  }

  public CheckedSolver newSolver() {
    Solver solver = backend.newSolver();
    return (program, request) -> solve(solver, program, request);
  }

  public synchronized Run.Stage totals() {
    return new Run.Stage(
        backend.info().name(), solves, failures, iterations, seconds, worstResidual);
  }

  /** Throws if the backend was asked and never gave an answer that could be used. */
  public synchronized void requireSomeSuccess() {
    if (solves > 0 && failures == solves) {
      throw new SolverException(lastFailure);
    }
  }

  private Solution solve(Solver solver, ConicProgram program, Request request)
      throws BlockException {
    long began = System.nanoTime();
    Solution solution;
    try {
      solution = solver.solve(program, request);
    } catch (RuntimeException broken) {
      solution = Solution.without(Solution.Status.FAILED, 0, broken.toString());
    }
    double took = (System.nanoTime() - began) / 1e9;
    String who = "backend " + backend.info().name();
    if (solution.status() == Solution.Status.REFUSED) {
      throw new SolverException(
          who + " refuses the " + name + " subproblem: " + solution.message());
    }
    if (solution.status() == Solution.Status.STOPPED) {
      throw new BlockException(who + " was stopped");
    }
    double residual =
        solution.hasPoint() ? Residuals.of(program, solution).worst() : Double.POSITIVE_INFINITY;
    double allowed =
        Math.min(
            1e-2,
            LENIENCE * Math.max(1e-6, Math.max(request.tolerance(), backend.info().accuracy())));
    if (residual <= allowed) {
      count(solution, took, residual, "");
      return solution;
    }
    String why =
        solution.hasPoint()
            ? String.format(Locale.ROOT, "its answer has a residual of %.0e", residual)
            : (solution.status().name().toLowerCase(Locale.ROOT) + " " + solution.message())
                .strip();
    String failure = who + " failed on a " + name + " subproblem (" + why + ")";
    count(solution, took, 0, failure);
    throw new BlockException(failure);
  }

  private synchronized void count(Solution solution, double took, double residual, String failure) {
    solves++;
    iterations += solution.iterations();
    seconds += took;
    worstResidual = Math.max(worstResidual, residual);
    if (!failure.isEmpty()) {
      failures++;
      lastFailure = failure;
    }
  }
}
