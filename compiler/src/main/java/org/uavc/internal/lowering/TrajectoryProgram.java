package org.uavc.internal.lowering;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.uavc.diagnostic.Span;
import org.uavc.internal.convex.CurvatureMemory;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.ir.Affine;
import org.uavc.ir.ConicProgram;

/**
 * The SOCP over paths, powers and variables under a fixed schedule, with the way back from its
 * solution.
 */
public final class TrajectoryProgram {
  /** One step changes a free duration by at most this part: velocities are linearised in it. */
  private static final double MOST_STRETCH = 0.25;

  /** And it moves a flight without pins by at most so many units of length. */
  private static final double MOST_DRIFT = 10;

  private final ConvexStep step;
  private final ActiveSet written = new ActiveSet();
  private final ConicProgram program;
  private final Affine promise;
  private final Affine violation;
  private final double scale;
  private final double price;

  /** A program with nothing learned from earlier steps. */
  public TrajectoryProgram(
      Iterate at, Lowerings lowerings, ActiveSet activeSet, Elasticity elasticity) {
    this(at, lowerings, activeSet, elasticity, 0, new CurvatureMemory());
  }

  /** The stiffness is the price of the step's squared length. Safe models need none. */
  public TrajectoryProgram(
      Iterate at,
      Lowerings lowerings,
      ActiveSet activeSet,
      Elasticity elasticity,
      double stiffness,
      CurvatureMemory curvature) {
    step = new ConvexStep(at, curvature);
    if (readsLinks(at.mission())) {
      // Written first, so that these cones fall under their own labels.
      step.links();
    }
    Affine gain =
        at.undefinedTerm()
            .map(undefined -> DomainLowering.gain(step, undefined.term()))
            .orElseGet(() -> GoalLowering.gain(step));

    Affine cost = LimitWriter.write(step, lowerings, activeSet, elasticity, written);
    Affine shade = KeptSights.write(step, elasticity);
    Consumer<Formula> label =
        term -> step.builder().block("smooth term", ConvexStep.origin(term.span()));
    Affine bend = step.formulas().finish(label).plus(step.equalities().finish(label));
    step.variables().writeRanges();
    limitStretch();
    limitDrift();
    Proximity.Squares squares =
        stiffness > 0
            ? Proximity.of(step, curvature)
            : new Proximity.Squares(Affine.ZERO, Affine.ZERO);
    promise = gain.minus(bend).minus(squares.bend());
    // A high penalty shrinks the gain instead of swelling the costs, which keeps duals near 1.
    scale = Math.min(1, Elasticity.RIGID.penalty() / elasticity.penalty());
    step.builder()
        .minimize(cost.plus(shade).plus(stiffness, squares.length()).minus(promise).times(scale));
    program = step.builder().build();
    violation = cost.times(1 / elasticity.penalty());
    price = scale * elasticity.penalty();
  }

  private void limitStretch() {
    if (step.at().mission().horizon().isFree() && !step.at().model().holdsPaths()) {
      step.builder()
          .block("the change in duration", ConvexStep.origin(step.at().mission().goalSpan()));
      Affine change = step.motion().stretch().plus(-1).times(1 / MOST_STRETCH);
      step.builder().nonNegative(Affine.ONE.minus(change));
      step.builder().nonNegative(Affine.ONE.plus(change));
    }
  }

  /**
   * Nothing else holds a flight without pins, and a term that is convex in place would draw it
   * away.
   */
  private void limitDrift() {
    Model model = step.at().model();
    for (int m = 0; m < step.at().paths().size() && step.formulas().hasTerms(); m++) {
      Point first = step.motion().control(m, 0);
      if (!first.isFixed() && model.mission().on(m, Constraint.PositionPin.class).isEmpty()) {
        step.builder().block("the flight's drift", ConvexStep.origin(model.mission().goalSpan()));
        Point move = first.minus(first.now());
        double scale = 1 / (MOST_DRIFT * model.length());
        step.builder().secondOrder(Affine.ONE, move.x(scale), move.y(scale));
      }
    }
  }

  private static boolean readsLinks(Mission mission) {
    return !mission.all(Constraint.RateFloor.class).isEmpty()
        || !mission.all(Constraint.DataFloor.class).isEmpty()
        || mission.objective().formula().quantities().stream()
            .anyMatch(
                it -> it instanceof PlanQuantity.Rate || it instanceof PlanQuantity.Delivered);
  }

  /** Returns what a solution claims to gain, as a part of the objective's size. */
  public double promised(double[] x) {
    return (promise.at(x) - step.now(promise)) / step.at().mission().slots();
  }

  /** Returns the violation that a solution claims to leave. */
  public double violation(double[] x) {
    return violation.at(x);
  }

  /** Returns the violation that a solution claims to mend, counting the rows' margins. */
  public double mended(double[] x) {
    return step.now(violation) - violation.at(x);
  }

  /** Returns what the objective is multiplied by, and so how much more accuracy it needs. */
  public double scale() {
    return scale;
  }

  /** Notes for the next step how the smooth terms fared on the way to a trial, and their duals. */
  public void learn(double[] z, Iterate trial) {
    step.formulas().learn(z, scale, trial.formulas());
    step.equalities().learn(z, scale, trial.formulas());
  }

  /** Returns the squared length of the step to an iterate, as the stiffness prices it. */
  public double squaredLength(Iterate to) {
    return Proximity.between(step, to);
  }

  /** Returns whether it has rows wherever an iterate breaks a limit. */
  public boolean foresees(Feasibility feasibility) {
    return written.covers(feasibility);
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

  /**
   * Returns the iterate at an accurate solution, with its variables on the ends that they touch.
   */
  public Iterate snapped(double[] x) {
    return step.read(x, 1, true);
  }

  /** Returns the lines whose rows resist the penalty, as the duals of a solution tell. */
  public Set<Span> resisting(double[] z) {
    Set<String> origins = new HashSet<>();
    for (ConicProgram.Block block : program.blocks()) {
      for (int row = block.firstRow(); row < block.firstRow() + block.rows(); row++) {
        if (Math.abs(z[row]) > 0.02 * price) {
          origins.add(block.origin());
          break;
        }
      }
    }
    return step.at().mission().constraints().stream()
        .map(Constraint::span)
        .filter(span -> origins.contains(ConvexStep.origin(span)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
