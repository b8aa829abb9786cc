package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.units.Unit;

/** Says what is wrong with a name that nothing answers to. */
final class UnknownNames {
  /** What other languages call some functions. */
  private static final Map<String, String> HABITS =
      Map.of(
          "log",
          "write `ln`, `log2` or `log10`",
          "pow",
          "write a power as `x^2`",
          "avg",
          "did you mean `mean`?",
          "average",
          "did you mean `mean`?",
          "cumsum",
          "did you mean `running`?",
          "arctan",
          "did you mean `atan`?",
          "diag",
          "multiply entry by entry: `shift * h` is diag(shift) h",
          "eye",
          "write `identity(group)`",
          "inv",
          "did you mean `inverse`?",
          "dot",
          "did you mean `inner`?");

  private UnknownNames() {}

  /** A bare name comes here as a call without arguments. */
  static DiagnosticException explain(
      Expression.Call call, Declarations mission, Set<String> locals) {
    Name name = call.function();
    String word = name.text();
    int arity = mission.arity(word);
    if (arity >= 0 || mission.fields.has(word)) {
      return wrongCount(call, Math.max(arity, mission.fields.has(word) ? 1 : 0), mission);
    }
    BuiltinName builtin = BuiltinName.named(word).orElse(null);
    if (builtin != null) {
      return Faults.wrongCount(call, builtin.arguments(), builtin.example());
    }
    Symbol symbol = mission.symbols.find(word).orElse(null);
    if (call.parts().isEmpty()) {
      return symbol != null
          ? SymbolTable.wrongKind(name, symbol, "a value")
          : undeclared(name, mission, locals);
    }
    if (symbol != null || locals.contains(word)) {
      return Faults.error(
          "wrong-count",
          call.span(),
          "`" + word + "` takes no arguments",
          "to multiply, write `*` before the bracket");
    }
    List<String> choices =
        new ArrayList<>(
            mission.symbols.names(
                Symbol.Kind.FUNCTION, Symbol.Kind.VARIABLE, Symbol.Kind.DATA, Symbol.Kind.TABLE));
    choices.addAll(mission.fields.names());
    choices.addAll(BuiltinName.words());
    return Faults.error(
        "unknown-function",
        name.span(),
        "there is no function or field `" + word + "`",
        advice(
            word,
            choices,
            "declare it with `let " + word + "(k) = ...`, or give the nodes that field"));
  }

  private static DiagnosticException wrongCount(
      Expression.Call call, int arity, Declarations mission) {
    String word = call.function().text();
    String takes = arity == 0 ? "no arguments" : arity == 1 ? "1 argument" : arity + " arguments";
    return Faults.error(
        "wrong-count",
        call.span(),
        "`" + word + "` takes " + takes + ", not " + call.parts().size(),
        call.parts().isEmpty() && mission.tables.arity(word) < 0
            ? "name a node, or all of them as in `for k in sites:` and `sum(k in sites: ...)`"
            : mission
                .symbols
                .find(word)
                .map(symbol -> "it is declared at " + symbol.span().place())
                .orElse("name one node"));
  }

  private static DiagnosticException undeclared(
      Name name, Declarations mission, Set<String> locals) {
    List<String> choices = new ArrayList<>(locals);
    choices.addAll(mission.symbols.names(Symbol.Kind.values()));
    choices.addAll(BuiltinName.words());
    // Papers often use g, h, m and s for values of their own, so both readings are offered.
    String otherwise =
        Unit.named(name.text()).isPresent()
            ? "declare it; or, if it is a unit, put it straight after a number, as in `20 m/s`"
            : "declare it with `let`, `param` or `variable`";
    String help =
        Unit.named(name.text()).isPresent() ? otherwise : advice(name.text(), choices, otherwise);
    return Faults.error("unknown-name", name.span(), "`" + name.text() + "` is not declared", help);
  }

  private static String advice(String word, List<String> choices, String otherwise) {
    return Optional.ofNullable(HABITS.get(word))
        .or(() -> Spelling.closest(word, choices).map(choice -> "did you mean `" + choice + "`?"))
        .orElse(otherwise);
  }
}
