package org.uavc.internal.joptimizer;

import cern.colt.matrix.DoubleMatrix1D;
import com.joptimizer.exception.JOptimizerException;
import com.joptimizer.optimizers.LPOptimizationRequest;
import com.joptimizer.optimizers.LPPrimalDualMethod;
import java.util.Arrays;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.internal.barrier.BoundedForm;
import org.uavc.internal.barrier.EarlyExit;
import org.uavc.ir.ConicProgram;

/**
 * JOptimizer's primal-dual method for linear programs. The library returns no duals, so this
 * subclass watches them go by. That needs its presolver to be off.
 */
final class StockLinearMethod extends LPPrimalDualMethod {
  /** Above this, one solve takes many seconds. */
  private static final double MAX_WORK = 5e7;

  private final Request stopping;
  private double[] multipliers = new double[0];
  private int iterations;

  private StockLinearMethod(Request request) {
    stopping = request;
  }

  static Solution solve(ConicProgram program, Request request) throws JOptimizerException {
    BoundedForm form = new BoundedForm(program);
    double rows = form.rows().length;
    double work = rows * rows * (program.variables() + form.inequalities().length);
    StockBackend.refuseAbove(MAX_WORK, work, "constraints² × columns", program);
    JOptimizerLibrary.silence();
    StockLinearMethod method = new StockLinearMethod(request);
    method.setLPOptimizationRequest(standardForm(program, form));
    method.optimizePresolvedStandardLP();
    return new Solution(
        Solution.Status.OPTIMAL,
        Arrays.copyOf(method.getLPOptimizationResponse().getSolution(), program.variables()),
        form.duals(k -> method.multipliers[k]),
        method.iterations,
        "");
  }

  /** Gives each inequality a slack, and each open bound a stand-in for infinity. */
  private static LPOptimizationRequest standardForm(ConicProgram program, BoundedForm form) {
    int n = program.variables();
    int columns = n + form.inequalities().length;
    LPOptimizationRequest lp = new LPOptimizationRequest();
    lp.setC(Arrays.copyOf(program.c(), columns));
    double far = StockBackend.farBound(program);
    double[] lower = new double[columns];
    double[] upper = new double[columns];
    Arrays.setAll(lower, j -> j < n ? Math.max(form.lower()[j], -far) : 0);
    Arrays.fill(upper, far);
    for (int j = 0; j < n; j++) {
      upper[j] = Math.min(upper[j], form.upper()[j]);
    }
    lp.setLb(lower);
    lp.setUb(upper);
    int[] rows = form.rows();
    if (rows.length > 0) {
      double[][] a = DenseRows.of(program.a(), rows, columns, 1);
      for (int k = 0; n + k < columns; k++) {
        a[k][n + k] = 1;
      }
      lp.setA(a);
      lp.setB(DenseRows.entries(program.b(), rows));
    }
    return lp;
  }

  // The method calls this at the top of each iteration, so its last call has the final duals.
  @Override
  protected DoubleMatrix1D rDual(DoubleMatrix1D cost, DoubleMatrix1D bounds, DoubleMatrix1D rows) {
    multipliers = rows.toArray();
    return super.rDual(cost, bounds, rows);
  }

  @Override
  protected boolean checkCustomExitConditions(DoubleMatrix1D point) {
    EarlyExit.ifStopped(stopping);
    iterations++;
    return false;
  }
}
