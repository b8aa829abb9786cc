package org.uavc.internal.frontend;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Symbol.Kind;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Spelling;

/** The mission's one name space. */
final class SymbolTable {
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();

  private final Map<String, String> formerNames = new HashMap<>();
  private final DiagnosticLog log;

  SymbolTable(DiagnosticLog log) {
    this.log = log;
  }

  static void checkName(String name, Span span) {
    boolean control = false;
    for (int at = 0; at < name.length(); at++) {
      control |= Character.isISOControl(name.charAt(at));
    }
    if (name.isBlank() || control) {
      throw Faults.error("bad-name", span, "a name cannot be empty or hold a control character");
    }
  }

  /** Lets a station answer to a name that it once had, unless something else is called so. */
  void alias(String former, String name) {
    formerNames.putIfAbsent(former, name);
  }

  void declare(String name, Symbol symbol) {
    checkName(name, symbol.span());
    Symbol first = symbols.putIfAbsent(name, symbol);
    if (first != null) {
      // Names are declared kind by kind, so the order in the file has to be restored.
      boolean earlier =
          symbol.span().file().equals(first.span().file())
              && symbol.span().line() < first.span().line();
      Symbol other = earlier ? symbol : first;
      throw Faults.error(
          "duplicate-name",
          earlier ? first.span() : symbol.span(),
          "the name `" + name + "` is declared twice",
          "it is also " + other.kind().words() + " at " + other.span().place());
    }
  }

  Optional<Symbol> find(String name) {
    return Optional.ofNullable(symbols.get(name));
  }

  /** Looks up a name where it is used. A station's former name is found too, with a note. */
  Optional<Symbol> find(Name use) {
    String now = symbols.containsKey(use.text()) ? null : formerNames.get(use.text());
    if (now == null) {
      return find(use.text());
    }
    log.add(
        Diagnostic.note(
                "former-name",
                use.span(),
                "`" + use.text() + "` is now called `" + now + "`, as its file has it")
            .withHelp("write `\"" + now + "\"`"));
    return find(now);
  }

  Map<String, Symbol> all() {
    return symbols;
  }

  /** Returns the error for a name that is not declared, with those of the right kinds on offer. */
  DiagnosticException undeclared(Name name, String wanted, Kind... kinds) {
    List<String> choices = names(kinds);
    if (kinds[0] == Kind.GROUP) {
      choices = Stream.concat(Stream.of("uavs", "stations", "sites"), choices.stream()).toList();
    }
    return Faults.error(
        "unknown-name",
        name.span(),
        "`" + name.text() + "` is not declared as " + wanted,
        choices.isEmpty()
            ? "declare it, or import the file that does"
            : Spelling.advice(name.text(), choices));
  }

  /** Returns a name's symbol, which must be of one of these kinds; the first names them all. */
  Symbol require(Expression written, Kind... kinds) {
    String wanted = kinds[0].words();
    if (!(written instanceof Name name)) {
      throw Faults.error("wrong-kind", written.span(), "expected the name of " + wanted);
    }
    Symbol symbol = symbols.get(name.text());
    if (symbol == null) {
      throw undeclared(name, wanted, kinds);
    }
    if (!List.of(kinds).contains(symbol.kind())) {
      throw wrongKind(name, symbol, wanted);
    }
    return symbol;
  }

  List<String> names(Kind... kinds) {
    List<Kind> wanted = List.of(kinds);
    return symbols.entrySet().stream()
        .filter(entry -> wanted.contains(entry.getValue().kind()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Follows names to the expression that they stand for. */
  Expression written(Expression use) {
    Expression at = use;
    for (int step = 0; step < Limit.VALUE_DEPTH.most() && at instanceof Name name; step++) {
      Symbol symbol = symbols.get(name.text());
      if (symbol == null || symbol.written() == null) {
        break;
      }
      at = symbol.written();
    }
    return at;
  }

  static DiagnosticException wrongKind(Name name, Symbol symbol, String wanted) {
    return Faults.error(
        "wrong-kind",
        name.span(),
        "`" + name.text() + "` is " + symbol.kind().words() + ", but " + wanted + " is needed");
  }
}
