package org.uavc.internal.lowering;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.uavc.diagnostic.Span;
import org.uavc.internal.convex.CurvatureMemory;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;

/**
 * The SOCP over paths, powers and variables under a fixed schedule, with the way back from its
 * solution.
 */
public final class TrajectoryProgram {
  private final ConvexStep step;
  private final ConicProgram program;
  private final Affine promise;
  private final Affine violation;
  private final double scale;
  private final double price;

  /** A program for models that are safe, so that a step may go any distance. */
  public TrajectoryProgram(
      Iterate at, Lowerings lowerings, ActiveSet activeSet, Elasticity elasticity) {
    this(at, lowerings, activeSet, elasticity, StepControl.none());
  }

  public TrajectoryProgram(
      Iterate at,
      Lowerings lowerings,
      ActiveSet activeSet,
      Elasticity elasticity,
      StepControl control) {
    step = new ConvexStep(at, control.region());
    if (readsLinks(at.mission())) {
      // Written first, so that these cones fall under their own labels.
      step.links();
    }
    Affine gain =
        at.undefinedTerm()
            .map(undefined -> DomainLowering.gain(step, undefined.term()))
            .orElseGet(() -> GoalLowering.gain(step));
    step.formulas().beginLimits();
    Affine cost = LimitWriter.write(step, lowerings, activeSet, elasticity);
    Affine bend =
        step.formulas()
            .finish(
                control.curvature(),
                term -> step.builder().block("smooth term", ConvexStep.origin(term.span())));
    step.variables().writeRanges();
    control.region().write(step);
    Affine length = control.stiffness() > 0 ? Proximity.of(step) : Affine.ZERO;
    promise = gain.minus(bend);
    // A high penalty shrinks the gain instead of swelling the costs, which keeps duals near 1.
    scale = Math.min(1, Elasticity.RIGID.penalty() / elasticity.penalty());
    step.builder().minimize(cost.plus(control.stiffness(), length).minus(promise).times(scale));
    program = step.builder().build();
    violation = cost.times(1 / elasticity.penalty());
    price = scale * elasticity.penalty();
  }

  private static boolean readsLinks(Mission mission) {
    return !mission.all(Constraint.RateFloor.class).isEmpty()
        || !mission.all(Constraint.DataFloor.class).isEmpty()
        || mission.objective().formula().quantities().stream()
            .anyMatch(PlanQuantity.Rate.class::isInstance);
  }

  /** Returns what a solution claims to gain, as a part of the objective's size. */
  public double promised(double[] x) {
    return (promise.at(x) - step.now(promise)) / step.at().mission().slots();
  }

  /** Returns the violation that a solution claims to leave. */
  public double violation(double[] x) {
    return violation.at(x);
  }

  /** Notes what a solution's duals say of the smooth terms, for the next step. */
  public void learn(double[] z, CurvatureMemory curvature) {
    step.formulas().learn(z, scale, curvature);
  }

  public Iterate at() {
    return step.at();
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
