package org.uavc.internal.ojalgo;

import com.google.common.base.Throwables;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;
import org.ojalgo.structure.Mutate2D;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.backend.Solution.Status;
import org.uavc.internal.barrier.BarrierMethod;
import org.uavc.internal.barrier.BoundedForm;
import org.uavc.internal.barrier.Claims;
import org.uavc.internal.barrier.EarlyExit;
import org.uavc.internal.barrier.RuizScaling;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.SparseMatrix;

/**
 * Solves a linear program with the simplex method that ojAlgo's own models use: dual pivots to a
 * feasible vertex, then primal ones. It checks what the library claims.
 */
final class Simplex {
  private static final long MAX_TABLEAU = 30_000_000;

  /** Far more than any solve needs, so that reaching it means that the method cycles. */
  private static final int PIVOTS_PER_ROW = 200;

  private static final long POLL_MILLISECONDS = 20;

  private final Request request;

  private Simplex(Request request) {
    this.request = request;
  }

  static Solution solve(ConicProgram program, Request request) {
    try {
      EarlyExit.ifStopped(request);
      RuizScaling scaling = RuizScaling.of(program);
      Solution claim = scaling.unscale(new Simplex(request).withProof(scaling.program()));
      return Claims.checked(program, claim, BarrierMethod.ACCURACY, "ojAlgo's simplex");
    } catch (EarlyExit exit) {
      return exit.solution(0);
    }
  }

  private Solution withProof(ConicProgram program) {
    Solution claim = pivot(program);
    double[] none = new double[0];
    if (claim.status() == Status.INFEASIBLE) {
      double[] z = Arrays.copyOf(pivot(ProofPrograms.leastViolation(program)).z(), program.rows());
      return new Solution(claim.status(), none, z, 0, "");
    } else if (claim.status() == Status.UNBOUNDED) {
      return new Solution(claim.status(), pivot(ProofPrograms.ray(program)).x(), none, 0, "");
    }
    return claim;
  }

  private Solution pivot(ConicProgram program) {
    EarlyExit.ifStopped(request);
    BoundedForm form = new BoundedForm(program);
    Optimisation.Result result = runUntilStopped(newSolver(program, form));
    Status status =
        switch (result.getState()) {
          case OPTIMAL, DISTINCT -> Status.OPTIMAL;
          case INFEASIBLE -> Status.INFEASIBLE;
          case UNBOUNDED -> Status.UNBOUNDED;
          default -> throw new EarlyExit(Status.FAILED, "ojAlgo's simplex did not finish");
        };
    double[] x = new double[program.variables()];
    Arrays.setAll(x, result::doubleValue);
    Access1D<?> multipliers = result.getDualSolution().orElseThrow().get();
    return new Solution(status, x, form.duals(multipliers::doubleValue), 0, "");
  }

  private static LinearSolver newSolver(ConicProgram program, BoundedForm form) {
    int rows = form.rows().length;
    long cells = (rows + 2L) * (program.variables() + rows);
    EarlyExit.ifTooLarge("its simplex tableau", cells, MAX_TABLEAU, Double.BYTES);
    // The library needs at least one column, so there is a spare one, fixed at 0.
    int columns = program.variables() + 1;
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(Arrays.copyOf(program.c(), columns))
            .lower(Arrays.copyOf(form.lower(), columns))
            .upper(Arrays.copyOf(form.upper(), columns));
    fill(builder::inequalities, program, form.inequalities());
    fill(builder::equalities, program, form.equalities());
    Optimisation.Options options = new Optimisation.Options();
    options.linear().dual();
    options.iterations_abort = PIVOTS_PER_ROW * (rows + columns);
    return builder.build(options);
  }

  private static void fill(Function<double[], Mutate2D> block, ConicProgram program, int[] rows) {
    if (rows.length == 0) {
      return;
    }
    SparseMatrix a = program.a();
    Mutate2D body = block.apply(Arrays.stream(rows).mapToDouble(i -> program.b()[i]).toArray());
    for (int k = 0; k < rows.length; k++) {
      for (int e = a.rowStart()[rows[k]]; e < a.rowStart()[rows[k] + 1]; e++) {
        body.set(k, a.column()[e], a.value()[e]);
      }
    }
  }

  /** The library stops only when its thread is interrupted, so it gets a thread of its own. */
  private Optimisation.Result runUntilStopped(LinearSolver solver) {
    FutureTask<Optimisation.Result> task = new FutureTask<>(solver::solve);
    Thread thread = new Thread(task, "ojalgo-simplex");
    thread.setDaemon(true);
    thread.start();
    try {
      while (true) {
        EarlyExit.ifStopped(request);
        try {
          return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          // Ask again whether to stop.
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
          Throwables.throwIfInstanceOf(Throwables.getRootCause(e), OutOfMemoryError.class);
          throw new EarlyExit(Status.FAILED, "ojAlgo's simplex failed: " + e.getCause());
        }
      }
    } finally {
      task.cancel(true);
    }
  }
}
