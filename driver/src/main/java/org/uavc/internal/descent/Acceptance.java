package org.uavc.internal.descent;

import com.google.common.collect.MapMaker;
import com.google.common.primitives.Doubles;
import java.util.Map;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.lowering.Feasibility;
import org.uavc.internal.lowering.GoalLowering;
import org.uavc.internal.lowering.Lowerings;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.search.SearchTuning;

/**
 * The one rule by which a start takes a step, whichever block made it: the objective must rise by
 * more than the price of the violation that is added, or a good part of the violation must go.
 *
 * <p>This is an exact penalty. Its price is kept just high enough for each convex model to promise
 * a gain, since a higher one would refuse good steps for their second-order errors.
 */
public final class Acceptance {
  private final Lowerings lowerings;
  private final Map<Iterate, Feasibility> known = new MapMaker().weakKeys().makeMap();
  private double fairPrice = SearchTuning.LEAST_PRICE;
  private double price = SearchTuning.LEAST_PRICE;

  Acceptance(Lowerings lowerings) {
    this.lowerings = lowerings;
  }

  public Feasibility feasibility(Iterate at) {
    return known.computeIfAbsent(at, lowerings::feasibility);
  }

  /**
   * Returns the violation for each slot, in which a limit that is missed by its own size counts 1.
   */
  public double violation(Iterate at) {
    return feasibility(at).violation() / at.mission().slots();
  }

  /**
   * Returns what a step gains, as a part of the objective's size. It is taken unless that is
   * negative.
   */
  public double gain(Iterate from, Iterate to) {
    double gain = pricedGain(from, to);
    return gain < 0
            && to.undefinedTerm().isEmpty()
            && violation(to, from) < SearchTuning.MENDED_PART * violation(from)
        ? 0
        : gain;
  }

  /** Returns the rise in the objective less the price of the violation that is added. */
  double pricedGain(Iterate from, Iterate to) {
    if (from.undefinedTerm().isPresent() || to.undefinedTerm().isPresent()) {
      return from.undefinedTerm().isEmpty() ? -1 : from.equals(to) ? 0 : 1;
    }
    return GoalLowering.rise(from, to) + price * (violation(from) - violation(to, from));
  }

  /**
   * Returns the objective, signed so that more is better, less what mending it is likely to cost.
   */
  public double worth(Iterate at) {
    return feasibility(at).holds()
        ? at.merit()
        : at.merit() - Math.max(1, price) * violation(at) * GoalLowering.size(at);
  }

  /** Returns an iterate's violation in another's units. Only comparisons have units that move. */
  double violation(Iterate at, Iterate ruler) {
    return at.mission().all(Constraint.Comparison.class).isEmpty() || feasibility(at).holds()
        ? violation(at)
        : lowerings.feasibility(at, ruler).violation() / at.mission().slots();
  }

  /**
   * Sets the price for a model's step, and returns what the step then promises.
   *
   * @param penalty what a unit of violation costs in the model
   * @param mendable whether the model keeps all limits. If not, they cost their full penalty
   */
  double promise(double gain, double mended, double penalty, boolean mendable) {
    double needed = mended > 0 && mendable ? -2 * gain / mended : 0;
    fairPrice =
        Doubles.constrainToRange(
            Math.max(needed, SearchTuning.KEPT_PRICE * fairPrice),
            SearchTuning.LEAST_PRICE,
            penalty);
    price = mendable ? fairPrice : penalty;
    return gain + price * mended;
  }

  double price() {
    return price;
  }
}
