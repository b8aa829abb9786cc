package org.uavc.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.frontend.BuiltinName;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Statement;

/**
 * What the cursor is on.
 *
 * @param name the name there, unless it is on a number or an operator
 * @param expression the smallest expression there, such as the whole call for a function's name
 * @param local the declaration of the name, if it is an index or a parameter
 */
record Cursor(
    Span span, @Nullable Name name, @Nullable Expression expression, @Nullable Name local) {
  private static final Pattern NAME =
      Pattern.compile("\"([^\"]*)\"|[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*");

  static Optional<Cursor> at(EditedMission mission, Position position) {
    Span caret = mission.caret(position);
    return mission.statements().stream()
        .flatMap(statement -> in(statement, caret))
        .findFirst()
        .or(() -> word(mission.line(position), position));
  }

  /** Returns the declaration of the mission's own that the name means here. */
  Optional<Analysis.Declared> declared(Analysis analysis) {
    if (name == null
        || local != null
        || expression instanceof Expression.Test
        || (expression != null && analysis.quantity(expression).isPresent())) {
      return Optional.empty();
    }
    int count = expression == null ? 0 : expression.parts().size();
    boolean isBuiltIn =
        expression != null
            && analysis.arity(name.text()) != count
            && BuiltinName.named(name.text()).isPresent();
    return isBuiltIn ? Optional.empty() : analysis.declared(name.text());
  }

  private static Stream<Cursor> in(Statement statement, Span caret) {
    if (statement instanceof Statement.ConstraintSet set) {
      return set.clauses().stream()
          .flatMap(clause -> under(clause.indices(), clause.values(), List.of(), caret));
    }
    List<Name> parameters =
        statement instanceof Statement.Definition let ? let.parameters() : List.of();
    Stream<Cursor> keys =
        statement.fields().stream()
            .filter(field -> EditedMission.touches(field.key().span(), caret))
            .map(field -> new Cursor(field.key().span(), null, field.value(), null));
    List<Expression.Index> indices =
        statement instanceof Statement.State state ? state.indices() : List.of();
    return Stream.concat(keys, under(indices, statement.expressions(), parameters, caret));
  }

  /** Searches some indices, and the expressions that know them. */
  private static Stream<Cursor> under(
      List<Expression.Index> indices, List<Expression> values, List<Name> outer, Span caret) {
    List<Name> locals = new ArrayList<>(outer);
    List<Expression> parts = new ArrayList<>();
    for (Expression.Index index : indices) {
      locals.add(0, index.name());
      parts.addAll(List.of(index.name(), index.group()));
    }
    parts.addAll(values);
    return parts.stream().flatMap(part -> in(part, locals, caret).stream());
  }

  private static Optional<Cursor> in(Expression expression, List<Name> locals, Span caret) {
    Name head = head(expression);
    if (head != null && EditedMission.touches(head.span(), caret)) {
      Name local =
          locals.stream()
              .filter(each -> expression instanceof Name && each.text().equals(head.text()))
              .findFirst()
              .orElse(null);
      return Optional.of(new Cursor(head.span(), head, expression, local));
    }
    List<Expression.Index> indices =
        expression instanceof Expression.Binder binder ? binder.indices() : List.of();
    Cursor whole = new Cursor(expression.span(), null, expression, null);
    return under(indices, expression.parts(), locals, caret)
        .findFirst()
        .or(() -> Optional.of(whole).filter(cursor -> EditedMission.touches(cursor.span, caret)));
  }

  private static @Nullable Name head(Expression expression) {
    if (expression instanceof Expression.Test test) {
      return test.function();
    }
    if (expression instanceof Expression.Aggregate aggregate) {
      return aggregate.function();
    }
    return expression instanceof Expression.Call call
        ? call.function()
        : expression instanceof Name name ? name : null;
  }

  /** Finds a name outside every expression: in a declaration, or on a line that does not parse. */
  private static Optional<Cursor> word(String line, Position position) {
    Matcher word = NAME.matcher(line);
    while (word.find() && word.start() <= position.getCharacter()) {
      if (position.getCharacter() <= word.end()) {
        int column = line.codePointCount(0, word.start()) + 1;
        Span span =
            new Span(
                "",
                position.getLine() + 1,
                column,
                line.codePointCount(word.start(), word.end()),
                line);
        return Optional.of(
            new Cursor(
                span, new Name(word.group(word.group(1) == null ? 0 : 1), span), null, null));
      }
    }
    return Optional.empty();
  }
}
