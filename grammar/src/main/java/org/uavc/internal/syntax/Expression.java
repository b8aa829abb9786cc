package org.uavc.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;

/** A value as it was written. */
public sealed interface Expression {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** Returns the expressions directly inside this one. */
  default List<Expression> parts() {
    return List.of();
  }

  /** One method for each kind of expression. */
  interface Visitor<R> {
    R literal(Literal literal);

    R name(Name name);

    R call(Call call);

    R tuple(Tuple tuple);

    R negation(Negation negation);

    R chain(Chain chain);

    R raised(Raised raised);

    R aggregate(Aggregate aggregate);
  }

  /** A number with its sign, in a form that Java parses, and the word after it, if any. */
  record Literal(String number, @Nullable Name unit, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.literal(this);
    }
  }

  /** A word or a quoted text. */
  record Name(String text, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.name(this);
    }
  }

  /** {@code function(a, b)}. */
  record Call(Name function, List<Expression> parts, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  /** {@code (a, b)}, with any number of parts but one. */
  record Tuple(List<Expression> parts, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.tuple(this);
    }
  }

  /** A minus before anything but a number. */
  record Negation(Expression operand, Span span) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(operand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.negation(this);
    }
  }

  /** Operations of one precedence, from left to right: one operator between each two parts. */
  record Chain(List<Expression> parts, List<Operator> operators, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.chain(this);
    }
  }

  /** {@code base ^ exponent}. */
  record Raised(Expression base, Expression exponent, Span span) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(base, exponent);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.raised(this);
    }
  }

  /** {@code function(k in group: body)}. */
  record Aggregate(Name function, List<Index> indices, Expression body, Span span)
      implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.aggregate(this);
    }
  }

  /** One of {@code + - * /}. */
  record Operator(char sign, Span span) {}

  /** {@code name in group except other}. */
  record Index(Name name, Name group, List<Name> except) {}
}
