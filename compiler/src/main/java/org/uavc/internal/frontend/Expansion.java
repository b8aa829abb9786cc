package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.units.Dimension;

/**
 * The meaning of each kind of expression. A name is looked up among the local names, then among the
 * mission's own that take as many arguments, and last among the built-in ones.
 */
record Expansion(Declarations mission, Evaluator evaluator) implements Expression.Visitor<Value> {
  @Override
  public Value literal(Expression.Literal literal) {
    return Arithmetic.literal(literal);
  }

  @Override
  public Value name(Name name) {
    Value local = evaluator.locals().get(name.text());
    if (local != null) {
      return local;
    }
    Lazy<Value> own = mission.symbols.find(name).map(Symbol::value).orElse(null);
    return own != null ? own.get() : apply(new Expression.Call(name, List.of(), name.span()));
  }

  @Override
  public Value call(Expression.Call call) {
    return apply(call);
  }

  @Override
  public Value tuple(Expression.Tuple tuple) {
    int size = tuple.parts().size();
    if (size != 2 && size != 3) {
      throw Faults.error(
          "wrong-count",
          tuple.span(),
          "a point or a velocity has two or three parts, not " + size,
          "they are east, north and up; a number holds no comma");
    }
    List<Scalar> parts = new ArrayList<>();
    for (Expression part : tuple.parts()) {
      parts.add(evaluator.scalar(part));
    }
    return new Value.Vector(parts);
  }

  @Override
  public Value negation(Expression.Negation negation) {
    return mission.entrywise(
        negation.span(),
        evaluator.numeric(negation.operand()),
        x -> mission.amounts.negated(x, negation.span()));
  }

  @Override
  public Value chain(Expression.Chain chain) {
    Value result = evaluator.operand(chain.parts().get(0));
    // A long sum waits to become one node, which two terms at a time would nest thousands deep.
    List<Scalar> terms = new ArrayList<>();
    List<Double> signs = new ArrayList<>();
    for (int i = 0; i < chain.operators().size(); i++) {
      Expression next = chain.parts().get(i + 1);
      Expression.Operator operator = chain.operators().get(i);
      refuseUnlistedUnit(chain.parts().get(i), operator, next);
      Value right = evaluator.operand(next);
      if (i >= Formulas.SHORT_SUM && Arithmetic.isSummand(result, operator, right)) {
        terms.add((Scalar) right);
        signs.add(operator.sign() == '+' ? 1.0 : -1.0);
      } else {
        result = operate(result, operator, right, term(chain, i));
      }
    }
    if (terms.isEmpty()) {
      return result;
    }
    terms.add(0, (Scalar) result);
    signs.add(0, 1.0);
    return mission.arithmetic.sum(terms, signs, chain.span());
  }

  @Override
  public Value raised(Expression.Raised raised) {
    Value base = evaluator.linear(raised.base());
    Value exponent = evaluator.real(raised.exponent(), "an exponent");
    return mission.entrywise(
        raised.span(),
        List.of(base, exponent),
        both -> {
          Scalar power = (Scalar) both.get(1);
          if (!power.isPlain()) {
            throw Faults.error(
                "wrong-dimension",
                raised.exponent().span(),
                "an exponent must be a plain number, but this is " + power.describe());
          }
          return mission.amounts.power(both.get(0), power, raised.span());
        });
  }

  @Override
  public Value listed(Expression.Listed listed) {
    return mission.matrices.stacked(
        Shape.counted(listed.parts().size()),
        listed.parts().stream().map(evaluator::numeric).toList(),
        listed.span());
  }

  @Override
  public Value comprehension(Expression.Comprehension array) {
    Groups.checkIndices(array.indices());
    return rows(array, 0, evaluator);
  }

  private Value rows(Expression.Comprehension array, int axis, Evaluator outer) {
    if (axis == array.indices().size()) {
      return outer.numeric(array.body());
    }
    Expression.Index index = array.indices().get(axis);
    List<String> names = new ArrayList<>();
    List<Value> rows = new ArrayList<>();
    mission.groups.forEach(
        List.of(index),
        outer,
        inner -> {
          names.add(
              Groups.memberName(
                  requireNonNull(inner.locals().get(index.name().text())), index.name()));
          rows.add(rows(array, axis + 1, inner));
          Limit.ENTRIES.checkGrowing(
              (long) rows.size() * Entrywise.shape(rows.get(0)).size(), array.span());
        });
    if (rows.isEmpty()) {
      throw Groups.empty(index.group());
    }
    return mission.matrices.stacked(names, rows, array.span());
  }

  @Override
  public Value subscripted(Expression.Subscripted subscripted) {
    return mission.matrices.entry(subscripted, evaluator);
  }

  @Override
  public Value test(Expression.Test test) {
    return new Indicators(mission, test).value(evaluator);
  }

