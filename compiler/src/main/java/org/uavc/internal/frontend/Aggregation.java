package org.uavc.internal.frontend;

import java.util.List;
import java.util.Optional;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Value.Scalar;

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

  /** There must be at least one value. */
  Scalar of(List<Scalar> values, Arithmetic arithmetic, Span term) {
    return this == SUM
        ? arithmetic.sum(values, term)
        : arithmetic.extreme(this == MAX, values, term);
  }
}
