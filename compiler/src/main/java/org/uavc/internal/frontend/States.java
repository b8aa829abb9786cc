package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.State;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The {@code state} statements. One over groups gives a state for each choice of members. */
final class States {
  static final String HINT =
      "for a value that builds on the slot before, declare a `state`: `state age { start = 0 s; next = age + slot }`";

  /** One state. A start of 0 leaves its dimension open until its next value is known. */
  private static final class Draft {
    private final int index;
    private final Evaluator scope;
    private final Scalar start;
    private Dimension dimension;

    Draft(int index, Evaluator scope, Scalar start) {
      this.index = index;
      this.scope = scope;
      this.start = start;
      dimension = start.dimension();
    }
  }

  private record Declared(Statement.State statement, Lazy<Map<List<String>, Draft>> members) {}

  private final Declarations mission;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private final Map<Integer, State> states = new TreeMap<>();
  private int count;

  States(Declarations mission) {
    this.mission = mission;
  }

  void declare(Statement.State statement) {
    Expression.Name name = statement.name();
    mission.symbols.declare(name.text(), Symbol.of(Symbol.Kind.STATE, name.span()));
    declared.put(
        name.text(),
        new Declared(statement, new Lazy<>(name.text(), name.span(), () -> begin(statement))));
  }

  /** Returns the number of groups that a state runs over, or −1 if there is no such state. */
  int arity(String name) {
    Declared state = declared.get(name);
    return state == null ? -1 : state.statement.indices().size();
  }

  /** Call it before the other formulas, so that they find each state's dimension. */
  void check() {
    // The first pass settles the dimensions that a start of 0 leaves open.
    for (int pass = 0; pass < 2; pass++) {
      declared
          .values()
          .forEach(
              state ->
                  mission.log.attempt(
                      () ->
                          state
                              .members
                              .get()
                              .forEach((of, draft) -> follow(state.statement, of, draft))));
    }
    if (states.size() == count) {
      mission.log.attempt(this::refuseCircles);
    }
  }

  List<State> all() {
    return List.copyOf(states.values());
  }

  /** Returns every state's start and next value. */
  List<Formula> formulas() {
    return states.values().stream().flatMap(state -> state.formulas().stream()).toList();
  }

  Value read(Expression.Call call, Evaluator evaluator) {
    Declared state = requireNonNull(declared.get(call.function().text()));
    List<String> of = call.parts().stream().map(evaluator::member).toList();
    Draft draft = state.members.get().get(of);
    if (draft == null) {
      Expression.Name own = state.statement.name();
      throw Faults.error(
          "wrong-kind",
          call.span(),
          "there is no `" + own.text() + "` for " + Faults.all(of),
          "`" + own.text() + "` is declared at " + own.span().place());
    }
    return Scalar.of(
        mission.formulas.read(new PlanQuantity.StateValue(draft.index), call.span()),
        draft.dimension);
  }

  private Map<List<String>, Draft> begin(Statement.State statement) {
    Expression written = fields(statement).get("start");
    Map<List<String>, Draft> members = new LinkedHashMap<>();
    mission.groups.forEach(
        statement.indices(),
        mission.evaluator,
        scope -> {
          Scalar start = real(written, scope);
          if (start.isPerSlot()) {
            throw Faults.error(
                "wrong-timing",
                written.span(),
                "`start` takes one value, but this has one for each slot",
                "for its first value, write `at(" + written.span().text() + ", start)`");
          }
          Limit.STATES.checkGrowing(count + 1L, statement.name().span());
          members.put(
              scope.locals().values().stream()
                  .map(member -> Groups.memberName(member, written))
                  .toList(),
              new Draft(count++, scope, start));
        });
    return members;
  }

  private void follow(Statement.State statement, List<String> of, Draft draft) {
    BlockFields fields = fields(statement);
    Expression written = fields.get("next");
    Scalar next = real(written, draft.scope);
    if (!next.dimension().matches(draft.dimension)) {
      throw Faults.error(
          "wrong-dimension",
          written.span(),
          "`"
              + statement.name().text()
              + "` starts as "
              + draft.dimension.describe()
              + ", but its next value is "
              + next.describe());
    }
    draft.dimension = draft.dimension.sharedWith(next.dimension());
    Span span = written.span();
    states.put(
        draft.index,
        new State(
            statement.name().text(),
            of,
            mission.arithmetic.formula(draft.start, fields.get("start").span()),
            mission.arithmetic.formula(next, span),
            mission.arithmetic.formulas(next.summands(), span),
            draft.dimension.unit(),
            statement.name().span()));
  }

  /**
   * A value for the whole mission is not known until the states that it reads have run their
   * course.
   */
  private void refuseCircles() {
    List<State> all = all();
    SuccessorsFunction<Formula> reads =
        part ->
            part.state().isEmpty() ? part.arguments() : all.get(part.state().getAsInt()).formulas();
    for (Formula part : Formula.inOrder(formulas())) {
      if (!part.isPerSlot() && part.operation().readsOtherSlots()) {
        List<Formula> under =
            ImmutableList.copyOf(Traverser.forGraph(reads).breadthFirst(part.arguments()));
        mission.spend(under.size(), part.span());
        if (under.contains(part)) {
          throw Faults.error(
              "circular-value",
              part.span(),
              "`"
                  + part.span().text()
                  + "` needs later values of the state that it helps to compute",
              "for the slots before, write `so_far` or `previous`");
        }
      }
    }
  }

  private static BlockFields fields(Statement.State statement) {
    return new BlockFields(statement.fields(), "a state", statement.name().span(), BlockKind.STATE);
  }

  private static Scalar real(Expression written, Evaluator scope) {
    Value value = scope.value(written);
    if (!(value instanceof Scalar real)) {
      throw Faults.expected("a real number", value, written);
    }
    return real.in(Value.Notation.ORDINARY);
  }
}
