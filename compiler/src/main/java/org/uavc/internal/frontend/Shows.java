package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Component;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.mission.Shown;
import org.uavc.internal.syntax.Expression;

/** The {@code show} statements: the formulas that a plan records. Read them after all others. */
final class Shows {
  private static final List<String> AXES = List.of("east", "north", "up");

  private final Declarations mission;
  private final Map<List<String>, List<Shown>> shown = new LinkedHashMap<>();
  private int count;

  Shows(Declarations mission) {
    this.mission = mission;
  }

  List<Shown> all() {
    return shown.values().stream().flatMap(List::stream).toList();
  }

  void read(Expression written) {
    Evaluator evaluator = mission.evaluator;
    Expression.Name head = QuantityTerm.head(written);
    QuantityTerm term = QuantityTerm.of(written, mission, evaluator);
    if (written instanceof Expression.Name name && mission.functions.arity(name.text()) > 0) {
      uses(name);
    } else if (head != null
        && Math.max(mission.variables.arity(head.text()), mission.states.arity(head.text())) >= 0
        && Quantity.named(head.text()).isEmpty()) {
      // A plan records its variables and states in any case.
      if (!written.parts().isEmpty()) {
        evaluator.value(written);
      }
    } else if (term != null && !term.shadowed()) {
      for (List<Value> subject : mission.subjects.tuples(term, evaluator)) {
        List<String> of = subject.stream().map(end -> label(end, written, evaluator)).toList();
        add(
            term.quantity().word(),
            of,
            mission.builtins.of(term.quantity(), subject, written.span()),
            written);
      }
    } else if (written instanceof Expression.Call call
        && mission.arity(call.function().text()) == call.parts().size()) {
      add(call.function().text(), labels(call, evaluator), evaluator.value(call), written);
    } else {
      add(
          written instanceof Expression.Name name ? name.text() : written.span().text(),
          List.of(),
          evaluator.value(written),
          written);
    }
  }

  private void uses(Expression.Name function) {
    List<LetFunctions.Use> uses = mission.functions.uses(function.text());
    if (uses.isEmpty()) {
      throw Faults.error(
          "wrong-count",
          function.span(),
          "`" + function.text() + "` is used nowhere, so there are no arguments to show it for",
          "name them, as in `show " + function.text() + "(...)`");
    }
    for (LetFunctions.Use use : uses) {
      add(function.text(), labels(use.call(), use.caller()), use.result(), function);
    }
  }

  private void add(String name, List<String> of, Value value, Expression written) {
    if (value instanceof Value.Vector vector) {
      for (int i = 0; i < vector.parts().size(); i++) {
        String axis = AXES.get(i);
        add(
            name,
            Stream.concat(of.stream(), Stream.of(axis)).toList(),
            vector.parts().get(i),
            written);
      }
      return;
    }
    if (!Entrywise.isNumeric(value)) {
      throw Faults.expected("a number or a vector", value, written);
    }
    Span span = written.span();
    Shape shape = Entrywise.shape(value);
    boolean complex = Entrywise.isComplex(value);
    String unit = Arithmetic.sharedDimension(Entrywise.entries(value), span).unit();
    List<Shown> components = new ArrayList<>();
    for (Amount entry : Entrywise.entries(value)) {
      for (boolean imaginary : complex ? List.of(false, true) : List.of(false)) {
        components.add(
            new Shown(
                name,
                of,
                new Component(shape, complex, components.size()),
                mission.arithmetic.formula(mission.amounts.part(entry, imaginary, span), span),
                unit));
      }
    }
    List<String> key = Stream.concat(Stream.of(name), of.stream()).toList();
    List<Shown> before = shown.get(key);
    if (before == null) {
      count += components.size();
      Limit.SHOWN.checkGrowing(count, span);
      shown.put(key, components);
    } else if (!before.equals(components)) {
      // Two different arguments can be spelled alike, as parameters of two calls.
      add(name, Stream.concat(of.stream(), Stream.of("#" + shown.size())).toList(), value, written);
    }
  }

  private static List<String> labels(Expression.Call call, Evaluator caller) {
    return call.parts().stream().map(part -> label(caller.value(part), part, caller)).toList();
  }

  /** Returns a node's name, a constant's value, or else the text with its indices filled in. */
  private static String label(Value value, Expression written, Evaluator caller) {
    if (value instanceof Node node) {
      return node.name();
    }
    if (value instanceof Scalar scalar && scalar.isConstant()) {
      return Faults.amount(scalar.si(), scalar.dimension());
    }
    if (value instanceof Value.Vector point && point.isConstant()) {
      return point.parts().stream()
          .map(part -> label(part, written, caller))
          .collect(Collectors.joining(", ", "(", ")"));
    }
    return Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*")
        .matcher(written.span().text())
        .replaceAll(
            word ->
                Matcher.quoteReplacement(
                    caller.locals().get(word.group()) instanceof Node node
                        ? node.name()
                        : word.group()));
  }
}
