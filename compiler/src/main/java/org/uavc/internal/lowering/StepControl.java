package org.uavc.internal.lowering;

import org.uavc.internal.convex.CurvatureMemory;

/**
 * What holds a step back where its models are not safe.
 *
 * @param stiffness the price of the step's squared length; 0 for none
 */
public record StepControl(TrustRegion region, double stiffness, CurvatureMemory curvature) {
  /** For safe models, under which a step may go any distance. */
  static StepControl none() {
    return new StepControl(TrustRegion.WIDE, 0, new CurvatureMemory());
  }
}
