package org.uavc.internal.convex;

import org.uavc.internal.formula.Operation;

/** A step, which has no slope. Where the plan decides it, the search has a choice in its place. */
final class IndicatorAtom extends StepAtom {
  private final Operation.Indicator test;

  IndicatorAtom(Operation.Indicator test) {
    this.test = test;
  }

  @Override
  double value(double[] x) {
    return test.of(x[0], x[1]);
  }

  @Override
  public Monotonicity monotonicity(int argument, Interval[] x) {
    return argument == 0 ? Monotonicity.RISING : Monotonicity.FALLING;
  }
}
