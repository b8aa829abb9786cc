package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.Timing;
import org.uavc.internal.frontend.Quantity.Extent;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.LastState;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Window;
import org.uavc.internal.syntax.Clause;
import org.uavc.internal.syntax.Clause.Link;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.units.Dimension;

/** Compares any two formulas of one dimension. A bare quantity stands for each of its subjects. */
record Comparisons(Declarations mission, Windows windows, Span line, Consumer<Constraint> sink) {
  /** The share of their size by which two constants may miss a relation, as in the verifier. */
  private static final double TOLERANCE = 1e-6;

  /** Compares a quantity, for each subject that it names or stands for, with a formula. */
  void ofEach(QuantityTerm term, Link link, Expression other) {
    for (List<Value> subject : mission.subjects.tuples(term, windows.evaluator())) {
      Evaluator evaluator = about(subject);
      compare(
          mission.builtins.of(term.quantity(), subject, term.span()),
          link,
          evaluator.operand(other),
          other,
          evaluator);
    }
  }

  void of(Expression left, Link link, Expression right) {
    Evaluator outer = windows.evaluator();
    QuantityTerm bare = bareQuantity(left, mission, outer);
    bare = bare != null ? bare : bareQuantity(right, mission, outer);
    if (bare != null) {
      mission.quantities.put(bare.written(), bare.quantity());
    }
    for (List<Value> subject :
        bare == null ? List.of(List.<Value>of()) : mission.subjects.tuples(bare, outer)) {
      Evaluator evaluator = about(subject);
      compare(evaluator.operand(left), link, evaluator.operand(right), right, evaluator);
    }
  }

  /**
   * Finds a quantity without subjects in a formula, other than in {@code sum(rate)} and its like.
   */
  static @Nullable QuantityTerm bareQuantity(
      Expression formula, Declarations mission, Evaluator evaluator) {
    if (formula instanceof Expression.Name) {
      QuantityTerm term = QuantityTerm.of(formula, mission, evaluator);
      return term == null || term.shadowed() ? null : term;
    }
    if (formula instanceof Expression.Binder
        || (formula instanceof Expression.Call call
            && call.parts().size() == 1
            && call.parts().get(0) instanceof Expression.Name
            && Aggregation.named(call.function().text()).isPresent())) {
      return null;
    }
    for (Expression part : formula.parts()) {
      QuantityTerm term = bareQuantity(part, mission, evaluator);
      if (term != null) {
        return term;
      }
    }
    return null;
  }

  private Evaluator about(List<Value> subject) {
    return windows
        .evaluator()
        .about(subject.stream().filter(Node.class::isInstance).map(Node.class::cast).toList());
  }

  private void compare(
      Value left, Link link, Value right, Expression written, Evaluator evaluator) {
    if (!Entrywise.isNumeric(left) || !Entrywise.isNumeric(right)) {
      throw mismatch(left, link, right, written);
    }
    Entrywise both = Entrywise.of(List.of(left, right), link.span());
    boolean complex = Entrywise.isComplex(left) || Entrywise.isComplex(right);
    List<List<Scalar>> summands = new ArrayList<>();
    for (int i = 0; i < both.size(); i++) {
      List<Amount> sides = both.at(i);
      if (!sides.get(0).dimension().matches(sides.get(1).dimension())) {
        throw mismatch(sides.get(0), link, sides.get(1), written);
      }
      summands.add(summands(sides));
    }
    if (complex && link.relation() != Clause.Relation.EQUALS) {
      throw Faults.notReal("`" + link.relation().sign() + "`", link.span());
    }
    List<Scalar> largest = both.shape().rank() == 0 ? List.of() : largestEntries(summands);
    for (int i = 0; i < both.size(); i++) {
      List<Scalar> own =
          largest.isEmpty() || summands.get(i).stream().allMatch(Scalar::isConstant)
              ? summands.get(i)
              : largest;
      String entry = both.isPoint() ? "" : both.shape().subscript(i);
      Amount a = both.at(i).get(0);
      Amount b = both.at(i).get(1);
      for (boolean imaginary : complex ? List.of(false, true) : List.of(false)) {
        add(
            mission.amounts.part(a, imaginary, line),
            relation(link),
            mission.amounts.part(b, imaginary, line),
            own,
            evaluator,
            entry);
      }
    }
  }

