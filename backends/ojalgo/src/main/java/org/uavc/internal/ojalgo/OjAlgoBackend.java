package org.uavc.internal.ojalgo;

import java.util.EnumSet;
import org.ojalgo.OjAlgoUtils;
import org.uavc.backend.Backend;
import org.uavc.backend.Solver;
import org.uavc.internal.barrier.BarrierMethod;
import org.uavc.ir.Cone;

/** Linear programs by ojAlgo's simplex, and cones by a barrier loop on its sparse LDLᵀ. */
public final class OjAlgoBackend implements Backend {
  // Asking the library also makes the backend fail to load, not to solve, when its jar is gone.
  private final Info info =
      new Info(
          "ojalgo",
          OjAlgoUtils.getVersion(),
          "ojAlgo's simplex for linear programs; a barrier method on its sparse LDL for cones",
          EnumSet.allOf(Cone.Kind.class),
          BarrierMethod.ACCURACY);

  @Override
  public Info info() {
    return info;
  }

  @Override
  public Parts linearParts() {
    return new Parts("the simplex method", "scaling");
  }

  @Override
  public Parts conicParts() {
    return new Parts("sparse LDL factors", "the barrier method, scaling and ordering");
  }

  @Override
  public Solver newSolver() {
    return (program, request) ->
        program.isLinear()
            ? Simplex.solve(program, request)
            : BarrierMethod.solve(program, request, new OjAlgoNewton());
  }
}
