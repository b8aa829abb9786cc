package org.uavc.internal.frontend;

import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Window;
import org.uavc.internal.syntax.Clause;
import org.uavc.internal.syntax.Expression;

/**
 * One of the table's quantities against a constant, turned so that the quantity is on the left.
 *
 * @param line the span of the whole line
 */
record StatedLimit(
    QuantityTerm term, Clause.Link link, Expression value, Windows windows, Span line) {
  Quantity quantity() {
    return term.quantity();
  }

  Evaluator evaluator() {
    return windows.evaluator();
  }

  /** Tells whether it limits the quantity from above, as {@code <=} and {@code ==} do. */
  boolean isCeiling() {
    return link.relation() != Clause.Relation.AT_LEAST;
  }

  boolean isFloor() {
    return link.relation() != Clause.Relation.AT_MOST;
  }

  double number(ValueSpec spec) {
    return evaluator().number(value, spec);
  }

  Window window() {
    return windows.one(quantity().extent(), "`" + quantity().word() + "`");
  }
}
