package org.uavc.internal.presolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.SlotBySlot;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Relation;

/**
 * A comparison solved for one variable in it: the variable stands in this relation to a formula,
 * which reads it in earlier slots or not at all.
 */
record VariableBound(
    Formula variable, Relation relation, Formula formula, Constraint.Comparison line) {
  /**
   * Solves a line for the variable that stands alone on a side, or else for the only one that it
   * adds.
   */
  static Optional<VariableBound> of(Constraint.Comparison line, Atoms atoms) {
    Formulas formulas = new Formulas();
    Formula gap = formulas.minus(line.left(), line.right(), line.span());
    if (gap.variable().isPresent() || !(gap.operation() instanceof Operation.Sum sum)) {
      return Optional.empty();
    }
    List<Formula> added =
        gap.arguments().stream().filter(term -> term.variable().isPresent()).toList();
    List<Formula> alone =
        Stream.of(line.left(), line.right())
            .filter(added::contains)
            .sorted(
                Comparator.comparing(
                    side -> side.isPerSlot() == (line.relation() != Relation.EQUAL)))
            .toList();

    if (alone.isEmpty() && added.size() != 1) {
      return Optional.empty();
    }
    Formula variable = (alone.isEmpty() ? added : alone).get(0);
    double weight = sum.weights().get(gap.arguments().indexOf(variable));
    if (weight == 0
        || (line.relation() == Relation.EQUAL && line.isPerSlot() && !variable.isPerSlot())) {
      return Optional.empty();
    }
    List<Formula> terms =
        new ArrayList<>(List.of(formulas.constant(-sum.offset() / weight, line.span())));
    List<Double> weights = new ArrayList<>(List.of(1.0));
    for (int i = 0; i < sum.weights().size(); i++) {
      if (!gap.argument(i).equals(variable)) {
        terms.add(gap.argument(i));
        weights.add(-sum.weights().get(i) / weight);
      }
    }
    Formula rest = formulas.weighted(terms, weights, line.span());
    Relation relation =
        weight > 0 || line.relation() == Relation.EQUAL
            ? line.relation()
            : line.relation() == Relation.AT_MOST ? Relation.AT_LEAST : Relation.AT_MOST;
    return new SlotBySlot(atoms, List.of(variable), List.of(rest)).isCausal()
        ? Optional.of(new VariableBound(variable, relation, rest, line))
        : Optional.empty();
  }
}
