package org.uavc.internal.frontend;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;

/**
 * One of the table's quantities by itself, with the subjects that it names.
 *
 * @param shadowed whether the mission also has a constant of this name, as after {@code param speed
 *     = 20 m/s}. It is then the quantity only where a constant would make no sense
 */
record QuantityTerm(Quantity quantity, Expression written, boolean shadowed) {
  /** Returns null if the expression is something else, or a name of the mission's own hides it. */
  static @Nullable QuantityTerm of(
      Expression expression, Declarations mission, Evaluator evaluator) {
    Name head = head(expression);
    Quantity quantity = head == null ? null : Quantity.named(head.text()).orElse(null);
    if (quantity == null) {
      return null;
    }
    String word = quantity.word();
    List<Expression> parts = expression.parts();
    if (mission.arity(word) == parts.size()
        || (expression instanceof Expression.Call call
            && mission.fields.read(call, evaluator).isPresent())) {
      return null;
    }
    if (!parts.isEmpty()) {
      return isAboutTheGround(quantity, parts, mission, evaluator)
          ? null
          : new QuantityTerm(quantity, expression, false);
    }
    Lazy<Value> own = mission.symbols.find(word).map(Symbol::value).orElse(null);
    if (evaluator.locals().containsKey(word) || (own != null && !own.get().isConstant())) {
      return null;
    }
    return new QuantityTerm(quantity, expression, own != null);
  }

  /** Returns the name that an expression is, or calls. */
  static @Nullable Name head(Expression term) {
    return term instanceof Expression.Call call
        ? call.function()
        : term instanceof Name name ? name : null;
  }

  boolean isBare() {
    return written.parts().isEmpty();
  }

  Span span() {
    return written.span();
  }

  /** {@code altitude(roof)} and {@code distance(roof, mast)} limit no UAV: they are just values. */
  private static boolean isAboutTheGround(
      Quantity quantity, List<Expression> parts, Declarations mission, Evaluator evaluator) {
    if (quantity != Quantity.ALTITUDE
        && quantity != Quantity.POSITION
        && quantity != Quantity.DISTANCE) {
      return false;
    }
    for (Expression part : parts) {
      Value value = mission.subjects.declared(part, evaluator, Symbol.Kind.UAV);
      if (value instanceof Value.Members || (value instanceof Value.Node node && node.isUav())) {
        return false;
      }
    }
    return true;
  }
}