  @Override
  public Value aggregate(Expression.Aggregate aggregate) {
    Name function = aggregate.function();
    Aggregation how =
        Aggregation.named(function.text())
            .orElseThrow(
                () ->
                    Faults.error(
                        "unknown-function",
                        function.span(),
                        "`" + function.text() + "` does not run over nodes",
                        "write `sum`, `min` or `max`; `mean` and `total` run over time"));
    List<Value> values = new ArrayList<>();
    mission.groups.forEach(
        aggregate.indices(), evaluator, inner -> values.add(inner.linear(aggregate.body())));
    return values.isEmpty()
        ? ofNothing(how, aggregate)
        : mission.entrywise(
            aggregate.span(), values, each -> how.of(each, mission, aggregate.span()));
  }

  /**
   * A sum over nothing is 0, as is the interference of the other UAVs where there is one. Where
   * only an {@code except} has emptied it, its shape and dimension are found by ignoring that.
   */
  private Value ofNothing(Aggregation how, Expression.Aggregate aggregate) {
    if (how != Aggregation.SUM) {
      throw Groups.empty(aggregate.indices().get(0).group());
    }
    Evaluator inner = evaluator;
    for (Expression.Index index : aggregate.indices()) {
      List<Value> members = mission.groups.elements(index.group(), inner);
      if (members.isEmpty()) {
        mission.log.add(Groups.warningOfEmpty(index.group(), "this sum is 0"));
      }
      if (members.isEmpty() || !index.where().isEmpty()) {
        return Scalar.of(0, Dimension.ANY);
      }
      inner = inner.with(index.name().text(), members.get(0));
    }
    Evaluator any = inner;
    return mission.entrywise(
        aggregate.span(),
        mission.geometry.withoutSelfChecks(() -> any.linear(aggregate.body())),
        x -> Scalar.of(0, x.dimension()));
  }

  private Value operate(Value left, Expression.Operator operator, Value right, Span term) {
    if (left instanceof Amount a && right instanceof Amount b && operator.sign() != '@') {
      return mission.amounts.apply(a, operator, b, term);
    }
    if (!Entrywise.isNumeric(left) || !Entrywise.isNumeric(right)) {
      throw Arithmetic.mismatch(left, operator, right);
    }
    if (operator.sign() == '@') {
      return mission.matrices.product(left, operator, right, term);
    }
    int first = Entrywise.shape(left).rank();
    int second = Entrywise.shape(right).rank();
    if (operator.sign() == '*' && Math.min(first, second) > 0 && Math.max(first, second) > 1) {
      throw Faults.error(
          "wrong-shape",
          operator.span(),
          "`*` does not multiply " + left.describe() + " by " + right.describe(),
          "write `@` for the matrix product");
    }
    return mission.entrywise(
        operator.span(),
        List.of(left, right),
        both -> mission.amounts.apply(both.get(0), operator, both.get(1), term));
  }

  private Value apply(Expression.Call call) {
    String name = call.function().text();
    int count = call.parts().size();
    if (mission.functions.arity(name) == count) {
      return mission.functions.call(call, evaluator);
    }
    if (mission.variables.arity(name) == count) {
      return mission.variables.read(call, evaluator);
    }
    if (mission.states.arity(name) == count) {
      return mission.states.read(call, evaluator);
    }
    if (mission.data.arity(name) == count) {
      return mission.data.read(call, evaluator);
    }
    if (mission.tables.arity(name) == count) {
      return mission.tables.call(call, evaluator);
    }
    return mission
        .fields
        .read(call, evaluator)
        .or(() -> mission.builtins.call(call, evaluator))
        .orElseThrow(() -> UnknownNames.explain(call, mission, evaluator.locals().keySet()));
  }

  /** Returns the span of a chain up to and with the operand after one of its operators. */
  private static Span term(Expression.Chain chain, int operator) {
    Span whole = chain.span();
    if (operator + 1 == chain.operators().size()) {
      return whole;
    }
    Span next = chain.operators().get(operator + 1).span();
    Span last = chain.parts().get(operator + 1).span();
    if (next.line() != whole.line()) {
      return whole;
    }
    // Between the operand and the next operator there may be closing brackets, and a space.
    int end = Math.max(last.column() + last.length(), next.column() - 1);
    return new Span(
        whole.file(), whole.line(), whole.column(), end - whole.column(), whole.lineText());
  }

  /** {@code 5 m/sec} parses as a division, but with no such name it was meant as a unit. */
  private void refuseUnlistedUnit(Expression left, Expression.Operator operator, Expression right) {
    Expression base = right instanceof Expression.Raised raised ? raised.base() : right;
    if (left instanceof Expression.Literal literal
        && literal.unit() != null
        && operator.sign() == '/'
        && base instanceof Name name
        && !evaluator.locals().containsKey(name.text())
        && mission.symbols.find(name.text()).isEmpty()
        && BuiltinName.named(name.text()).filter(BuiltinName::standsAlone).isEmpty()) {
      Span unit = literal.unit().span();
      if (name.span().column() == unit.column() + unit.length() + 1) {
        int length = unit.length() + 1 + name.span().length();
        throw Units.unknown(
            literal.unit().text() + "/" + name.text(),
            new Span(unit.file(), unit.line(), unit.column(), length, unit.lineText()));
      }
    }
  }
}
