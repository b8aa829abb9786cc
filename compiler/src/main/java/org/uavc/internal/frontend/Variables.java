package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Component;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Shape;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The user's unknowns. A declaration over groups gives one variable for each choice of members. */
final class Variables {
  /** One declaration's variables, which start at {@code first} in the mission's list. */
  private record Family(
      int first, int count, FamilyLayout layout, VariableDomain bounds, Map<Integer, Value> read) {}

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
    return variable == null ? -1 : variable.statement.layout().groups().size();
  }

  /** Call it before the formulas, so that the variables are listed in the order written. */
  void check() {
    declared.values().forEach(variable -> mission.log.attempt(variable.family::get));
  }

  List<Variable> all() {
    return variables;
  }

  Value read(Expression.Call call, Evaluator evaluator) {
    Family family = requireNonNull(declared.get(call.function().text())).family.get();
    return family.read.computeIfAbsent(
        family.layout.member(call, evaluator), member -> value(family, member, call.span()));
  }

  private Value value(Family family, int member, Span span) {
    int count = variables.get(family.first).component().count();
    int first = family.first + member * count;
    Dimension dimension = family.bounds.dimension();
    IntFunction<Formula> read =
        i ->
            mission.formulas.read(
                new PlanQuantity.Unknown(first + i, family.layout.isPerSlot()), span);
    Shape shape = family.layout.shape();
    mission.spend(count, span);
    return Entrywise.shaped(
        shape,
        IntStream.range(0, shape.size())
            .<Amount>mapToObj(
                i ->
                    !family.bounds.isComplex()
                        ? Scalar.of(read.apply(i), dimension)
                        : mission.amounts.checked(
                            mission.complexParts.variable(read.apply(2 * i), read.apply(2 * i + 1)),
                            dimension,
                            span))
            .toList());
  }

  /** Reports each declaration that none of these terms and windows reads. */
  void refuseUnused(List<Formula> terms, List<Constraint> constraints) {
    BitSet used = new BitSet();
    for (Constraint constraint : constraints) {
      if (constraint instanceof Constraint.AtEvents timed) {
        timed.events().forEach(used::set);
      }
    }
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
    Span span = statement.name().span();
    VariableDomain bounds = VariableDomain.of(statement, mission);
    BlockFields fields =
        new BlockFields(statement.fields(), "a variable", span, BlockKind.VARIABLE);
    FamilyLayout layout = FamilyLayout.of(statement, mission);
    boolean complex = bounds.isComplex();
    double count = layout.entries() * (complex ? 2 : 1);
    Limit.VARIABLES.check(variables.size() + count, span);
    values += count * layout.slots();
    Limit.UNKNOWNS.check(values, span);
    List<Double> guess =
        fields
            .find("guess")
            .map(written -> guess(written, bounds, layout.shape()))
            .orElse(List.of());
    Family family = new Family(variables.size(), (int) count, layout, bounds, new HashMap<>());
    int each = layout.shape().size() * (complex ? 2 : 1);
    for (int member = 0; member < layout.members().size(); member++) {
      List<String> of = layout.members().names(member);
      for (int i = 0; i < each; i++) {
        variables.add(
            new Variable(
                statement.name().text(),
                of,
                new Component(layout.shape(), complex, i),
                bounds.domain(),
                bounds.choices(),
                layout.isPerSlot(),
                bounds.low(),
                bounds.high(),
                guess.isEmpty() ? null : guess.get(i % guess.size()),
                bounds.dimension().unit(),
                span,
                null));
      }
    }
    return family;
  }

  /** Returns the guess for each component. One number stands for every entry. */
  private List<Double> guess(Expression written, VariableDomain bounds, Shape shape) {
    Value value = mission.evaluator.value(written);
    Span span = written.span();
    if (!Entrywise.isNumeric(value)) {
      throw Faults.expected("a number", value, written);
    }
    if (!(value instanceof Amount) && !Entrywise.shape(value).lengths().equals(shape.lengths())) {
      throw Entrywise.misfit("cannot guess", Entrywise.shape(value), "for", shape, span);
    }
    boolean complex = bounds.isComplex();
    // Rounding may carry a complex guess just past the rim, and every iterate is put back onto it.
    double room = complex ? 1 + 1e-9 : 1;
    ValueSpec spec =
        new ValueSpec("the guess", bounds.dimension(), room * bounds.low(), room * bounds.high());
    List<Double> guess = new ArrayList<>();
    for (Amount entry : Entrywise.entries(value)) {
      for (Amount part :
          complex
              ? List.<Amount>of(
                  mission.amounts.part(entry, false, span), mission.amounts.part(entry, true, span))
              : List.of(entry)) {
        guess.add(
            spec.accept(
                part instanceof Scalar real ? real.in(Value.Notation.ORDINARY) : part,
                written,
                mission.evaluator.written(written)));
      }
    }
    return guess;
  }
}
