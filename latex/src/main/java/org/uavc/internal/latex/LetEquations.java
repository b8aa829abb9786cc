package org.uavc.internal.latex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.frontend.Value;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.syntax.Statement.Definition;

/**
 * The equations of the {@code let}s that the problem uses. A constant goes into the table instead.
 */
record LetEquations(SymbolsInUse symbols) {

  /** Returns the equations in the order written, with those that other equations bring in. */
  List<Equation> equations() {
    Map<String, Definition> lets = new LinkedHashMap<>();
    for (Statement statement : symbols.analysis().statements()) {
      if (statement instanceof Definition let
          && !symbols.analysis().value(let.name().text()).filter(Tex::isPrintable).isPresent()) {
        lets.put(let.name().text(), let);
      }
    }
    Map<String, Equation> equations = new HashMap<>();
    for (int done = 0; done < symbols.names().size(); ) {
      List<String> names = symbols.names();
      for (String name : names.subList(done, names.size())) {
        Definition let = lets.get(name);
        if (let != null) {
          equations.put(name, equation(let));
        }
      }
      done = names.size();
    }
    return lets.keySet().stream().map(equations::get).filter(Objects::nonNull).toList();
  }

  private Equation equation(Definition let) {
    Typesetter body = Typesetter.outermost(symbols);
    body = body.timeOf(let.value()).isEmpty() ? body : body.withinSlot();
    List<String> nodes = new ArrayList<>();
    List<String> values = new ArrayList<>();
    boolean parameterHasTime = false;
    for (Expression.Name parameter : let.parameters()) {
      String letter = SymbolsInUse.letter(parameter.text());
      Value value = valueOf(parameter.text(), let.value());
      body = body.with(parameter.text(), letter);
      (value instanceof Value.Node ? nodes : values)
          .add(value instanceof Value.Array ? SymbolsInUse.bold(letter) : letter);
      parameterHasTime |= value != null && value.isPerSlot();
    }
    String left =
        Typesetter.applied(symbols.own(let.name().text()), nodes, values)
            + (parameterHasTime ? "" : body.timeOf(let.value()));
    return new Equation(left, "=", body.terms(let.value()), "");
  }

  /** Returns what a parameter stood for where the body uses it. */
  private @Nullable Value valueOf(String parameter, Expression body) {
    if (body instanceof Expression.Name name && name.text().equals(parameter)) {
      return symbols.analysis().value(body).orElse(null);
    }
    List<Expression> inside = new ArrayList<>(body.parts());
    if (body instanceof Expression.Binder binder) {
      binder.indices().forEach(index -> inside.add(index.group()));
    }
    return inside.stream()
        .map(part -> valueOf(parameter, part))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
