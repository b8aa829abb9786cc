package org.uavc.internal.frontend;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Value.Amount;

/** The ways to make one value of several nodes' values. */
enum Aggregation {
  SUM,
  MIN,
  MAX;

  static Optional<Aggregation> named(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "sum" -> SUM;
          case "min" -> MIN;
          case "max" -> MAX;
          default -> null;
        });
  }

  /** There must be at least one value, and the least or greatest needs real ones. */
  Amount of(List<Amount> values, Declarations mission, Span term) {
    if (this == SUM) {
      return mission.amounts.sum(values, term);
    }
    if (values.stream().anyMatch(Value.Complex.class::isInstance)) {
      throw Faults.notReal("`" + name().toLowerCase(Locale.ROOT) + "`", term);
    }
    return mission.arithmetic.extreme(this == MAX, Amounts.reals(values), term);
  }
}
