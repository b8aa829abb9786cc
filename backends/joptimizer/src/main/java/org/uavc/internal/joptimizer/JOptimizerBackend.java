package org.uavc.internal.joptimizer;

import java.util.EnumSet;
import org.uavc.backend.Backend;
import org.uavc.backend.Solver;
import org.uavc.internal.barrier.BarrierMethod;
import org.uavc.ir.Cone;

/** Linear and cone programs by JOptimizer's Newton solver under a barrier loop. */
public final class JOptimizerBackend implements Backend {

  @Override
  public Info info() {
    return new Info(
        "joptimizer",
        JOptimizerLibrary.version(),
        "JOptimizer's Newton solver under a barrier method, on CSparseJ's factors",
        EnumSet.allOf(Cone.Kind.class),
        BarrierMethod.ACCURACY);
  }

  @Override
  public Parts linearParts() {
    return new Parts(
        "the Newton loop and sparse LU factors", "the barrier method, scaling and ordering");
  }

  @Override
  public Solver newSolver() {
    return (program, request) -> BarrierMethod.solve(program, request, new JOptimizerNewton());
  }
}
