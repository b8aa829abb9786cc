package org.uavc.internal.frontend;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.syntax.Clause;
import org.uavc.internal.syntax.Clause.Link;
import org.uavc.internal.syntax.Clause.Relation;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Spelling;

/**
 * From one line of a constraint set to a constraint for each of its subjects. One of the table's
 * quantities against a constant becomes a limit of its own kind, and all else a comparison.
 */
record ConstraintReader(Declarations mission, Clause clause, Consumer<Constraint> sink) {
  void read() {
    List<Link> links = clause.links();
    if (links.size() > 2 || (links.size() == 2 && !isInterval(links))) {
      throw Faults.error(
          "bad-constraint",
          links.get(links.size() - 1).span(),
          "a line holds one comparison, or a value between two bounds",
          "write `3 m/s <= speed <= 50 m/s`, or two lines");
    }
    if (!clause.indices().isEmpty()) {
      Expression.Name group = clause.indices().get(0).group();
      if (mission.groups.elements(group, mission.evaluator).isEmpty()) {
        mission.log.add(Groups.warningOfEmpty(group, "this line asks for nothing"));
        return;
      }
    }
    mission.groups.forEach(
        clause.indices(),
        mission.evaluator,
        evaluator -> {
          if (links.isEmpty()) {
            alone(evaluator);
          }
          for (int link = 0; link < links.size(); link++) {
            compare(link, evaluator);
          }
        });
  }

  private static boolean isInterval(List<Link> links) {
    Relation first = links.get(0).relation();
    return first == links.get(1).relation() && first != first.mirrored();
  }

  private void alone(Evaluator evaluator) {
    Expression only = clause.operands().get(0);
    QuantityTerm term = QuantityTerm.of(only, mission, evaluator);
    if (term == null) {
      refuseMistyped(only, evaluator);
      throw Faults.error(
          "bad-constraint",
          only.span(),
          "this line compares nothing",
          "add `<=`, `>=` or `==`, and a value");
    }
    if (term.quantity() != Quantity.CLOSED_LOOP) {
      throw Faults.error(
          "bad-constraint",
          only.span(),
          "`" + term.quantity().word() + "` needs a relation and a value",
          term.quantity().usage());
    }
    mission.quantities.put(only, term.quantity());
    new Windows(mission, evaluator, clause.when()).one(Quantity.Extent.MISSION, "`closed_loop`");
    for (Value.Node uav : mission.subjects.of(term, evaluator)) {
      sink.accept(new Constraint.ClosedLoop(uav.index(), clause.span()));
    }
  }

  private void compare(int index, Evaluator evaluator) {
    Link link = clause.links().get(index);
    Expression left = clause.operands().get(index);
    Expression right = clause.operands().get(index + 1);
    boolean turns = link.relation() != Relation.INSIDE && link.relation() != Relation.OUTSIDE;
    QuantityTerm first = QuantityTerm.of(left, mission, evaluator);
    QuantityTerm second = turns ? QuantityTerm.of(right, mission, evaluator) : null;
    // Between two bounds, it is the middle that is limited.
    boolean preferSecond = index == 0 && clause.links().size() == 2;
    int firstRank = rank(first, index == 1 || !preferSecond);
    int secondRank = rank(second, preferSecond);
    boolean turned = secondRank > firstRank || (preferSecond && secondRank == firstRank);
    QuantityTerm term = Math.max(firstRank, secondRank) == 0 ? null : turned ? second : first;
    Link seen = turned ? new Link(link.relation().mirrored(), link.span()) : link;
    Expression other = turned ? left : right;

    if (term == null) {
      refuseMistyped(left, evaluator);
      refuseMistyped(right, evaluator);
    }
    if (!turns && (term == null || term.quantity() != Quantity.POSITION)) {
      throw Faults.error(
          "wrong-relation",
          link.span(),
          "only a UAV's `position` can be `" + link.relation().sign() + "` a zone",
          "write it as in `position(scout) " + link.relation().sign() + " field`");
    }
    Windows windows = new Windows(mission, evaluator, clause.when());
    Consumer<Constraint> timed = limit -> sink.accept(windows.timed(limit));
    Comparisons comparisons = new Comparisons(mission, windows, clause.span(), timed);
    if (term != null && isFixed(other, evaluator)) {
      mission.quantities.put(term.written(), term.quantity());
      StatedLimit stated = new StatedLimit(term, seen, other, windows, clause.span());
      if (!new TypedLimits(mission, stated, timed).read()) {
        comparisons.ofEach(term, seen, other);
      }
    } else if (term != null && !term.shadowed()) {
      mission.quantities.put(term.written(), term.quantity());
      comparisons.ofEach(term, seen, other);
    } else {
      comparisons.of(left, link, right);
    }
  }

  /**
   * Ranks how surely a side is the quantity. A constant of the mission's own may share its name.
   * Where it does, {@code altitude}, {@code climb} and {@code radio_energy} give way more readily
   * than the others: they are quantities only where a line has its subject.
   */
  private static int rank(@Nullable QuantityTerm term, boolean standsAsSubject) {
    if (term == null) {
      return 0;
    }
    if (!term.shadowed()) {
      return 3;
    }
    return !term.quantity().givesWay() ? 2 : standsAsSubject ? 1 : 0;
  }

  /** Tells whether a side is known before there is a plan, or is a node. */
  private boolean isFixed(Expression side, Evaluator evaluator) {
    if (side instanceof Expression.Name name
        && (clause.links().get(0).relation() == Relation.INSIDE
            || clause.links().get(0).relation() == Relation.OUTSIDE)
        && !evaluator.locals().containsKey(name.text())) {
      return true;
    }
    QuantityTerm term = QuantityTerm.of(side, mission, evaluator);
    boolean hasSeveral =
        term != null && !term.shadowed() && mission.subjects.tuples(term, evaluator).size() != 1;
    return !hasSeveral
        && Comparisons.bareQuantity(side, mission, evaluator) == null
        && evaluator.value(side).isConstant()
        && !(evaluator.value(side) instanceof Value.Array);
  }

  /** A word by itself that nothing declares is most often a mistyped quantity. */
  private void refuseMistyped(Expression side, Evaluator evaluator) {
    Expression.Name head = QuantityTerm.head(side);
    if (head == null
        || evaluator.locals().containsKey(head.text())
        || mission.symbols.find(head).isPresent()
        || mission.fields.has(head.text())
        || Quantity.named(head.text()).isPresent()
        || BuiltinName.named(head.text()).isPresent()) {
      return;
    }
    Optional<String> meant = Spelling.closest(head.text(), Quantity.words());
    if (meant.isPresent()) {
      throw Faults.error(
          "unknown-quantity",
          head.span(),
          "`" + head.text() + "` is neither a quantity nor declared",
          "did you mean `" + meant.get() + "`?");
    }
  }
}
