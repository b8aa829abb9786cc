package org.uavc.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;

/**
 * One line of a constraint set: the indices of its {@code for}, operands with a link between each
 * two, and when it holds.
 */
public record Clause(
    List<Expression.Index> indices,
    List<Expression> operands,
    List<Link> links,
    @Nullable When when,
    Span span) {
  /** Returns its operands, what narrows its indices, and its times. */
  public List<Expression> values() {
    List<Expression> values = new ArrayList<>(operands);
    indices.stream().flatMap(Expression.Index::filters).forEach(values::add);
    if (when != null) {
      values.addAll(
          when.timing == Timing.DURING ? List.of(when.from, when.to) : List.of(when.from));
    }
    return values;
  }

  /** How two operands compare. */
  public enum Relation {
    AT_MOST("<="),
    AT_LEAST(">="),
    EQUALS("=="),
    INSIDE("inside"),
    OUTSIDE("outside");

    private final String sign;

    Relation(String sign) {
      this.sign = sign;
    }

    public String sign() {
      return sign;
    }

    /** Returns the relation with its sides exchanged. */
    public Relation mirrored() {
      return this == AT_MOST ? AT_LEAST : this == AT_LEAST ? AT_MOST : this;
    }
  }

  /** A relation where it was written. */
  public record Link(Relation relation, Span span) {}

  /** The word that says when a line holds. */
  public enum Timing {
    AT,
    DURING,
    EVERY
  }

  /** {@code during from .. to}. With {@code at} and {@code every}, both are the one time given. */
  public record When(Timing timing, Expression from, Expression to, Span span) {}
}
