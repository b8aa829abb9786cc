package org.uavc.internal.frontend;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Choices;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/**
 * The set in which the entries of a variable lie.
 *
 * @param choices as {@link Variable} has them
 */
record VariableDomain(
    Variable.Domain domain,
    @Nullable Choices choices,
    double low,
    double high,
    Dimension dimension) {
  /** The largest size of an end of a range. The search squares such numbers. */
  private static final double LARGEST = 1e100;

  private static final ValueSpec INTEGER = ValueSpec.plain("an end of `integers`", -1e9, 1e9);

  static VariableDomain of(Statement.Unknown statement, Declarations mission) {
    List<Expression> written = statement.domain();
    return statement.listed()
        ? listed(written, mission.evaluator)
        : written.size() == 2
            ? range(written.get(0), written.get(1), mission.evaluator)
            : named(statement, mission);
  }

  boolean isComplex() {
    return domain == Variable.Domain.DISC || domain == Variable.Domain.PHASES;
  }

  private static VariableDomain range(Expression least, Expression most, Evaluator evaluator) {
    Dimension dimension = dimension(List.of(least, most), evaluator);
    double low =
        within(
            least, new ValueSpec("the range's first end", dimension, -LARGEST, LARGEST), evaluator);
    double high =
        within(
            most, new ValueSpec("the range's second end", dimension, -LARGEST, LARGEST), evaluator);
    requireRising(low, high, most);
    return new VariableDomain(Variable.Domain.RANGE, null, low, high, dimension);
  }

  private static VariableDomain listed(List<Expression> written, Evaluator evaluator) {
    Limit.CHOICES.check(written.size(), written.get(0).span());
    ValueSpec spec = new ValueSpec("each choice", dimension(written, evaluator), -LARGEST, LARGEST);
    return among(
        Choices.of(
            written.stream().mapToDouble(choice -> within(choice, spec, evaluator)).toArray()),
        spec.dimension());
  }

  private static VariableDomain among(Choices choices, Dimension dimension) {
    return new VariableDomain(
        Variable.Domain.RANGE,
        choices,
        choices.get(0),
        choices.get(choices.count() - 1),
        dimension);
  }

  private static VariableDomain named(Statement.Unknown statement, Declarations mission) {
    Evaluator evaluator = mission.evaluator;
    Expression written = statement.domain().get(0);
    List<Expression> parts = written.parts();
    return switch (statement.setName() + "/" + parts.size()) {
      case "phases/0" -> new VariableDomain(Variable.Domain.PHASES, null, -1, 1, Dimension.NONE);
      case "phases/1" -> {
        long steps = evaluator.count(parts.get(0), "the number of phases");
        Limit.CHOICES.check((double) steps, parts.get(0).span());
        yield new VariableDomain(
            Variable.Domain.PHASES, new Choices.Integers(0, (int) steps), -1, 1, Dimension.NONE);
      }
      case "disc/1" -> {
        Dimension dimension = dimension(parts, evaluator);
        double radius =
            within(
                parts.get(0),
                new ValueSpec("the radius", dimension, 1 / LARGEST, LARGEST),
                evaluator);
        yield new VariableDomain(Variable.Domain.DISC, null, -radius, radius, dimension);
      }
      case "integers/2" -> {
        int first = (int) evaluator.whole(parts.get(0), INTEGER);
        int last = (int) evaluator.whole(parts.get(1), INTEGER);
        requireRising(first, last, parts.get(1));
        yield among(new Choices.Integers(first, last - first + 1), Dimension.NONE);
      }
      case "times/0" -> {
        if (statement.layout().perSlot()) {
          throw Faults.error(
              "bad-domain",
              written.span(),
              "an event has one time, not one for each slot",
              "remove `per slot`");
        }
        Horizon horizon = mission.environment.horizon();
        yield new VariableDomain(
            Variable.Domain.TIMES,
            new Choices.Integers(0, horizon.slots() + 1),
            0,
            horizon.longest(),
            Dimension.TIME);
      }
      default ->
          throw Faults.error(
              "bad-domain",
              written.span(),
              "a variable needs a range with two ends, or another set of values",
              "write `in 0 W .. 0.2 W`, `in {0, 1}`, `in integers(1, 8)` or `in times`; or for a complex one, `in disc(sqrt(0.2 W))`, `in phases` or `in phases(4)`");
    };
  }

  /** Of {@code 1 .. 2 W}, it is the first end that lacks its unit. */
  private static Dimension dimension(List<Expression> values, Evaluator evaluator) {
    return values.stream()
        .map(evaluator::constant)
        .filter(value -> !value.isPlain())
        .findFirst()
        .map(value -> value.dimension().settled())
        .orElse(Dimension.NONE);
  }

  private static void requireRising(double low, double high, Expression last) {
    if (high < low) {
      throw Faults.error(
          "out-of-range",
          last.span(),
          "the range ends below where it starts",
          "write the lesser end first");
    }
  }

  /** A value may be in decibels, and then counts as the ratio or power it stands for. */
  private static double within(Expression written, ValueSpec spec, Evaluator evaluator) {
    return spec.accept(
        evaluator.constant(written).in(Value.Notation.ORDINARY),
        written,
        evaluator.written(written));
  }
}
