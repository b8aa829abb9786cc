package org.uavc.internal.syntax;

import java.util.List;
import java.util.stream.Stream;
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

    R listed(Listed listed);

    R comprehension(Comprehension comprehension);

    R subscripted(Subscripted subscripted);

    R test(Test test);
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

  /** An expression whose body is worked out for each choice of some indices. */
  sealed interface Binder extends Expression {
    List<Index> indices();

    Expression body();

    @Override
    default List<Expression> parts() {
      return Stream.concat(indices().stream().flatMap(Index::filters), Stream.of(body())).toList();
    }
  }

  /** {@code function(k in group: body)}. */
  record Aggregate(Name function, List<Index> indices, Expression body, Span span)
      implements Binder {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.aggregate(this);
    }
  }

  /** {@code [n in group: body]}. */
  record Comprehension(List<Index> indices, Expression body, Span span) implements Binder {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.comprehension(this);
    }
  }

  /** {@code [a, b, c]}. */
  record Listed(List<Expression> parts, Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.listed(this);
    }
  }

  /** {@code array[m, n]}, which is also {@code array[m][n]}. */
  record Subscripted(Expression array, List<Expression> subscripts, Span span)
      implements Expression {
    @Override
    public List<Expression> parts() {
      return Stream.concat(Stream.of(array), subscripts.stream()).toList();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.subscripted(this);
    }
  }

  /** {@code function(a <= b)}. */
  record Test(Name function, Condition condition, Span span) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(condition.left(), condition.right());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.test(this);
    }
  }

  /** One of {@code + - * / @}. */
  record Operator(char sign, Span span) {}

  /** {@code name in group except other where a < b}. */
  record Index(Name name, Name group, List<Expression> except, List<Condition> where) {
    /** Returns the values after its {@code except} and {@code where}. */
    public Stream<Expression> filters() {
      return Stream.concat(
          except.stream(), where.stream().flatMap(it -> Stream.of(it.left(), it.right())));
    }
  }

  /**
   * A comparison that is true or false. Unlike in a constraint, {@code <} and {@code >} are strict.
   */
  record Condition(Expression left, Clause.Link link, boolean strict, Expression right) {}
}
