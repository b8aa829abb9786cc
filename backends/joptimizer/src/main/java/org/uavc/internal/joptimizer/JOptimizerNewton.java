package org.uavc.internal.joptimizer;

import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix1D;
import com.joptimizer.exception.JOptimizerException;
import com.joptimizer.functions.ConvexMultivariateRealFunction;
import com.joptimizer.optimizers.NewtonLEConstrainedFSP;
import com.joptimizer.optimizers.OptimizationRequest;
import com.joptimizer.solvers.KKTSolver;
import org.uavc.backend.Solution;
import org.uavc.internal.barrier.Centering;
import org.uavc.internal.barrier.EarlyExit;
import org.uavc.internal.barrier.Factorization;
import org.uavc.internal.barrier.NewtonLibrary;
import org.uavc.ir.SparseMatrix;

/** Hands each centering to JOptimizer's Newton solver, which steps, searches and stops. */
final class JOptimizerNewton implements NewtonLibrary {
  @Override
  public Factorization factorization(SparseMatrix lower, int fill) {
    return new LuFactorization(lower, fill);
  }

  @Override
  public double[] center(Centering centering, double[] start) {
    OptimizationRequest request = new OptimizationRequest();
    request.setF0(new Objective(centering, start.length));
    request.setInitialPoint(start);
    // It compares half the decrement, not half its square, with the tolerance.
    request.setTolerance(Centering.DECREMENT / 2);
    request.setAlpha(Centering.SUFFICIENT_DECREASE);
    request.setBeta(Centering.BACKTRACK);
    // Reaching its own limit is the one thing that it would log.
    request.setMaxIteration(Integer.MAX_VALUE);
    NewtonLEConstrainedFSP newton =
        new NewtonLEConstrainedFSP() {
          @Override
          protected boolean checkCustomExitConditions(DoubleMatrix1D point) {
            return centering.isSpent();
          }
        };
    newton.setKKTSolver(new SparseStep(centering));
    newton.setOptimizationRequest(request);
    try {
      newton.optimize();
    } catch (JOptimizerException e) {
      throw new EarlyExit(Solution.Status.FAILED, "JOptimizer failed: " + e.getMessage());
    }
    return newton.getOptimizationResponse().getSolution();
  }

  private record Objective(Centering centering, int size)
      implements ConvexMultivariateRealFunction {
    @Override
    public double value(DoubleMatrix1D point) {
      return centering.value(point.toArray());
    }

    @Override
    public DoubleMatrix1D gradient(DoubleMatrix1D point) {
      return new DenseDoubleMatrix1D(centering.gradient(point.toArray()));
    }

    // The solver always asks for the gradient at the same point first.
    @Override
    public DoubleMatrix2D hessian(DoubleMatrix1D point) {
      return new ImplicitMatrix(size, centering::hessianTimes);
    }

    @Override
    public int getDim() {
      return size;
    }
  }

  /** JOptimizer's own KKT solvers all store a full triangle, which exhausts the heap. */
  private static final class SparseStep extends KKTSolver {
    private final Centering centering;

    SparseStep(Centering centering) {
      this.centering = centering;
    }

    @Override
    public DoubleMatrix1D[] solve() {
      double[] step = centering.newtonStep(g.toArray());
      return new DoubleMatrix1D[] {new DenseDoubleMatrix1D(step), new DenseDoubleMatrix1D(0)};
    }
  }
}
