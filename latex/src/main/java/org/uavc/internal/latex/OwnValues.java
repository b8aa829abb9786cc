package org.uavc.internal.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;

/**
 * The lines that the mission's own values bring: each variable's set, and each state's recurrence.
 */
record OwnValues(SymbolsInUse symbols) {
  /** Returns the line that says in which set a variable lies. */
  Equation domain(Statement.Unknown variable) {
    Typesetter outermost = Typesetter.outermost(symbols);
    List<String> indices = new ArrayList<>();
    List<String> ranges = new ArrayList<>();
    for (Expression.Name group : variable.layout().groups()) {
      String letter =
          variable.layout().groups().size() == 1
              ? outermost.freeLetter("k")
              : "k_{" + (indices.size() + 1) + "}";
      indices.add(letter);
      ranges.add("\\forall " + letter + " \\in " + outermost.set(group));
    }
    if (variable.layout().perSlot()) {
      ranges.add("\\forall n");
    }
    String symbol =
        Typesetter.applied(symbols.own(variable.name().text()), indices, List.of())
            + (variable.layout().perSlot() ? "[n]" : "");
    String space =
        variable.layout().axes().stream()
            .map(axis -> "|" + outermost.set(axis) + "|")
            .collect(Collectors.joining(" \\times "));
    boolean complex = List.of("disc", "phases").contains(variable.setName());
    String typed =
        space.isEmpty() && !complex
            ? ""
            : symbol
                + " \\in "
                + (complex ? "\\mathbb{C}" : "\\mathbb{R}")
                + "^{"
                + space
                + "}, \\quad ";
    if (!space.isEmpty()) {
      ranges.add("\\forall i");
    }
    String entry = space.isEmpty() ? symbol : "[" + symbol + "]_i";
    return new Equation(
        "", "", List.of(typed + within(entry, variable)), String.join(",\\ ", ranges));
  }

  /** Returns a state's first value and its step; nothing if its groups are empty. */
  List<Equation> recurrence(Statement.State state) {
    String name = state.name().text();
    if (symbols.mission().states().stream().noneMatch(it -> it.name().equals(name))) {
      return List.of();
    }
    List<String> ranges = new ArrayList<>();
    Typesetter body = Typesetter.outermost(symbols).over(state.indices(), ranges);
    ranges.replaceAll(range -> "\\forall " + range);
    String symbol =
        Typesetter.applied(
            symbols.own(name),
            state.indices().stream().map(index -> body.index(index.name())).toList(),
            List.of());
    Equation first = equal(symbol + "[0]", body.terms(field(state, "start")), ranges);
    ranges.add("\\forall n");
    return List.of(
        first, equal(symbol + "[n+1]", body.withinSlot().terms(field(state, "next")), ranges));
  }

  private String within(String entry, Statement.Unknown variable) {
    String word = variable.setName();
    List<String> parts =
        (word.isEmpty() ? variable.domain() : variable.domain().get(0).parts())
            .stream().map(Typesetter.outermost(symbols)::tex).toList();
    String modulus = "\\left|" + entry + "\\right| ";
    return switch (word) {
      case "times" -> among(entry, "0, \\delta, \\dots, T");
      case "integers" ->
          among(entry, parts.get(0) + ", \\dots, " + parts.get(1)) + " \\subset \\mathbb{Z}";
      case "disc" -> modulus + "\\le " + parts.get(0);
      case "phases" ->
          parts.isEmpty()
              ? modulus + "= 1"
              : among(entry, roots(variable.domain().get(0).parts().get(0)));
      default ->
          variable.listed()
              ? among(entry, String.join(", ", parts))
              : parts.get(0) + " \\le " + entry + " \\le " + parts.get(1);
    };
  }

  /** Returns the phases that divide the circle into so many equal steps. */
  private String roots(Expression count) {
    Typesetter.Piece steps = count.accept(Typesetter.outermost(symbols));
    return "\\mathrm{e}^{\\mathrm{j} 2\\pi \\ell / "
        + steps.atLeast(Typesetter.Binding.POWER)
        + "} : \\ell = 1, \\dots, "
        + steps.tex();
  }

  private static String among(String entry, String members) {
    return entry + " \\in \\left\\{" + members + "\\right\\}";
  }

  private static Expression field(Statement.State state, String key) {
    return state.fields().stream()
        .filter(field -> field.key().text().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }

  private static Equation equal(String left, List<String> terms, List<String> ranges) {
    List<String> pieces = new ArrayList<>(terms);
    pieces.set(0, left + " = " + terms.get(0));
    return new Equation("", "", pieces, String.join(",\\ ", ranges));
  }
}
