package org.uavc.internal.barrier;

import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.ir.SparseMatrix;

/**
 * Solves with the Hessian H = κ·I + Aᵀ·D·A. The library factors H with its diagonal raised a
 * little, since it does not pivot, and a few conjugate-gradient steps on H itself take that error
 * out.
 */
final class NewtonSystem {
  static final double KAPPA = 1e-6;

  private static final double LEAST_SHIFT = 1e-13;
  private static final double MOST_SHIFT = 1e-4;
  private static final double REDUCTION = 1e-10;
  private static final int MAX_CORRECTIONS = 10;

  private final SparseMatrix a;
  private final Barrier barrier;
  private final Request request;
  private final NewtonMatrix matrix;
  private final Factorization factors;
  private int factorizations;

  NewtonSystem(SparseMatrix a, Barrier barrier, NewtonLibrary library, Request request) {
    this.a = a;
    this.barrier = barrier;
    this.request = request;
    matrix = new NewtonMatrix(new HessianTerms(a, barrier), request);
    factors = library.factorization(matrix.lower, matrix.order.fill());
  }

  int factorizations() {
    return factorizations;
  }

  double[] times(double[] v) {
    return VectorMath.plus(a.transposeTimes(barrier.curve(a.times(v))), KAPPA, v);
  }

  /** Factors H at the point where the barrier was last differentiated. */
  void factor() {
    for (double shift = LEAST_SHIFT; shift <= MOST_SHIFT; shift *= 100) {
      EarlyExit.ifStopped(request);
      matrix.assemble(shift);
      factorizations++;
      if (factors.factor()) {
        return;
      }
    }
    throw new EarlyExit(Solution.Status.FAILED, "the library cannot factor the Newton matrix");
  }

  double[] solve(double[] right) {
    double[] solution = new double[right.length];
    double[] residual = right;
    double[] direction = precondition(residual);
    double energy = VectorMath.dot(residual, direction);
    double goal = REDUCTION * Math.abs(energy);
    for (int k = 0; k < MAX_CORRECTIONS && Math.abs(energy) > goal; k++) {
      double[] image = times(direction);
      double length = VectorMath.dot(residual, direction) / VectorMath.dot(direction, image);
      solution = VectorMath.plus(solution, length, direction);
      residual = VectorMath.plus(residual, -length, image);
      double[] corrected = precondition(residual);
      double next = VectorMath.dot(residual, corrected);
      direction = VectorMath.plus(corrected, next / energy, direction);
      energy = next;
    }
    if (!Double.isFinite(energy)) {
      throw new EarlyExit(Solution.Status.FAILED, "the Newton step is not finite");
    }
    return solution;
  }

  private double[] precondition(double[] right) {
    int[] position = matrix.order.position();
    double[] vector = new double[position.length];
    for (int j = 0; j < right.length; j++) {
      vector[position[j]] = right[j] * matrix.scale[position[j]];
    }
    factors.solve(vector);
    double[] solution = new double[right.length];
    for (int j = 0; j < right.length; j++) {
      solution[j] = vector[position[j]] * matrix.scale[position[j]];
    }
    return solution;
  }
}
