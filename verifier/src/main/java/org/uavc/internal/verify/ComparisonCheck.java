package org.uavc.internal.verify;

import java.util.Arrays;
import java.util.stream.Stream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Window;
import org.uavc.internal.physics.Extreme;
import org.uavc.internal.physics.FormulaInterpreter;

/** Measures a comparison of two formulas, in the slot where it has the least room. */
record ComparisonCheck(Replay replay, Constraint.Comparison comparison) {
  Reading read() {
    double[] left = replay.values(comparison.left());
    double[] right = replay.values(comparison.right());
    Window window = slots();
    Reading.Topic topic =
        Reading.Topic.of(replay, comparison.subjects(), window, comparison.span());
    Yardstick yardstick = Yardstick.relative(quantity(), comparison.unit(), size());
    String relation = comparison.relation().symbol();
    int end = comparison.isPerSlot() ? window.last() : window.first() + 1;
    int worst = window.first();
    double least = Double.POSITIVE_INFINITY;
    for (int n = window.first(); n < end; n++) {
      double value = FormulaInterpreter.inSlot(left, n);
      double limit = FormulaInterpreter.inSlot(right, n);
      if (!Double.isFinite(value) || !Double.isFinite(limit)) {
        Formula side = Double.isFinite(value) ? comparison.right() : comparison.left();
        return topic.undefined(yardstick, relation, new UndefinedTerm(replay).fault(side, n));
      }
      double slack = Reading.slack(relation, limit, value);
      if (slack < least) {
        least = slack;
        worst = n;
      }
    }
    double time = comparison.isPerSlot() ? replay.time(worst) : Double.NaN;
    Extreme value = new Extreme(FormulaInterpreter.inSlot(left, worst), time);
    return topic.read(yardstick, relation, FormulaInterpreter.inSlot(right, worst), value);
  }

  /** An instant stands for the slot that starts then, and the end for the last slot. */
  private Window slots() {
    Window window = comparison.window();
    int first = Math.min(window.first(), replay.mission().slots() - 1);
    return window.slots() > 0 ? window : new Window(first, first + 1);
  }

  /** Returns the largest side or summand in any slot, of which the tolerance is a share. */
  private double size() {
    return Stream.concat(
            Stream.of(comparison.left(), comparison.right()), comparison.summands().stream())
        .flatMapToDouble(term -> Arrays.stream(replay.values(term)))
        .filter(Double::isFinite)
        .map(Math::abs)
        .max()
        .orElse(0);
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
