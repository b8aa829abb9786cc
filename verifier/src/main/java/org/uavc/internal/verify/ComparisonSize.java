package org.uavc.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.formula.Timing;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.physics.Series;

/**
 * The size of a comparison in each slot, of which its allowance is a share. It is the largest side
 * or summand in that slot, and no less than the summand whose peak over the slots is lowest.
 */
final class ComparisonSize {
  /** A variable's peak counts as at least this share of its range's larger end. */
  private static final double LEAST_OF_RANGE = 1e-6;

  private final Replay replay;
  private final List<Formula> terms = new ArrayList<>();
  private final Series[] values;
  private final double least;

  ComparisonSize(Replay replay, Constraint.Comparison comparison) {
    this.replay = replay;
    terms.addAll(List.of(comparison.left(), comparison.right()));
    terms.addAll(comparison.summands());
    values = terms.stream().map(replay::values).toArray(Series[]::new);
    least =
        replay.checks() == Checks.EARLIER
            ? terms.stream().mapToDouble(term -> peak(term, 1)).max().orElseThrow()
            : comparison.summands().stream()
                .mapToDouble(summand -> peak(summand, LEAST_OF_RANGE))
                .filter(peak -> peak > 0)
                .min()
                .orElse(0);
  }

  double at(int index) {
    double size = least;
    for (int i = 0; i < values.length; i++) {
      // The other parts of a vector may have no value at the last state.
      if (index < replay.mission().slots() || terms.get(i).timing() != Timing.SLOTS) {
        double own = Math.abs(values[i].value(index));
        size = Double.isFinite(own) ? Math.max(size, own) : size;
      }
    }
    return size;
  }

  private double peak(Formula term, double shareOfRange) {
    double floor =
        term.operation() instanceof Operation.Read read
                && read.quantity() instanceof PlanQuantity.Unknown unknown
            ? shareOfRange * replay.mission().variables().get(unknown.variable()).largest()
            : 0;
    return replay
        .values(term)
        .inSlots(replay.mission().slots())
        .filter(Double::isFinite)
        .map(Math::abs)
        .reduce(floor, Math::max);
  }
}
