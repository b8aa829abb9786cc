package org.uavc.internal.barrier;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.backend.Request;
import org.uavc.backend.Residuals;
import org.uavc.backend.Solution;
import org.uavc.backend.Solution.Status;
import org.uavc.internal.barrier.Centering.Center;
import org.uavc.ir.ConicProgram;

/**
 * Follows the central path: centre with the library, raise t, and again. The duals of an infeasible
 * program grow along a certificate, and the points of an unbounded one along a ray.
 */
public final class BarrierMethod {
  /** What the method reaches; it aims lower when asked to. */
  public static final double ACCURACY = 1e-5;

  private static final double FINEST = 1e-7;
  private static final double FEASIBILITY = 1e-8;
  private static final double NEAR = 1e-3;
  private static final double PROOF = 1e-8;
  private static final double FIRST_T = 100;
  private static final double GROWTH = 10;
  // A soft penalty lets early steps cut across curved boundaries; the multipliers make up for it.
  private static final double PENALTY_PER_T = 1e-4;
  private static final double MAX_PENALTY = 1e7;
  private static final double MAX_T = 1e16;
  private static final int MAX_SPENT = 3;

  private final ConicProgram original;
  private final Request request;
  private final NewtonLibrary library;
  private final RuizScaling scaling;
  private final ConicProgram program;
  private final Barrier barrier;
  private final NewtonSystem system;
  private boolean phaseOneDone;
  private Center best;
  private double leastError = Double.POSITIVE_INFINITY;

  private BarrierMethod(ConicProgram original, Request request, NewtonLibrary library) {
    this.original = original;
    this.request = request;
    this.library = library;
    NewtonMatrix.refuseIfTooLarge(original.a(), original.a().entries());
    scaling = RuizScaling.of(original);
    program = scaling.program();
    barrier = new Barrier(program);
    system = new NewtonSystem(program.a(), barrier, library, request);
    phaseOneDone = Arrays.stream(program.c()).allMatch(cost -> cost == 0);
    best = new Center(start(request.start()), new double[program.rows()]);
  }

  private double[] start(double @Nullable [] hint) {
    int n = program.variables();
    return hint != null && hint.length == n && Arrays.stream(hint).allMatch(Double::isFinite)
        ? scaling.scale(hint)
        : new double[n];
  }

  public static Solution solve(ConicProgram program, Request request, NewtonLibrary library) {
    try {
      return new BarrierMethod(program, request, library).run();
    } catch (EarlyExit halt) {
      return halt.solution(0);
    }
  }

  private Solution run() {
    try {
      return followPath();
    } catch (EarlyExit halt) {
      return halt.status() == Status.FAILED && leastError <= NEAR
          ? bestAnswer()
          : halt.solution(system.factorizations());
    }
  }

  private Solution followPath() {
    double tolerance = Math.max(FINEST, request.tolerance());
    Center last = best;
    int spent = 0;
    for (double t = FIRST_T; t <= MAX_T; t *= GROWTH) {
      Centering centering =
          new Centering(
              program, barrier, system, last, t, Math.min(PENALTY_PER_T * t, MAX_PENALTY));
      double[] start =
          t == FIRST_T ? new double[program.variables()] : centering.predict(last, GROWTH);
      Center next = centering.finish(last, library.center(centering, start));
      Residuals residuals = residuals(answer(Status.OPTIMAL, next.x(), next.z()));
      if (residuals.worst() < leastError) {
        best = next;
        leastError = residuals.worst();
      }
      if (residuals.worst() <= tolerance && residuals.primal() <= FEASIBILITY) {
        return scaling.unscale(answer(Status.OPTIMAL, next.x(), next.z()));
      }
      Solution proof = proof(next);
      if (proof != null) {
        return proof;
      }
      if (centering.isSpent()
          ? ++spent == MAX_SPENT
          : leastError <= ACCURACY && residuals.worst() > 100 * leastError) {
        break;
      }
      last = next;
    }
    throw new EarlyExit(Status.FAILED, "the barrier method did not converge");
  }

  /** Returns a certificate or a ray, if the path leads to one. */
  private @Nullable Solution proof(Center center) {
    Solution certificate = answer(Status.INFEASIBLE, new double[0], center.z());
    double doubt = residuals(certificate).worst();
    if (doubt <= PROOF) {
      return scaling.unscale(certificate);
    }
    Solution ray = answer(Status.UNBOUNDED, center.x(), new double[0]);
    boolean isRay = residuals(ray).worst() <= PROOF;
    if (!phaseOneDone && (isRay || doubt <= NEAR)) {
      phaseOneDone = true;
      Solution feasibility = phaseOne();
      if (feasibility.status() == Status.INFEASIBLE || (isRay && !feasibility.hasPoint())) {
        return feasibility;
      }
    }
    return isRay ? scaling.unscale(ray) : null;
  }

  /** Solves without the objective, which would blur a certificate and hide it behind a ray. */
  private Solution phaseOne() {
    double[] none = new double[original.variables()];
    ConicProgram feasibility =
        new ConicProgram(
            none, 0, original.a(), original.b(), original.cones(), List.of(), List.of());
    return solve(feasibility, request, library);
  }

  private Solution bestAnswer() {
    Solution point = scaling.unscale(answer(Status.OPTIMAL, best.x(), best.z()));
    return leastError <= Math.max(ACCURACY, request.tolerance())
        ? point
        : new Solution(
            Status.INACCURATE,
            point.x(),
            point.z(),
            point.iterations(),
            "the barrier method stalled near the optimum");
  }

  private Solution answer(Status status, double[] x, double[] z) {
    return new Solution(status, x, z, system.factorizations(), "");
  }

  // The original's residuals are what was asked for; the scaled ones see its small rows.
  private Residuals residuals(Solution answer) {
    Residuals scaled = Residuals.of(program, answer);
    Residuals plain = Residuals.of(original, scaling.unscale(answer));
    return new Residuals(
        Math.max(scaled.primal(), plain.primal()),
        Math.max(scaled.dual(), plain.dual()),
        Math.max(scaled.gap(), plain.gap()));
  }
}
