package org.uavc.internal.lowering;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.uavc.diagnostic.Span;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;

/** The SOCP over paths and powers under a fixed schedule, with the way back from its solution. */
public final class TrajectoryProgram {
  private final ConvexStep step;
  private final ConicProgram program;
  private final double price;

  public TrajectoryProgram(
      Iterate at, Lowerings lowerings, ActiveSet activeSet, Elasticity elasticity) {
    step = new ConvexStep(at);
    Mission mission = at.mission();
    if (!mission.goal().minimizes() || !mission.all(Constraint.RateFloor.class).isEmpty()) {
      // Written first, so that these cones fall under their own labels.
      step.links();
    }
    Affine gain = GoalLowering.gain(step);
    Affine cost = LimitWriter.write(step, lowerings, activeSet, elasticity);
    // A high penalty shrinks the gain instead of swelling the costs, which keeps duals near 1.
    double scale = Math.min(1, Elasticity.RIGID.penalty() / elasticity.penalty());
    step.builder().minimize(cost.minus(gain).times(scale));
    program = step.builder().build();
    price = scale * elasticity.penalty();
  }

  public ConicProgram program() {
    return program;
  }

  /** Returns the iterate as a point of the program. */
  public double[] start() {
    return step.start();
  }

  /** Returns the iterate that lies the given part of the way to a solution. */
  public Iterate read(double[] x, double part) {
    return step.read(x, part);
  }

  /** Returns the lines whose rows resist the penalty, as the duals of a solution tell. */
  public Set<Span> resisting(double[] z) {
    Set<String> origins = new HashSet<>();
    for (ConicProgram.Block block : program.blocks()) {
      double largest =
          Arrays.stream(z, block.firstRow(), block.firstRow() + block.rows())
              .map(Math::abs)
              .max()
              .orElse(0);
      if (largest > 0.02 * price) {
        origins.add(block.origin());
      }
    }
    return step.at().mission().constraints().stream()
        .map(Constraint::span)
        .filter(span -> origins.contains(ConvexStep.origin(span)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
