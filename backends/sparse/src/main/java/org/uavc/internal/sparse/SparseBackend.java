package org.uavc.internal.sparse;

import java.util.EnumSet;
import org.uavc.backend.Backend;
import org.uavc.backend.Solver;
import org.uavc.ir.Cone;

/** The project's own solver, and the default. */
public final class SparseBackend implements Backend {
  static final double ACCURACY = 1e-8;

  @Override
  public Info info() {
    return new Info(
        "sparse",
        "2.0.0",
        "primal-dual interior-point method on a sparse LDL factorisation",
        EnumSet.allOf(Cone.Kind.class),
        ACCURACY);
  }

  @Override
  public Parts linearParts() {
    return new Parts("", "the whole interior-point method");
  }

  @Override
  public Solver newSolver() {
    return new SparseSolver();
  }
}
