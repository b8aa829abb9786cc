package org.uavc.internal.barrier;

import org.uavc.backend.Residuals;
import org.uavc.backend.Solution;
import org.uavc.backend.Solution.Status;
import org.uavc.ir.ConicProgram;

/** Gives a library's answer the status that its residuals bear out. */
public final class Claims {
  /** A point whose residuals are above this is of no use to anyone. */
  private static final double NEAR = 1e-3;

  private Claims() {}

  /** Returns the claim if it is right to the accuracy, and otherwise says that the method erred. */
  public static Solution checked(
      ConicProgram program, Solution claim, double accuracy, String method) {
    double error = Residuals.of(program, claim).worst();
    if (error <= accuracy) {
      return claim;
    }
    String message = method + " lost accuracy: its answer does not pass the residual check";
    return claim.hasPoint() && error <= Math.max(NEAR, 100 * accuracy)
        ? new Solution(Status.INACCURATE, claim.x(), claim.z(), claim.iterations(), message)
        : Solution.without(Status.FAILED, claim.iterations(), message);
  }
}
