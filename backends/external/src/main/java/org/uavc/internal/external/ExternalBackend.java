package org.uavc.internal.external;

import org.uavc.backend.Backend;
import org.uavc.backend.Request;
import org.uavc.backend.Solution;
import org.uavc.backend.Solution.Status;
import org.uavc.backend.Solver;
import org.uavc.ir.Cone;
import org.uavc.ir.ConicProgram;

/** One of CVXPY's solvers. */
record ExternalBackend(PythonWorker worker, String solver, Backend.Info info) implements Backend {
  /**
   * Asks the worker about a solver.
   *
   * @throws IllegalArgumentException if Python, CVXPY or the solver is missing
   */
  static ExternalBackend connect(PythonWorker worker, String solver) {
    String name = ExternalBackends.PREFIX + ":" + solver;
    try {
      Info info =
          worker.ask(Protocol.describe(solver), in -> Protocol.readInfo(in, name), () -> false);
      return new ExternalBackend(worker, solver, info);
    } catch (WorkerException e) {
      throw new IllegalArgumentException(name + " cannot be used: " + e.getMessage(), e);
    }
  }

  @Override
  public Parts linearParts() {
    return new Parts("the whole solve, through CVXPY", "");
  }

  @Override
  public Solver newSolver() {
    return this::solve;
  }

  private Solution solve(ConicProgram program, Request request) {
    if (!program.isLinear() && !info.cones().contains(Cone.Kind.SECOND_ORDER)) {
      String advice = "; give it to --lp-backend alone";
      return Solution.without(Status.REFUSED, 0, solver + " has no second-order cones" + advice);
    }
    try {
      byte[] question = Protocol.solve(solver, program, request.tolerance());
      return worker.ask(question, Protocol::readSolution, request.stop());
    } catch (WorkerException e) {
      return Solution.without(e.status(), 0, e.getMessage());
    }
  }
}
