package org.uavc.internal.lsp;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uavc.internal.frontend.Analysis;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/** What the editor says of the sets in which variables lie. It needs only their syntax. */
record Domains(Analysis analysis) {
  private static final Map<String, String> MEANINGS =
      ImmutableMap.of(
          "integers", "integers(1, 8)\nThe whole numbers from one end to the other.",
          "times",
              "variable visit in times\nThe times of the N + 1 states, which makes the variable an event.",
          "disc", "disc(sqrt(0.2 W))\nThe complex numbers whose modulus is at most the radius.",
          "phases",
              "phases, or phases(4)\nThe complex numbers of modulus 1, or so many of them at equal angles.");

  /** Returns the names of the sets. */
  static Stream<String> words() {
    return MEANINGS.keySet().stream();
  }

  /** Returns an example and the meaning, if an expression is the named set of a variable. */
  Optional<String> meaning(Expression expression) {
    return variables()
        .filter(variable -> variable.domain().contains(expression))
        .findFirst()
        .map(variable -> MEANINGS.get(variable.setName()));
  }

  boolean isEvent(String name) {
    return variable(name).filter(variable -> variable.setName().equals("times")).isPresent();
  }

  /** Returns words such as "a choice among {0, 1}", if a name is that of a discrete variable. */
  Optional<String> discrete(String name) {
    return variable(name)
        .map(
            variable -> {
              String written =
                  variable.domain().stream()
                      .map(it -> it.span().text())
                      .collect(Collectors.joining(", "));
              return switch (variable.setName()) {
                case "times" -> "an event";
                case "integers" -> "a choice among " + written;
                case "phases" ->
                    variable.domain().get(0).parts().isEmpty() ? null : "a choice among " + written;
                default -> variable.listed() ? "a choice among {" + written + "}" : null;
              };
            });
  }

  private Optional<Statement.Unknown> variable(String name) {
    return variables().filter(variable -> variable.name().text().equals(name)).findFirst();
  }

  private Stream<Statement.Unknown> variables() {
    return analysis.statements().stream()
        .filter(Statement.Unknown.class::isInstance)
        .map(Statement.Unknown.class::cast);
  }
}
