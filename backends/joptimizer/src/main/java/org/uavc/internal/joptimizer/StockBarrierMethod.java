package org.uavc.internal.joptimizer;

import cern.colt.matrix.DoubleMatrix1D;
import cern.colt.matrix.DoubleMatrix2D;
import com.joptimizer.exception.JOptimizerException;
import com.joptimizer.functions.BarrierFunction;
import com.joptimizer.functions.LinearMultivariateRealFunction;
import com.joptimizer.functions.SOCPLogarithmicBarrier;
import com.joptimizer.functions.SOCPLogarithmicBarrier.SOCPConstraintParameters;
import com.joptimizer.optimizers.BarrierMethod;
import com.joptimizer.optimizers.OptimizationRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.internal.barrier.BoundedForm;
import org.uavc.internal.barrier.EarlyExit;
import org.uavc.internal.barrier.VectorMath;
import org.uavc.ir.Cone;
import org.uavc.ir.ConicProgram;

/**
 * JOptimizer's barrier method on its own barrier for second-order cones, in which an inequality is
 * a cone of one row. The library returns no duals, so they are read off its last centre.
 */
final class StockBarrierMethod {
  /** Each cone adds a full matrix to the Hessian. Above this, one solve takes several seconds. */
  private static final double MAX_WORK = 5e5;

  /** Half the Newton decrement at a centre. Rounding often keeps the default out of reach. */
  private static final double CENTRING_TOLERANCE = 1e-3;

  /** The library starts at t = 1 and has no setting for it. That centre is often out of reach. */
  private static final double FIRST_WEIGHT = 1e-3;

  /** The duals are only as good as the centring, so a smaller gap would gain nothing. */
  private static final double GAP = 2.5e-5;

  private final ConicProgram program;
  private final Request request;

  /** The rows of each cone. */
  private final List<int[]> cones = new ArrayList<>();

  private final int[] equalities;

  /** The weight t of the objective at the library's latest centre. */
  private double weight;

  private double nextWeight;
  private int iterations;

  private StockBarrierMethod(ConicProgram program, Request request) {
    this.program = program;
    this.request = request;
    equalities = BoundedForm.zeroRows(program).stream().toArray();
    int first = 0;
    for (Cone cone : program.cones()) {
      IntStream rows = IntStream.range(first, first + cone.size());
      cones.addAll(
          switch (cone.kind()) {
            case ZERO -> List.of();
            case NONNEGATIVE -> rows.mapToObj(i -> new int[] {i}).toList();
            case SECOND_ORDER -> List.of(rows.toArray());
          });
      first += cone.size();
    }
  }

  static Solution solve(ConicProgram program, Request request) throws JOptimizerException {
    return new StockBarrierMethod(program, request).solve();
  }

  private Solution solve() throws JOptimizerException {
    int n = program.variables();
    double work = (double) cones.size() * n * n;
    StockBackend.refuseAbove(MAX_WORK, work, "constraints × variables²", program);
    JOptimizerLibrary.silence();
    OptimizationRequest problem = new OptimizationRequest();
    problem.setF0(
        new LinearMultivariateRealFunction(VectorMath.times(FIRST_WEIGHT, program.c()), 0));
    problem.setTolerance(FIRST_WEIGHT * GAP);
    problem.setToleranceInnerStep(CENTRING_TOLERANCE);
    if (equalities.length > 0) {
      problem.setA(DenseRows.of(program.a(), equalities, n, 1));
      problem.setB(DenseRows.entries(program.b(), equalities));
    }
    BarrierMethod method = new BarrierMethod(new WatchedBarrier(barrier()));
    method.setOptimizationRequest(problem);
    method.optimize();
    double[] x = method.getOptimizationResponse().getSolution();
    return new Solution(Solution.Status.OPTIMAL, x, duals(x), iterations, "");
  }

  private BarrierFunction barrier() {
    int n = program.variables();
    List<SOCPConstraintParameters> constraints = new ArrayList<>();
    SOCPLogarithmicBarrier barrier = new SOCPLogarithmicBarrier(constraints, n);
    for (int[] rows : cones) {
      double[][] a = DenseRows.of(program.a(), rows, n, -1);
      double[] b = DenseRows.entries(program.b(), rows);
      // Copying past the end gives an inequality the one row of zeros that the library needs.
      int end = Math.max(2, rows.length);
      double[][] tail = rows.length == 1 ? new double[1][n] : Arrays.copyOfRange(a, 1, end);
      constraints.add(
          barrier.new SOCPConstraintParameters(tail, Arrays.copyOfRange(b, 1, end), a[0], b[0]));
    }
    // Phase one has no centre in an unbounded set, so a wide ball holds the variables.
    double[][] identity = MatrixUtils.createRealIdentityMatrix(n).getData();
    constraints.add(
        barrier
        .new SOCPConstraintParameters(
            identity, new double[n], new double[n], StockBackend.farBound(program)));
    return barrier;
  }

  /** At a centre, z = −∇φ(s)/t for φ(s) = −ln(s₀² − ‖s₁‖²), and the equalities take up the rest. */
  private double[] duals(double[] x) {
    double[] s = program.slack(x);
    double[] z = new double[s.length];
    for (int[] rows : cones) {
      double determinant = 0;
      for (int i : rows) {
        z[i] = i == rows[0] ? s[i] : -s[i];
        determinant += z[i] * s[i];
      }
      for (int i : rows) {
        z[i] *= 2 / (weight * determinant);
      }
    }
    if (equalities.length > 0) {
      double[][] rows = DenseRows.of(program.a(), equalities, x.length, -1);
      double[] rest = VectorMath.plus(program.c(), 1, program.a().transposeTimes(z));
      double[] multipliers =
          new SingularValueDecomposition(new Array2DRowRealMatrix(rows).transpose())
              .getSolver()
              .solve(new ArrayRealVector(rest))
              .toArray();
      for (int k = 0; k < equalities.length; k++) {
        z[equalities[k]] = multipliers[k];
      }
    }
    return z;
  }

  /** The library's barrier unchanged, watched for its steps and weights, in phase one too. */
  private final class WatchedBarrier implements BarrierFunction {
    private final BarrierFunction barrier;

    WatchedBarrier(BarrierFunction barrier) {
      this.barrier = barrier;
    }

    @Override
    public double value(DoubleMatrix1D x) {
      EarlyExit.ifStopped(request);
      return barrier.value(x);
    }

    @Override
    public DoubleMatrix1D gradient(DoubleMatrix1D x) {
      return barrier.gradient(x);
    }

    @Override
    public DoubleMatrix2D hessian(DoubleMatrix1D x) {
      iterations++;
      weight = nextWeight;
      return barrier.hessian(x);
    }

    @Override
    public int getDim() {
      return barrier.getDim();
    }

    // The method asks for the gap before each centring, and once more to find that it is done.
    @Override
    public double getDualityGap(double t) {
      nextWeight = FIRST_WEIGHT * t;
      return barrier.getDualityGap(t);
    }

    @Override
    public BarrierFunction createPhase1BarrierFunction() {
      return new WatchedBarrier(barrier.createPhase1BarrierFunction());
    }

    @Override
    public double calculatePhase1InitialFeasiblePoint(DoubleMatrix1D x, double tolerance) {
      return barrier.calculatePhase1InitialFeasiblePoint(x, tolerance);
    }
  }
}
