package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The user's unknowns. A declaration over groups gives one variable for each choice of members. */
final class Variables {
  /** The largest size of an end of a range. The search squares such numbers. */
  private static final double LARGEST = 1e100;

  /** One declaration's variables, which start at {@code first} in the mission's list. */
  private record Family(
      int first, int count, List<Map<String, Integer>> places, Dimension dimension) {}

  private record Declared(Statement.Unknown statement, Lazy<Family> family) {}

  private final Declarations mission;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private double values;

  Variables(Declarations mission) {
    this.mission = mission;
  }

  void declare(Statement.Unknown statement) {
    Name name = statement.name();
    mission.symbols.declare(name.text(), Symbol.of(Symbol.Kind.VARIABLE, name.span()));
    declared.put(
        name.text(),
        new Declared(statement, new Lazy<>(name.text(), name.span(), () -> expand(statement))));
  }

  /** Returns the number of groups that a variable runs over, or −1 if there is no such variable. */
  int arity(String name) {
    Declared variable = declared.get(name);
    return variable == null ? -1 : variable.statement.groups().size();
  }

  /** Call it before the formulas, so that the variables are listed in the order written. */
  void check() {
    declared.values().forEach(variable -> mission.log.attempt(variable.family::get));
  }

  List<Variable> all() {
    return variables;
  }

  Scalar read(Expression.Call call, Evaluator evaluator) {
    String name = call.function().text();
    Declared variable = requireNonNull(declared.get(name));
    Family family = variable.family.get();
    int offset = 0;
    for (int i = 0; i < call.parts().size(); i++) {
      Node node = mission.subjects.node(call.parts().get(i), evaluator);
      Integer place = family.places.get(i).get(node.name());
      if (place == null) {
        String group = variable.statement.groups().get(i).text();
        throw Faults.error(
            "wrong-kind",
            call.parts().get(i).span(),
            "`" + node.name() + "` is not in `" + group + "`, so it has no `" + name + "`",
            "`" + name + "` is declared at " + variable.statement.name().span().place());
      }
      offset = offset * family.places.get(i).size() + place;
    }
    int index = family.first + offset;
    Variable one = variables.get(index);
    Formula formula =
        mission.formulas.read(new PlanQuantity.Unknown(index, one.perSlot()), call.span());
    return Scalar.of(formula, family.dimension);
  }

  /** Reports each declaration that none of these terms reads. */
  void refuseUnused(List<Formula> terms) {
    BitSet used = new BitSet();
    for (Formula term : terms) {
      if (term.operation() instanceof Operation.Read read
          && read.quantity() instanceof PlanQuantity.Unknown unknown) {
        used.set(unknown.variable());
      }
    }
    for (Declared variable : declared.values()) {
      Family family = variable.family.get();
      if (used.get(family.first, family.first + family.count).isEmpty()) {
        Name name = variable.statement.name();
        mission.log.add(
            Diagnostic.error(
                    "unused-variable",
                    name.span(),
                    "no constraint or objective uses the variable `" + name.text() + "`")
                .withHelp("use it, or remove it"));
      }
    }
  }

  private Family expand(Statement.Unknown statement) {
    Evaluator evaluator = mission.evaluator;
    Span span = statement.name().span();
    Scalar least = evaluator.constant(statement.least());
    Scalar most = evaluator.constant(statement.most());
    // Of `0 .. 0.2 W`, it is the first end that lacks its unit.
    Dimension dimension = (least.isPlain() ? most : least).dimension();
    double low =
        within(
            statement.least(),
            new ValueSpec("the range's first end", dimension, -LARGEST, LARGEST));
    double high =
        within(
            statement.most(),
            new ValueSpec("the range's second end", dimension, -LARGEST, LARGEST));
    if (high < low) {
      throw Faults.error(
          "out-of-range",
          statement.most().span(),
          "the range ends below where it starts",
          "write the lesser end first");
    }
    BlockFields fields =
        new BlockFields(statement.fields(), "a variable", span, BlockKind.VARIABLE);
    Double guess =
        fields
            .find("guess")
            .map(value -> within(value, new ValueSpec("the guess", dimension, low, high)))
            .orElse(null);

    List<List<NodeRef>> choices = List.of(List.of());
    List<Map<String, Integer>> places = new ArrayList<>();
    for (Name group : statement.groups()) {
      Limit.INDICES.check(places.size() + 1, group.span());
      List<Node> members = mission.groups.members(group, evaluator);
      if (members.isEmpty()) {
        throw Groups.empty(group);
      }
      Limit.VARIABLES.check(variables.size() + (double) choices.size() * members.size(), span);
      choices = extended(choices, members);
      Map<String, Integer> place = new HashMap<>();
      members.forEach(node -> place.put(node.name(), place.size()));
      places.add(place);
    }
    values +=
        (double) choices.size() * (statement.perSlot() ? mission.environment.horizon().slots() : 1);
    Limit.UNKNOWNS.check(values, span);

    Family family = new Family(variables.size(), choices.size(), places, dimension);
    for (List<NodeRef> of : choices) {
      variables.add(
          new Variable(
              statement.name().text(),
              of,
              statement.perSlot(),
              low,
              high,
              guess,
              dimension.unit(),
              span));
    }
    return family;
  }

  /** An end of a range may be in decibels, and then counts as the ratio or power it stands for. */
  private double within(Expression written, ValueSpec spec) {
    Scalar value = mission.evaluator.constant(written).in(Value.Notation.ORDINARY);
    return spec.accept(value, written, mission.evaluator.written(written));
  }

  private static List<List<NodeRef>> extended(List<List<NodeRef>> choices, List<Node> members) {
    List<List<NodeRef>> longer = new ArrayList<>();
    for (List<NodeRef> choice : choices) {
      for (Node member : members) {
        List<NodeRef> next = new ArrayList<>(choice);
        next.add(member.ref());
        longer.add(next);
      }
    }
    return longer;
  }
}
