package org.uavc.internal.lowering.paper;

import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.ActiveSet;
import org.uavc.internal.lowering.ConvexStep;
import org.uavc.internal.lowering.Elasticity;
import org.uavc.internal.lowering.LimitWriter;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.lowering.Point;
import org.uavc.internal.mission.Uav;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;

/**
 * One elastic step toward the nearest flight that keeps the limits. It knows no rates, so that the
 * paper's circles are bent no more than they must be, and are not improved on the way.
 */
public final class NearestProgram {
  private final ConvexStep step;
  private final ConicProgram program;

  public NearestProgram(Iterate at, Lowerings lowerings, ActiveSet activeSet, double penalty) {
    step = new ConvexStep(at);
    double scale = 1 / at.model().length();
    Affine.Sum cost = new Affine.Sum();
    for (int m = 0; m < at.paths().size(); m++) {
      Uav uav = at.mission().uavs().get(m);
      step.builder().block(uav.name() + ": squared move", ConvexStep.origin(uav.span()));
      for (int i = 0; i < at.mission().slots() + 2; i++) {
        Point control = step.motion().control(m, i);
        Point move = control.minus(control.place());
        Affine squared = step.variable("squared_move", 0);
        step.builder().rotated(squared, Affine.ONE, move.coordinates(scale));
        cost.add(1, squared);
      }
    }
    cost.add(
        1,
        LimitWriter.write(
            step, lowerings, activeSet, new Elasticity(Elasticity.Scope.ALL, penalty)));
    step.builder().minimize(cost.total().times(1 / penalty));
    program = step.builder().build();
  }

  public ConicProgram program() {
    return program;
  }

  /** Returns the iterate as a point of the program. */
  public double[] start() {
    return step.start();
  }

  public Iterate read(double[] x) {
    return step.read(x, 1);
  }
}
