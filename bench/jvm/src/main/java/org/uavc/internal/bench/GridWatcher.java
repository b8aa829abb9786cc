package org.uavc.internal.bench;

import org.uavc.backend.Backend;
import org.uavc.backend.Solver;
import org.uavc.ir.ConicProgram;

/** A backend that notes whether the search has reached a given time grid. For one thread. */
final class GridWatcher implements Backend {
  private final Backend backend;
  private final ConicProgram.Variables firstPath;
  private boolean reached;

  /** The sample is a trajectory program on that grid. Its first variables are a UAV's path. */
  GridWatcher(Backend backend, ConicProgram sample) {
    this.backend = backend;
    firstPath = sample.names().get(0);
  }

  boolean hasReachedGrid() {
    return reached;
  }

  @Override
  public Info info() {
    return backend.info();
  }

  @Override
  public Solver newSolver() {
    Solver solver = backend.newSolver();
    return (program, request) -> {
      reached |= program.names().contains(firstPath);
      return solver.solve(program, request);
    };
  }
}
