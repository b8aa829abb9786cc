package org.uavc.internal.presolve;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.convex.Side;
import org.uavc.internal.convex.Tuning;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.formula.Timing;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.LastState;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Window;

/**
 * An indicator as a binary variable, which may be 1 only where one side is the larger, and 0 only
 * where it is not.
 *
 * <p>Its line is z·(small − large) ≤ (1 − z)·w. That is exact at 0 and 1, and needs no big M. In
 * between, z fades as w/(w + gap), so a place that is not yet covered still draws a path.
 */
record Switch(Formula on, Formula large, boolean strict, Formula small, Span span) {
  /** The width w, as a part of a constant side, or else of the interval of the gap. */
  private static final double OF_THRESHOLD = 0.5;

  private static final double OF_INTERVAL = 0.1;

  /** An indicator has no allowance, so its line keeps this part of w from the threshold. */
  private static final double CLEAR = 1e-5;

  /** Returns the line that holds the variable back where it is wanted from a side. */
  Constraint.Comparison line(Side side, Ranges ranges, Formulas f, Window whole) {
    boolean up = side == Side.LOWER;
    Formula off = f.minus(f.constant(1, span), on, span);
    Formula claimed = up ? on : off;
    double width = width(ranges);
    // Variables can meet a threshold exactly, at an end of a range or at a choice.
    boolean exact =
        strict != up
            && Stream.of(large, small)
                .flatMap(it -> it.quantities().stream())
                .allMatch(PlanQuantity.Unknown.class::isInstance);
    Formula lesser =
        f.times(
            claimed,
            f.plus(up ? small : large, f.constant(exact ? 0 : CLEAR * width, span), span),
            span);
    Formula greater = f.times(claimed, up ? large : small, span);
    Formula spare = f.scaled(width, up ? off : on, span);
    return new Constraint.Comparison(
        lesser,
        Relation.AT_MOST,
        f.plus(greater, spare, span),
        List.of(lesser, greater, spare),
        "",
        List.of(),
        whole,
        on.timing() == Timing.STATES ? LastState.ALSO : LastState.FREE,
        span);
  }

  private double width(Ranges ranges) {
    return DoubleStream.concat(
            Stream.of(large, small)
                .filter(Formula::isConstant)
                .mapToDouble(it -> OF_THRESHOLD * Math.abs(it.constant())),
            DoubleStream.of(
                OF_INTERVAL * (ranges.interval(large).width() + ranges.interval(small).width())))
        .filter(it -> it > 0 && it < Tuning.WIDEST_RANGE)
        .findFirst()
        .orElse(1);
  }
}