  private static DiagnosticException mismatch(
      Value left, Link link, Value right, Expression written) {
    String what = "compare " + left.describe() + " with " + right.describe();
    if (left instanceof Scalar a && right instanceof Scalar b) {
      if (b.isPlain() && written instanceof Expression.Literal) {
        return Faults.error(
            "missing-unit", written.span(), "cannot " + what, Units.advice(written, a.dimension()));
      }
      Dimension ratio = a.dimension().over(b.dimension());
      if (ratio.matches(Dimension.TIME) || Dimension.NONE.over(ratio).matches(Dimension.TIME)) {
        return Faults.error(
            "wrong-dimension",
            link.span(),
            "cannot " + what,
            "they differ by a time: `total` and `running` multiply by one, and `mean` does not");
      }
    }
    return Arithmetic.mismatch(what, left, right, link.span());
  }

  private void add(
      Scalar left,
      Relation relation,
      Scalar right,
      List<Scalar> summands,
      Evaluator evaluator,
      String entry) {
    boolean isConstant = left.isConstant() && right.isConstant();
    Window window =
        windows.one(
            isConstant || left.isPerSlot() || right.isPerSlot() ? Extent.SLOTS : Extent.MISSION,
            "this comparison");
    Set<String> subjects = new LinkedHashSet<>();
    evaluator
        .locals()
        .forEach(
            (name, member) ->
                subjects.add(
                    member instanceof Node node
                        ? node.name()
                        : name + " = " + ((Scalar) member).siText()));
    evaluator.subject().forEach(node -> subjects.add(node.name()));

    if (!entry.isEmpty()) {
      subjects.add("entry " + entry);
    }
    if (isConstant) {
      checkConstants(left, relation, right, summands, subjects);
      return;
    }
    Arithmetic arithmetic = mission.arithmetic;
    Formula first = arithmetic.formula(left, line);
    Formula second = arithmetic.formula(right, line);
    Clause.When when = windows.when();
    if (when != null && when.timing() == Clause.Timing.AT) {
      List.of(first, second)
          .forEach(
              side ->
                  windows.warnOfRunning(
                      side, windows.hasEvents() ? 0 : windows.state(when.from()), line));
    }
    boolean ofStates = first.timing().with(second.timing()) == Timing.STATES;
    sink.accept(
        new Constraint.Comparison(
            first,
            relation,
            second,
            arithmetic.formulas(summands, line).stream().distinct().toList(),
            (left.isConstant() ? right : left)
                .dimension()
                .sharedWith((left.isConstant() ? left : right).dimension())
                .unit(),
            List.copyOf(subjects),
            window,
            ofStates ? windows.lastState(window) : LastState.FREE,
            line));
  }

  private void checkConstants(
      Scalar left, Relation relation, Scalar right, List<Scalar> summands, Set<String> subjects) {
    double excess =
        switch (relation) {
          case AT_MOST -> left.si() - right.si();
          case AT_LEAST -> right.si() - left.si();
          case EQUAL -> Math.abs(left.si() - right.si());
        };
    if (excess
        > TOLERANCE * summands.stream().mapToDouble(term -> Math.abs(term.si())).max().orElse(0)) {
      throw Faults.error(
          "never-holds",
          line,
          "whatever the plan, this asks for "
              + Faults.amount(left.si(), left.dimension())
              + " "
              + relation.symbol()
              + " "
              + Faults.amount(right.si(), right.dimension())
              + (subjects.isEmpty() ? "" : ", for " + Faults.all(List.copyOf(subjects))));
    }
  }

  /** A complex summand counts by its modulus. */
  private List<Scalar> summands(List<Amount> sides) {
    List<Scalar> summands =
        sides.stream()
            .flatMap(side -> side.summands().stream())
            .map(it -> it instanceof Scalar real ? real : mission.amounts.modulus(it, line))
            .toList();
    mission.spend(summands.size(), line);
    return summands;
  }

  /** Returns each summand as its largest entry; nothing if the entries are not summed alike. */
  private List<Scalar> largestEntries(List<List<Scalar>> byEntry) {
    List<Scalar> first = byEntry.get(0);
    if (byEntry.stream().anyMatch(other -> other.size() != first.size())) {
      return List.of();
    }
    Formulas formulas = mission.formulas;
    List<Scalar> largest = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      List<Formula> sizes = new ArrayList<>();
      for (List<Scalar> entry : byEntry) {
        sizes.add(formulas.norm(List.of(mission.arithmetic.formula(entry.get(i), line)), line));
      }
      largest.add(Scalar.of(formulas.extreme(true, sizes, line), first.get(i).dimension()));
    }
    return largest;
  }

  private static Relation relation(Link link) {
    return switch (link.relation()) {
      case AT_MOST -> Relation.AT_MOST;
      case AT_LEAST -> Relation.AT_LEAST;
      case EQUALS -> Relation.EQUAL;
      case INSIDE, OUTSIDE ->
          throw Faults.error("not-constant", link.span(), "a zone cannot depend on the plan");
    };
  }
}
