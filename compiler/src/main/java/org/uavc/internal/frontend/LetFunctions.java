package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Statement.Definition;

/** The {@code let}s that have parameters. Each is worked out once for each list of arguments. */
final class LetFunctions {
  /** One call with its result. The caller's evaluator knows what the arguments are called. */
  record Use(Expression.Call call, Evaluator caller, Value result) {}

  private final Declarations mission;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<String, Map<List<Value>, Use>> uses = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private int calls;

  LetFunctions(Declarations mission) {
    this.mission = mission;
  }

  void declare(Definition definition) {
    Name name = definition.name();
    mission.symbols.declare(name.text(), Symbol.of(Symbol.Kind.FUNCTION, name.span()));
    Set<String> seen = new HashSet<>();
    for (Name parameter : definition.parameters()) {
      Limit.INDICES.check(seen.size() + 1, parameter.span());
      if (!seen.add(parameter.text())) {
        throw Faults.error(
            "duplicate-name",
            parameter.span(),
            "the parameter `" + parameter.text() + "` is declared twice");
      }
    }
    definitions.put(name.text(), definition);
  }

  /** Returns the number of parameters, or −1 if there is no such function. */
  int arity(String name) {
    Definition definition = definitions.get(name);
    return definition == null ? -1 : definition.parameters().size();
  }

  /** Returns the number of different calls so far. */
  int calls() {
    return calls;
  }

  List<Use> uses(String name) {
    return List.copyOf(uses.getOrDefault(name, Map.of()).values());
  }

  Value call(Expression.Call call, Evaluator caller) {
    String name = call.function().text();
    List<Value> arguments = new ArrayList<>();
    for (Expression part : call.parts()) {
      arguments.add(caller.value(part).sealed());
    }
    Map<List<Value>, Use> known = uses.computeIfAbsent(name, absent -> new LinkedHashMap<>());
    Use use = known.get(arguments);
    if (use == null) {
      use = new Use(call, caller, expand(call, arguments));
      known.put(arguments, use);
      calls++;
    }
    return use.result;
  }

  /** Checks the names in the functions that nothing calls. Call it after the formulas. */
  void checkUncalled() {
    definitions.forEach(
        (name, definition) -> {
          // An imported file may speak of another mission's nodes.
          if (!uses.containsKey(name) && mission.sources.isMain(definition.span())) {
            Set<String> locals = new HashSet<>();
            definition.parameters().forEach(parameter -> locals.add(parameter.text()));
            mission.log.attempt(() -> checkNames(definition.value(), locals, definition.name()));
          }
        });
  }

  private Value expand(Expression.Call call, List<Value> arguments) {
    String name = call.function().text();
    if (!open.add(name)) {
      throw callsItself(call);
    }
    try {
      Definition definition = requireNonNull(definitions.get(name));
      Evaluator inner = mission.evaluator;
      for (int i = 0; i < arguments.size(); i++) {
        inner = inner.with(definition.parameters().get(i).text(), arguments.get(i));
      }
      return inner.value(definition.value());
    } finally {
      open.remove(name);
    }
  }

  private void checkNames(Expression expression, Set<String> outer, Name function) {
    Set<String> locals = outer;
    if (expression instanceof Expression.Binder binder) {
      locals = new HashSet<>(outer);
      for (Expression.Index index : binder.indices()) {
        checkNames(index.group(), locals, function);
        locals.add(index.name().text());
      }
    }
    Name head = QuantityTerm.head(expression);
    if (head != null) {
      String word = head.text();
      Expression.Call call = new Expression.Call(head, expression.parts(), expression.span());
      if (word.equals(function.text()) && arity(word) == call.parts().size()) {
        throw callsItself(call);
      }
      if (!locals.contains(word)
          && mission.symbols.find(word).isEmpty()
          && !mission.fields.has(word)
          && BuiltinName.named(word).isEmpty()) {
        throw UnknownNames.explain(call, mission, locals);
      }
      if (word.equals("file")) {
        return;
      }
    }
    for (Expression part : expression.parts()) {
      checkNames(part, locals, function);
    }
  }

  private static DiagnosticException callsItself(Expression.Call call) {
    return Faults.error(
        "circular-value",
        call.function().span(),
        "`" + call.function().text() + "` calls itself",
        States.HINT);
  }
}
