package org.uavc.internal.presolve;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.mission.Choices;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Variable;

/**
 * Recognises choices that a line writes by hand, such as {@code x * (1 - x) <= 0} or {@code x^2 ==
 * x}. The line must come to a sum of parabolas, each in one variable.
 */
final class HandBinaries {
  /** A parabola counts as 0 within this part of its terms. */
  private static final double ROUNDING = 1e-12;

  /** a·x² + b·x, in the variable that is its key. */
  private final Map<Formula, double[]> parabolas = new LinkedHashMap<>();

  private double constant;

  private HandBinaries() {}

  /** Returns the choices of each variable, if a line says no more than that they have those. */
  static Map<Integer, Choices> of(Constraint.Comparison line, Mission mission) {
    HandBinaries gap = new HandBinaries();
    double sign = line.relation() == Relation.AT_LEAST ? -1 : 1;
    if (line.window().slots() < mission.slots()
        || !gap.add(sign, line.left())
        || !gap.add(-sign, line.right())
        || gap.parabolas.keySet().stream()
            .map(x -> declared(x, mission))
            .anyMatch(x -> x.isComplex() || x.isDiscrete())) {
      return Map.of();
    }
    Map<Integer, Choices> ends = gap.atEnds(1, mission);
    if (line.relation() != Relation.EQUAL || !ends.isEmpty()) {
      return ends;
    }
    return gap.parabolas.size() == 1
            && line.isPerSlot() == gap.parabolas.keySet().iterator().next().isPerSlot()
        ? gap.atRoots(mission)
        : gap.atEnds(-1, mission);
  }

  /** Arches that each stand on both ends of a range add up to 0 only at those ends. */
  private Map<Integer, Choices> atEnds(double sign, Mission mission) {
    Map<Integer, Choices> found = new LinkedHashMap<>();
    double least = constant;
    double size = 0;
    for (Map.Entry<Formula, double[]> parabola : parabolas.entrySet()) {
      Variable x = declared(parabola.getKey(), mission);
      double a = parabola.getValue()[0];
      double b = parabola.getValue()[1];
      if (!(sign * a < 0)
          || Math.abs(a * (x.low() + x.high()) + b) > ROUNDING * Math.abs(a) * x.largest()) {
        return Map.of();
      }
      least += (a * x.low() + b) * x.low();
      size += Math.abs(a) * x.largest() * x.largest();
      found.put(parabola.getKey().variable().orElseThrow(), Choices.of(x.low(), x.high()));
    }
    return Math.abs(least) <= ROUNDING * size ? found : Map.of();
  }

  /** An equation in one variable leaves it the roots that lie in its range. */
  private Map<Integer, Choices> atRoots(Mission mission) {
    Map.Entry<Formula, double[]> only = parabolas.entrySet().iterator().next();
    Variable x = declared(only.getKey(), mission);
    double a = only.getValue()[0];
    double b = only.getValue()[1];
    double spread = Math.sqrt(b * b - 4 * a * constant);
    double[] roots =
        DoubleStream.of((-b - spread) / (2 * a), (-b + spread) / (2 * a))
            .filter(root -> x.low() <= root && root <= x.high())
            .toArray();
    return roots.length < 2
        ? Map.of()
        : Map.of(only.getKey().variable().orElseThrow(), Choices.of(roots));
  }

  /** Adds a multiple of a formula, and returns whether that is made of parabolas. */
  private boolean add(double weight, Formula formula) {
    Operation operation = formula.operation();
    if (operation instanceof Operation.Sum sum) {
      constant += weight * sum.offset();
      return IntStream.range(0, sum.weights().size())
          .allMatch(i -> add(weight * sum.weights().get(i), formula.argument(i)));
    }
    if (operation instanceof Operation.Mean) {
      return add(weight, formula.argument(0));
    }
    if (operation instanceof Operation.Product || operation.equals(new Operation.Power(2))) {
      return addProduct(
          weight, formula.argument(0), formula.argument(formula.arguments().size() - 1));
    }
    if (formula.variable().isPresent()) {
      parabola(formula)[1] += weight;
    }
    constant += formula.isConstant() ? weight * formula.constant() : 0;
    return formula.isConstant() || formula.variable().isPresent();
  }

  private boolean addProduct(double weight, Formula first, Formula second) {
    Straight one = Straight.of(first);
    Straight other = Straight.of(second);
    if (one.x.variable().isEmpty() || !one.x.equals(other.x)) {
      return false;
    }
    parabola(one.x)[0] += weight * one.slope * other.slope;
    parabola(one.x)[1] += weight * (one.slope * other.offset + one.offset * other.slope);
    constant += weight * one.offset * other.offset;
    return true;
  }

  private double[] parabola(Formula variable) {
    return parabolas.computeIfAbsent(variable, key -> new double[2]);
  }

  private static Variable declared(Formula variable, Mission mission) {
    return mission.variables().get(variable.variable().orElseThrow());
  }

  /** slope · x + offset. */
  private record Straight(Formula x, double slope, double offset) {
    static Straight of(Formula formula) {
      return formula.operation() instanceof Operation.Sum sum && sum.weights().size() == 1
          ? new Straight(formula.argument(0), sum.weights().get(0), sum.offset())
          : new Straight(formula, 1, 0);
    }
  }
}
