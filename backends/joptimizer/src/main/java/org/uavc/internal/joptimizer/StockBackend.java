package org.uavc.internal.joptimizer;

import com.joptimizer.exception.InfeasibleProblemException;
import com.joptimizer.exception.JOptimizerException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import org.uavc.backend.Backend;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.backend.Solution.Status;
import org.uavc.backend.Solver;
import org.uavc.internal.barrier.Claims;
import org.uavc.internal.barrier.EarlyExit;
import org.uavc.ir.Cone;
import org.uavc.ir.ConicProgram;

/**
 * JOptimizer as it comes: its own LP method and its own barrier method, with its dense algebra.
 * Nothing is scaled or reformulated for it, so it suits small programs with a strict interior.
 */
public final class StockBackend implements Backend {
  static final double ACCURACY = 1e-3;

  /** With the library's own bounds of ±99999, its LP method often runs out of iterations. */
  private static final double FAR = 100;

  @Override
  public Info info() {
    return new Info(
        "joptimizer-stock",
        JOptimizerLibrary.version(),
        "JOptimizer's own LP and barrier methods, for small programs",
        EnumSet.allOf(Cone.Kind.class),
        ACCURACY);
  }

  @Override
  public Parts linearParts() {
    return new Parts("the whole primal-dual method", "");
  }

  @Override
  public Parts conicParts() {
    return new Parts("the whole barrier method", "");
  }

  @Override
  public Solver newSolver() {
    return StockBackend::solve;
  }

  /** Throws a refusal that gives the program's size, if the work of a step is above the limit. */
  static void refuseAbove(double limit, double work, String measure, ConicProgram program) {
    if (work > limit) {
      throw new EarlyExit(
          Status.REFUSED,
          String.format(
              Locale.ROOT,
              "with %,d variables and %,d rows it is too large for JOptimizer's dense algebra (%s"
                  + " is %.1e, and the limit is %.0e); use fewer slots, or the backend joptimizer",
              program.variables(),
              program.rows(),
              measure,
              work,
              limit));
    }
  }

  /**
   * Both methods need a bounded set. This bound is far beyond the data, and a solution near it
   * fails the check.
   */
  static double farBound(ConicProgram program) {
    return FAR * Math.max(1, Arrays.stream(program.b()).map(Math::abs).max().orElse(0));
  }

  private static Solution solve(ConicProgram program, Request request) {
    try {
      EarlyExit.ifNotFinite(program);
      Solution claim =
          program.isLinear()
              ? StockLinearMethod.solve(program, request)
              : StockBarrierMethod.solve(program, request);
      return Claims.checked(program, claim, ACCURACY, "JOptimizer");
    } catch (EarlyExit exit) {
      return exit.solution(0);
    } catch (InfeasibleProblemException e) {
      return Solution.without(
          Status.FAILED, 0, "JOptimizer finds no point strictly inside the inequalities");
    } catch (JOptimizerException | RuntimeException e) {
      return Solution.without(Status.FAILED, 0, "JOptimizer failed: " + e.getMessage());
    }
  }
}
