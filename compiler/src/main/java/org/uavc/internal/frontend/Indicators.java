package org.uavc.internal.frontend;

import java.util.List;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.units.Dimension;

/** {@code indicator(a >= b)}, entry by entry. */
record Indicators(Declarations mission, Expression.Test test) {
  Value value(Evaluator evaluator) {
    if (!test.function().text().equals(Builtin.INDICATOR.word())) {
      throw Faults.error(
          "wrong-kind",
          test.condition().link().span(),
          "`" + test.function().text() + "` takes no comparison",
          "`indicator(a >= b)` is 1 where a comparison holds, and else 0");
    }
    return mission.entrywise(
        test.span(), test.parts().stream().map(evaluator::numeric).toList(), this::compare);
  }

  private Amount compare(List<Amount> sides) {
    Span sign = test.condition().link().span();
    if (!(sides.get(0) instanceof Scalar left && sides.get(1) instanceof Scalar right)) {
      throw Faults.notReal("`indicator`", sign);
    }
    if (!left.dimension().matches(right.dimension())) {
      throw Arithmetic.mismatch(
          "compare " + left.describe() + " with " + right.describe(), left, right, sign);
    }
    Formula a = mission.arithmetic.formula(left, test.condition().left().span());
    Formula b = mission.arithmetic.formula(right, test.condition().right().span());
    return Scalar.of(
        switch (test.condition().link().relation()) {
          case AT_LEAST -> above(a, b);
          case AT_MOST -> above(b, a);
          case EQUALS -> mission.formulas.times(above(a, b), above(b, a), test.span());
          case INSIDE, OUTSIDE ->
              throw Faults.error("wrong-relation", sign, "`indicator` compares two numbers");
        },
        Dimension.NONE);
  }

  private Formula above(Formula large, Formula small) {
    return mission.formulas.indicator(large, test.condition().strict(), small, test.span());
  }

  static DiagnosticException withoutComparison(Expression argument) {
    return Faults.error(
        "wrong-kind",
        argument.span(),
        "`indicator` takes a comparison",
        "write it as in `indicator(gain(u, k) >= -100 dB)`");
  }
}
