package org.uavc.internal.sparse;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.backend.Solution.Status;
import org.uavc.internal.sparse.kkt.KktForm;
import org.uavc.internal.sparse.kkt.KktSystem;
import org.uavc.internal.sparse.kkt.RowLayout;
import org.uavc.internal.sparse.ldl.StoppedException;
import org.uavc.ir.ConicProgram;

/**
 * Mehrotra's predictor-corrector method on the homogeneous self-dual embedding
 *
 * <pre>
 *   Aᵀz + c·τ = 0,    A·x + s = b·τ,    cᵀx + bᵀz + κ = 0,    s ∈ K, z ∈ K*, τ ≥ 0, κ ≥ 0
 * </pre>
 *
 * for programs of one pattern. Either τ stays positive and (x, z)/τ is optimal, or κ does and x or
 * z proves that there is no optimum.
 */
final class InteriorPoint {
  /** How much of the way to the cones' boundary a step goes. */
  private static final double STEP_SHARE = 0.99;

  private static final int MAX_RECENTRINGS = 2;

  /** A step is inexact if it leaves residuals this many times what it should. */
  private static final double INEXACT = 1.2;

  /** Residuals under this share of the tolerance do not matter. */
  private static final double NEGLIGIBLE = 1e-3;

  private final ConicProgram pattern;
  private final RowLayout layout;
  private final ScaledProgram program;
  private final KktSystem kkt;
  private final Assessment now;
  private final Newton newton;
  private final InitialPoint start;

  /** A step that reaches less far is worth a recentring: the dearer the factor, the sooner. */
  private final double shortStep;

  private final EmbeddedPoint spare;
  private EmbeddedPoint point;
  private EmbeddedPoint previous;
  private double bestError;

  InteriorPoint(ConicProgram pattern, KktForm form, BooleanSupplier stop) {
    this.pattern = pattern;
    layout = new RowLayout(pattern, form);
    program = new ScaledProgram(pattern, layout.places());
    kkt = new KktSystem(layout, stop);
    now = new Assessment(program, kkt);
    newton = new Newton(program, layout, kkt, now);
    start = new InitialPoint(program, layout, kkt);
    shortStep = 1 - 0.5 / (1.5 + kkt.solvesPerFactor());
    spare = new EmbeddedPoint(pattern.variables(), pattern.rows());
    point = new EmbeddedPoint(pattern.variables(), pattern.rows());
    previous = new EmbeddedPoint(pattern.variables(), pattern.rows());
  }

  boolean fits(ConicProgram other) {
    return other.variables() == pattern.variables()
        && Arrays.equals(other.a().rowStart(), pattern.a().rowStart())
        && Arrays.equals(other.a().column(), pattern.a().column())
        && other.cones().equals(pattern.cones());
  }

  /** Returns the least relative error that the last run reached. */
  double bestError() {
    return bestError;
  }

  Solution solve(ConicProgram original, Request request) {
    StoppedException.poll(request.stop());
    program.load(original);
    StoppedException.poll(request.stop());
    kkt.load(program.entries);
    start.find(request, point);
    now.assess(point);
    newton.setRefining(false);
    Termination judge = new Termination(original, program, request.tolerance(), spare);
    int iteration = 0;
    for (; judge.wantsMore(point, now, iteration) && newton.scaleAt(point); iteration++) {
      try {
        kkt.factor(request.stop());
      } catch (StoppedException e) {
        return stopped(iteration);
      }
      step(request.tolerance());
    }
    bestError = judge.bestError();
    return judge.verdict(iteration);
  }

  /** Takes a step. Solves go unrefined until the first inexact step, which is taken again. */
  private void step(double tolerance) {
    newton.predict(point);
    double left = 1 - Math.min(1, newton.reach());
    double sigma = left * left * left;
    newton.correct(sigma);
    boolean gaining = true;
    for (int k = 0; k < MAX_RECENTRINGS && gaining && newton.reach() < shortStep; k++) {
      gaining = newton.recentre();
    }
    double alpha = Math.min(1, STEP_SHARE * newton.reach());

    double share = INEXACT * (1 - alpha * (1 - sigma));
    double floor = NEGLIGIBLE * tolerance * point.tau;
    double dualLimit = share * now.dualNorm + floor;
    double primalLimit = share * now.primalNorm + floor;
    newton.advance(point, alpha, previous);
    swapIterates();
    boolean exact = now.dualNorm <= dualLimit && now.primalNorm <= primalLimit;
    if (!exact && !newton.isRefining()) {
      newton.setRefining(true);
      swapIterates();
      step(tolerance);
    }
  }

  private void swapIterates() {
    EmbeddedPoint other = previous;
    previous = point;
    point = other;
    now.assess(point);
  }

  static Solution stopped(int iterations) {
    return Solution.without(Status.STOPPED, iterations, "stopped on request");
  }
}
