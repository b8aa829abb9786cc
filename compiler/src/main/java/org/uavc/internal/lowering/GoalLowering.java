package org.uavc.internal.lowering;

import java.util.List;
import java.util.stream.Stream;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Side;
import org.uavc.internal.convex.Treatment;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Mission;
import org.uavc.ir.Affine;

/**
 * The objective as a concave gain, in which its size at the iterate is worth the number of slots.
 */
public final class GoalLowering {
  /** The weight of the mean beside the worst, which keeps those with room from drifting. */
  public static final double MEAN_WEIGHT = 2e-3;

  private GoalLowering() {}

  /**
   * Returns the size of the objective at an iterate, which does not vanish when its terms cancel.
   */
  public static double size(Iterate at) {
    double size = at.extents().size(at.mission().objective().formula());
    return size > 0 ? size : 1;
  }

  /**
   * Returns what the true objective gains from one iterate to another, as a step's model counts it.
   */
  public static double rise(Iterate from, Iterate to) {
    double rise = (to.merit() - from.merit()) / size(from);
    List<Formula> branches =
        isWorstOfMany(from.mission())
            ? from.mission().objective().formula().arguments()
            : List.of();
    for (Formula branch : branches) {
      double change = side(from.mission()).sign() * (to.values(branch)[0] - from.values(branch)[0]);
      rise +=
          MEAN_WEIGHT
              * change
              / Math.max(size(from), from.extents().size(branch))
              / branches.size();
    }
    return rise;
  }

  /** Returns how the step treats the objective and its parts. */
  public static List<Atoms.Note> treatments(Model model) {
    Formula objective = model.mission().objective().formula();
    Side side = side(model.mission());
    if (!isRatioOfTotals(model)) {
      return model.atoms().treatments(objective, side);
    }
    return Stream.of(
            List.of(new Atoms.Note(objective, side, Treatment.RATIO)),
            model.atoms().treatments(objective.argument(0), side),
            model.atoms().treatments(objective.argument(1), side.opposite()))
        .flatMap(List::stream)
        .toList();
  }

  static Affine gain(ConvexStep step) {
    Iterate at = step.at();
    Formula objective = at.mission().objective().formula();
    Side side = side(at.mission());
    step.builder().block("objective", ConvexStep.origin(at.mission().goalSpan()));
    if (Double.isNaN(at.objective())) {
      return Affine.ZERO;
    }
    Affine gain;
    if (isRatioOfTotals(at.model())) {
      // Dinkelbach's step: the ratio R/E grows whenever R/R̄ − E/Ē is positive.
      gain =
          relative(step, objective.argument(0), side, 0)
              .minus(relative(step, objective.argument(1), side.opposite(), 0));
    } else {
      gain = step.formulas().model(objective, 0, side).times(1 / size(at));
    }
    if (isWorstOfMany(at.mission())) {
      Affine.Sum mean = new Affine.Sum();
      for (Formula branch : objective.arguments()) {
        mean.add(1.0 / objective.arguments().size(), relative(step, branch, side, size(at)));
      }
      gain = gain.plus(MEAN_WEIGHT, mean.total());
    }
    return gain.times(side.sign() * at.mission().slots());
  }

  private static Affine relative(ConvexStep step, Formula formula, Side side, double leastSize) {
    double size = Math.max(leastSize, step.at().extents().size(formula));
    return step.formulas().model(formula, 0, side).times(size > 0 ? 1 / size : 1);
  }

  /** Returns whether the objective is the worst of its branches. */
  public static boolean isWorstOfMany(Mission mission) {
    return mission.objective().formula().operation() instanceof Operation.Extreme extreme
        && extreme.greatest() == mission.objective().minimizes();
  }

  private static Side side(Mission mission) {
    return mission.objective().minimizes() ? Side.UPPER : Side.LOWER;
  }

  /** Returns whether the objective is a ratio of sums of quantities that are never negative. */
  private static boolean isRatioOfTotals(Model model) {
    Formula objective = model.mission().objective().formula();
    return objective.operation() instanceof Operation.Quotient
        && Formula.inOrder(objective.arguments()).stream()
            .allMatch(
                part ->
                    part.operation() instanceof Operation.Sum sum
                        ? sum.offset() >= 0 && sum.weights().stream().allMatch(weight -> weight > 0)
                        : part.operation() instanceof Operation.Read read
                            && !(read.quantity() instanceof PlanQuantity.Unknown));
  }
}
