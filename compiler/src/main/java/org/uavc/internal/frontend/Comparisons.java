package org.uavc.internal.frontend;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.frontend.Quantity.Extent;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.frontend.Value.Vector;
import org.uavc.internal.mission.Constraint;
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
    if (formula instanceof Expression.Aggregate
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
    if (left instanceof Scalar a
        && right instanceof Scalar b
        && a.dimension().matches(b.dimension())) {
      add(a, relation(link), b, evaluator);
    } else if (left instanceof Vector a && right instanceof Vector b) {
      if (link.relation() != Clause.Relation.EQUALS) {
        throw Faults.error(
            "wrong-relation",
            link.span(),
            "vectors take `==`, not `" + link.relation().sign() + "`",
            "compare their lengths with `norm`");
      }
      for (int i = 0; i < Math.min(a.parts().size(), b.parts().size()); i++) {
        compare(a.parts().get(i), link, b.parts().get(i), written, evaluator);
      }
    } else {
      throw mismatch(left, link, right, written);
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

  private void add(Scalar left, Relation relation, Scalar right, Evaluator evaluator) {
    boolean isConstant = left.isConstant() && right.isConstant();
    Window window =
        windows.one(
            isConstant || left.isPerSlot() || right.isPerSlot() ? Extent.SLOTS : Extent.MISSION,
            "this comparison");
    Set<String> subjects = new LinkedHashSet<>();
    for (Value local : evaluator.locals().values()) {
      subjects.add(((Node) local).name());
    }
    evaluator.subject().forEach(node -> subjects.add(node.name()));
    List<Scalar> summands = summands(left, right);
    if (isConstant) {
      checkConstants(left, relation, right, summands, subjects);
      return;
    }
    Arithmetic arithmetic = mission.arithmetic;
    sink.accept(
        new Constraint.Comparison(
            arithmetic.formula(left, line),
            relation,
            arithmetic.formula(right, line),
            arithmetic.formulas(summands, line).stream().distinct().toList(),
            (left.isConstant() ? right : left).dimension().unit(),
            List.copyOf(subjects),
            window,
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

  /** Returns what the sides were added up from. A shared sum is opened only once. */
  private List<Scalar> summands(Scalar left, Scalar right) {
    List<Scalar> summands = new ArrayList<>();
    IdentityHashMap<Scalar, Boolean> seen = new IdentityHashMap<>();
    Deque<Scalar> pending = new ArrayDeque<>(List.of(left, right));
    while (!pending.isEmpty()) {
      Scalar next = pending.remove();
      if (seen.put(next, true) == null) {
        pending.addAll(next.terms());
        if (next.terms().isEmpty()) {
          summands.add(next);
        }
      }
    }
    mission.spend(seen.size(), line);
    return summands;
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
