package org.uavc.internal.sparse;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.uavc.backend.Residuals;
import org.uavc.backend.Solution;
import org.uavc.backend.Solution.Status;
import org.uavc.internal.sparse.kkt.Vectors;
import org.uavc.ir.ConicProgram;

/** Decides when a run is over and what it has shown, in the units of the program as given. */
final class Termination {
  private static final int MAX_ITERATIONS = 200;

  /** A run has stalled once so many iterations in a row have not halved the residuals or error. */
  private static final int PATIENCE = 20;

  /** Exact steps never raise the residuals. If they grow this much, the factor has broken down. */
  private static final double BREAKDOWN = 1e4;

  /** The most that the error of a certificate or ray may be, and the most after a stall. */
  private static final double PROOF = 1e-8;

  private static final double WEAK_PROOF = 1e-6;

  /** The most that the error of an inaccurate optimum may be. */
  private static final double NEAR = 1e-4;

  private final ConicProgram original;
  private final ScaledProgram program;
  private final double tolerance;
  private final double primalScale;
  private final double dualScale;

  private final EmbeddedPoint best;
  private double bestError = Double.POSITIVE_INFINITY;
  private @Nullable Solution bestProof;
  private double bestProofError = WEAK_PROOF;

  private double residualToBeat = Double.POSITIVE_INFINITY;
  private double errorToBeat = Double.POSITIVE_INFINITY;
  private int lastGain;

  /** The best iterate is kept in {@code spare}. */
  Termination(ConicProgram original, ScaledProgram program, double tolerance, EmbeddedPoint spare) {
    this.original = original;
    this.program = program;
    this.tolerance = tolerance;
    best = spare;
    primalScale = Math.max(1, Vectors.largest(original.b()));
    dualScale = Math.max(1, Vectors.largest(original.c()));
  }

  double bestError() {
    return bestError;
  }

  /** Looks at an iterate, and returns whether the run should go on. */
  boolean wantsMore(EmbeddedPoint point, Assessment now, int iteration) {
    double error = error(point, now);
    if (error < bestError) {
      bestError = error;
      best.copyFrom(point);
    }
    if (now.certificateError <= PROOF) {
      double[] z = program.dual(point.z, -1 / (now.bz * program.costUnit()));
      weigh(new Solution(Status.INFEASIBLE, new double[0], z, iteration, ""));
    }
    if (now.rayError <= PROOF) {
      double[] x = program.primal(point.x, -1 / (now.cx * program.costUnit()));
      weigh(new Solution(Status.UNBOUNDED, x, new double[0], iteration, ""));
    }
    double residual = Math.max(now.primalNorm, now.dualNorm);
    if (residual < residualToBeat || error < errorToBeat) {
      residualToBeat = Math.min(residualToBeat, residual / 2);
      errorToBeat = Math.min(errorToBeat, error / 2);
      lastGain = iteration;
    }
    boolean done = bestError <= tolerance || bestProofError <= PROOF;
    boolean broken = residual > BREAKDOWN * Math.max(residualToBeat, PROOF * point.tau);
    return !done && !broken && iteration < MAX_ITERATIONS && iteration - lastGain < PATIENCE;
  }

  /** Returns the most that the iterates so far have shown. */
  Solution verdict(int iterations) {
    if (bestError <= Math.max(tolerance, SparseBackend.ACCURACY)) {
      return bestPoint(Status.OPTIMAL, iterations, "");
    }
    if (bestProof != null) {
      return new Solution(bestProof.status(), bestProof.x(), bestProof.z(), iterations, "");
    }
    String message =
        Double.isFinite(bestError)
            ? String.format(Locale.ROOT, "stalled at a relative error of %.1e", bestError)
            : "the program's numbers are too large or too small to compute with";
    return bestError <= Math.max(NEAR, 10 * tolerance)
        ? bestPoint(Status.INACCURATE, iterations, message)
        : Solution.without(Status.FAILED, iterations, message);
  }

  /** Returns the worst of the relative residuals and gap of (x, s, z)/τ. */
  private double error(EmbeddedPoint point, Assessment now) {
    double primal = Vectors.largest(now.primalResidual, program.primalUnit) / primalScale;
    double dual = Vectors.largest(now.dualResidual, program.dualUnit) / dualScale;
    double unit = program.costUnit() / point.tau;
    double cost = Math.min(Math.abs(now.cx * unit), Math.abs(now.cx * unit + original.offset()));
    double gap = Math.abs(now.cx + now.bz) * unit / Math.max(1, cost);
    return Math.max(gap, Math.max(primal, dual) / point.tau);
  }

  private void weigh(Solution proof) {
    double error = Residuals.of(original, proof).worst();
    if (error < bestProofError) {
      bestProofError = error;
      bestProof = proof;
    }
  }

  private Solution bestPoint(Status status, int iterations, String message) {
    double[] x = program.primal(best.x, 1 / best.tau);
    return new Solution(status, x, program.dual(best.z, 1 / best.tau), iterations, message);
  }
}
