package org.uavc.internal.ojalgo;

import org.uavc.internal.barrier.Centering;
import org.uavc.internal.barrier.Factorization;
import org.uavc.internal.barrier.NewtonLibrary;
import org.uavc.internal.barrier.VectorMath;
import org.uavc.ir.SparseMatrix;

/** Damped Newton steps on ojAlgo's factors. ojAlgo has no minimiser for smooth functions. */
final class OjAlgoNewton implements NewtonLibrary {
  private static final double SHORTEST_STEP = 1e-30;

  @Override
  public Factorization factorization(SparseMatrix lower, int fill) {
    return new QdldlFactorization(lower);
  }

  @Override
  public double[] center(Centering centering, double[] start) {
    double[] point = start;
    double value = centering.value(point);
    while (!centering.isSpent()) {
      double[] gradient = centering.gradient(point);
      double[] step = centering.newtonStep(gradient);
      double slope = VectorMath.dot(gradient, step);
      if (-slope <= Centering.DECREMENT * Centering.DECREMENT) {
        break;
      }
      for (double length = 1; ; length *= Centering.BACKTRACK) {
        if (length < SHORTEST_STEP) {
          return point;
        }
        double[] trial = VectorMath.plus(point, length, step);
        double reached = centering.value(trial);
        if (reached <= value + Centering.SUFFICIENT_DECREASE * length * slope) {
          point = trial;
          value = reached;
          break;
        }
      }
    }
    return point;
  }
}
