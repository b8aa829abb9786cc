package org.uavc.internal.verify;

import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.LastState;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Extreme;
import org.uavc.internal.physics.Rounded;
import org.uavc.internal.physics.Series;
import org.uavc.internal.physics.Tolerance;

/** Measures a comparison of two formulas, where it is broken most or has the least room. */
final class ComparisonCheck {
  private final Replay replay;
  private final Constraint.Comparison comparison;
  private final Series left;
  private final Series right;
  private final ComparisonSize size;
  private final String relation;
  private final Reading.Topic topic;

  ComparisonCheck(Replay replay, Constraint.Comparison comparison) {
    this.replay = replay;
    this.comparison = comparison;
    left = replay.values(comparison.left());
    right = replay.values(comparison.right());
    size = new ComparisonSize(replay, comparison);
    relation = comparison.relation().symbol();
    topic = Reading.Topic.of(replay, comparison.subjects(), comparison.window(), comparison.span());
  }

  Reading read() {
    Window samples = samples();
    int tightest = samples.first();
    int worst = -1;
    int doubtful = -1;
    for (int n = samples.first(); n < samples.last(); n++) {
      if (!Double.isFinite(left.value(n)) || !Double.isFinite(right.value(n))) {
        Formula side = Double.isFinite(left.value(n)) ? comparison.right() : comparison.left();
        return topic.undefined(yardstick(n), relation, new LostValue(replay).undefined(side, n));
      }
      tightest = slack(n) < slack(tightest) ? n : tightest;
      double own = size.at(n);
      if (!Tolerance.bears(-slack(n), own)) {
        worst = worst < 0 || slack(n) < slack(worst) ? n : worst;
      } else if (doubtful < 0
          && replay.checks() == Checks.CURRENT
          && !Tolerance.bears(greatestExcess(n), own)) {
        doubtful = n;
      }
    }
    if (worst < 0 && doubtful >= 0) {
      Formula side =
          left.at(doubtful).error() >= right.at(doubtful).error()
              ? comparison.left()
              : comparison.right();
      return topic.undefined(
          yardstick(doubtful),
          relation,
          new LostValue(replay).uncertain(side, doubtful, "whether this holds"));
    }
    return readAt(worst < 0 ? tightest : worst);
  }

  /** Where the last state has no value, the comparison holds in its window's slots alone. */
  private Window samples() {
    int end = replay.mission().slots();
    return comparison.lastState() == LastState.FREE
            || Double.isFinite(left.at(end).error() + right.at(end).error())
        ? comparison.samples()
        : comparison.inSlots(comparison.window()).samples();
  }

  private Reading readAt(int n) {
    double time = comparison.isPerSlot() ? replay.time(n) : Double.NaN;
    return topic.read(yardstick(n), relation, right.value(n), new Extreme(left.value(n), time));
  }

  private double slack(int n) {
    return Reading.slack(relation, right.value(n), left.value(n));
  }

  /** Returns the most by which exact arithmetic could find the comparison broken. */
  private double greatestExcess(int n) {
    Rounded excess = left.at(n).plus(right.at(n).negated());
    return switch (comparison.relation()) {
      case AT_MOST -> excess.high();
      case AT_LEAST -> -excess.low();
      case EQUAL -> excess.abs().high();
    };
  }

  private Yardstick yardstick(int n) {
    return Yardstick.ofFormula(quantity(), comparison.unit(), size.at(n));
  }

  private String quantity() {
    return comparison.left().operation() instanceof Operation.Read read
            && read.quantity() instanceof PlanQuantity.RadioEnergy
            && comparison.subjects().size() == 1
            && comparison.relation() != Relation.EQUAL
        ? "radio_energy"
        : "formula";
  }
}
