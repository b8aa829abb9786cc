package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.Timing;
import org.uavc.internal.frontend.Quantity.Extent;
import org.uavc.internal.frontend.Value.Node;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.frontend.Value.Vector;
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
      add(a, relation(link), b, summands(a, b), evaluator);
    } else if (left instanceof Vector a && right instanceof Vector b) {
      if (link.relation() != Clause.Relation.EQUALS) {
        throw Faults.error(
            "wrong-relation",
            link.span(),
            "vectors take `==`, not `" + link.relation().sign() + "`",
            "compare their lengths with `norm`");
      }
      int size = Math.min(a.parts().size(), b.parts().size());
      for (int i = 0; i < size; i++) {
        if (!a.parts().get(i).dimension().matches(b.parts().get(i).dimension())) {
          throw mismatch(a.parts().get(i), link, b.parts().get(i), written);
        }
      }
      List<List<Scalar>> byPart =
          IntStream.range(0, size)
              .mapToObj(i -> summands(a.parts().get(i), b.parts().get(i)))
              .toList();
      for (int i = 0; i < size; i++) {
        add(a.parts().get(i), Relation.EQUAL, b.parts().get(i), largestParts(byPart, i), evaluator);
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

  private void add(
      Scalar left, Relation relation, Scalar right, List<Scalar> summands, Evaluator evaluator) {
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

    if (isConstant) {
      checkConstants(left, relation, right, summands, subjects);
      return;
    }
    Arithmetic arithmetic = mission.arithmetic;
    Formula first = arithmetic.formula(left, line);
    Formula second = arithmetic.formula(right, line);
    boolean ofStates = first.timing().with(second.timing()) == Timing.STATES;
    sink.accept(
        new Constraint.Comparison(
            first,
            relation,
            second,
            arithmetic.formulas(summands, line).stream().distinct().toList(),
            (left.isConstant() ? right : left).dimension().unit(),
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

  private List<Scalar> summands(Scalar left, Scalar right) {
    List<Scalar> summands = new ArrayList<>(left.summands());
    summands.addAll(right.summands());
    mission.spend(summands.size(), line);
    return summands;
  }

  /** Returns one part's summands. Where they are parts of vectors, each counts as the largest. */
  private List<Scalar> largestParts(List<List<Scalar>> byPart, int part) {
    List<Scalar> own = byPart.get(part);
    if (own.stream().allMatch(Scalar::isConstant)
        || byPart.stream().anyMatch(other -> other.size() != own.size())) {
      return own;
    }
    Formulas formulas = mission.formulas;
    List<Scalar> largest = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      List<Formula> sizes = new ArrayList<>();
      for (List<Scalar> other : byPart) {
        sizes.add(formulas.norm(List.of(mission.arithmetic.formula(other.get(i), line)), line));
      }
      largest.add(Scalar.of(formulas.extreme(true, sizes, line), own.get(i).dimension()));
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
