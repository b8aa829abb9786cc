package org.uavc.internal.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.uavc.diagnostic.Span;

/**
 * Builds one mission's formulas. It makes each distinct node once, and folds constants where the
 * result is finite. A span only says where a node was first written. For one thread.
 */
public final class Formulas {
  /** A sum up to this long is merged into a sum that uses it. Longer ones stay shared. */
  public static final int SHORT_SUM = 8;

  private record Key(Operation operation, List<Formula> arguments) {}

  private record ComplexKey(
      ComplexFormula.Kind kind, List<ComplexFormula> arguments, List<Formula> reals, int entry) {}

  private final Map<Key, Formula> known = new HashMap<>();
  private final Map<ComplexKey, ComplexFormula> complex = new HashMap<>();
  private int depth;

  /** Returns the number of distinct nodes so far. */
  public int size() {
    return known.size();
  }

  /** Returns the greatest depth of a node so far. */
  public int depth() {
    return depth;
  }

  public Formula constant(double value, Span span) {
    return node(new Operation.Constant(value + 0.0), List.of(), span);
  }

  public Formula read(PlanQuantity quantity, Span span) {
    return node(new Operation.Read(quantity), List.of(), span);
  }

  public Formula plus(Formula a, Formula b, Span span) {
    return sum(List.of(a, b), span);
  }

  public Formula minus(Formula a, Formula b, Span span) {
    return weighted(List.of(a, b), List.of(1.0, -1.0), span);
  }

  public Formula scaled(double factor, Formula a, Span span) {
    return weighted(List.of(a), List.of(factor), span);
  }

  public Formula sum(List<Formula> terms, Span span) {
    return weighted(terms, Collections.nCopies(terms.size(), 1.0), span);
  }

  public Formula weighted(List<Formula> terms, List<Double> weights, Span span) {
    Map<Formula, Double> merged = new LinkedHashMap<>();
    double offset = 0;
    for (int i = 0; i < terms.size(); i++) {
      Formula term = terms.get(i);
      double weight = weights.get(i);
      if (term.isConstant()) {
        offset += weight * term.constant();
      } else if (term.operation() instanceof Operation.Sum inner
          && inner.weights().size() <= SHORT_SUM) {
        offset += weight * inner.offset();
        for (int j = 0; j < inner.weights().size(); j++) {
          merged.merge(term.argument(j), weight * inner.weights().get(j), Double::sum);
        }
      } else {
        merged.merge(term, weight, Double::sum);
      }
    }
    if (merged.isEmpty()) {
      return constant(offset, span);
    }
    List<Formula> arguments = List.copyOf(merged.keySet());
    List<Double> factors = List.copyOf(merged.values());
    return offset == 0 && factors.equals(List.of(1.0))
        ? arguments.get(0)
        : node(new Operation.Sum(offset + 0.0, factors), arguments, span);
  }

  public Formula times(Formula a, Formula b, Span span) {
    if (a.isConstant() || b.isConstant()) {
      return a.isConstant() ? scaled(a.constant(), b, span) : scaled(b.constant(), a, span);
    }
    return a.equals(b) ? power(a, 2, span) : node(new Operation.Product(), List.of(a, b), span);
  }

  public Formula over(Formula a, Formula b, Span span) {
    if (b.isConstant() && b.constant() != 0) {
      return a.isConstant()
          ? constant(a.constant() / b.constant(), span)
          : scaled(1 / b.constant(), a, span);
    }
    return node(new Operation.Quotient(), List.of(a, b), span);
  }

  public Formula power(Formula base, double exponent, Span span) {
    if (base.isConstant() && Double.isFinite(Math.pow(base.constant(), exponent))) {
      return constant(Math.pow(base.constant(), exponent), span);
    }
    return exponent == 1 ? base : node(new Operation.Power(exponent), List.of(base), span);
  }

  /** Returns a power whose exponent may vary. If it does, the base must be positive. */
  public Formula power(Formula base, Formula exponent, Span span) {
    return exponent.isConstant()
        ? power(base, exponent.constant(), span)
        : apply(Elementary.EXP, times(exponent, apply(Elementary.LN, base, span), span), span);
  }

  public Formula apply(Elementary function, Formula x, Span span) {
    return x.isConstant() && Double.isFinite(function.value(x.constant()))
        ? constant(function.value(x.constant()), span)
        : node(new Operation.Apply(function), List.of(x), span);
  }

  /** Returns the greatest or the least of one formula or more. */
  public Formula extreme(boolean greatest, List<Formula> values, Span span) {
    if (values.stream().allMatch(Formula::isConstant)) {
      DoubleStream numbers = values.stream().mapToDouble(Formula::constant);
      return constant((greatest ? numbers.max() : numbers.min()).orElseThrow(), span);
    }
    List<Formula> distinct = values.stream().distinct().toList();
    return distinct.size() == 1
        ? distinct.get(0)
        : node(new Operation.Extreme(greatest), distinct, span);
  }

  public Formula norm(List<Formula> parts, Span span) {
    return parts.stream().allMatch(Formula::isConstant)
        ? constant(parts.stream().mapToDouble(Formula::constant).reduce(0, Math::hypot), span)
        : node(new Operation.Norm(), parts, span);
  }

  /** Returns the elevation of an offset east, north and up. */
  public Formula elevation(List<Formula> offset, Span span) {
    return node(new Operation.Elevation(), offset, span);
  }

  /** Returns the channel's gain across an offset, after which a line of sight may follow. */
  public Formula gain(List<Formula> offset, boolean aerial, Span span) {
    return node(new Operation.Gain(aerial), offset, span);
  }

  /** Returns the line of sight between two points, given as six coordinates. */
  public Formula sight(List<Formula> ends, Span span) {
    return node(new Operation.Sight(), ends, span);
  }

  public Formula lookup(LookupTable table, List<Formula> point, Span span) {
    return node(new Operation.Lookup(table), point, span);
  }

  public Formula mean(Formula x, Span span) {
    return x.isPerSlot() ? node(new Operation.Mean(), List.of(x), span) : x;
  }

  public Formula extremeInTime(boolean greatest, Formula x, Span span) {
    return x.isPerSlot() ? node(new Operation.ExtremeInTime(greatest), List.of(x), span) : x;
  }

  public Formula running(Formula x, Span span) {
    return node(new Operation.Running(), List.of(x), span);
  }

  public Formula previous(Formula x, Span span) {
    return node(new Operation.Previous(false), List.of(x), span);
  }

  /** Returns the total over the slots before each state. */
  public Formula soFar(Formula x, Span span) {
    return node(new Operation.Previous(true), List.of(running(x, span)), span);
  }

  /** Returns the value at a part of the duration. */
  public Formula at(double share, Formula x, Span span) {
    return x.isPerSlot() ? node(new Operation.At(share, x.timing()), List.of(x), span) : x;
  }

  /** Returns the value at the state whose number the plan decides. */
  public Formula atEvent(Formula x, Formula state, Span span) {
    return node(new Operation.AtEvent(), List.of(x, state), span);
  }

  /** Returns a value at each state: the one at the start, and then that after each slot. */
  public Formula carried(Formula start, Formula after, Span span) {
    return node(new Operation.Previous(true), List.of(after, start), span);
  }

  public Formula indicator(Formula large, boolean strict, Formula small, Span span) {
    Operation.Indicator test = new Operation.Indicator(strict);
    return large.isConstant() && small.isConstant()
        ? constant(test.of(large.constant(), small.constant()), span)
        : node(test, List.of(large, small), span);
  }

  /** Returns a formula's operation on other arguments. */
  public Formula like(Formula original, List<Formula> arguments) {
    if (arguments.equals(original.arguments())) {
      return original;
    }
    Operation operation =
        original.operation() instanceof Operation.At at
            ? new Operation.At(at.share(), arguments.get(0).timing())
            : original.operation();
    return node(operation, arguments, original.span());
  }

  /**
   * Returns Σ weights[i] · factors[2i] · factors[2i + 1], without the products that have a factor
   * 0.
   */
  public Formula dot(List<Formula> factors, List<Double> weights, Span span) {
    List<Formula> terms = new ArrayList<>();
    List<Double> scales = new ArrayList<>();
    List<Formula> varying = new ArrayList<>();
    List<Double> kept = new ArrayList<>();
    for (int i = 0; i < weights.size(); i++) {
      Formula a = factors.get(2 * i);
      Formula b = factors.get(2 * i + 1);
      if (!a.isConstant() && !b.isConstant()) {
        varying.addAll(List.of(a, b));
        kept.add(weights.get(i));
      } else if ((a.isConstant() ? a : b).constant() != 0) {
        terms.add(a.isConstant() ? b : a);
        scales.add(weights.get(i) * (a.isConstant() ? a : b).constant());
      }
    }
    if (!kept.isEmpty()) {
      terms.add(
          kept.size() == 1
              ? times(varying.get(0), varying.get(1), span)
              : node(new Operation.Dot(kept), varying, span));
      scales.add(kept.size() == 1 ? kept.get(0) : 1);
    }
    return weighted(terms, scales, span);
  }

  /** Returns a complex value. The entry matters for an inverse alone. */
  public ComplexFormula complex(
      ComplexFormula.Kind kind, List<ComplexFormula> arguments, List<Formula> reals, int entry) {
    return complex.computeIfAbsent(
        new ComplexKey(kind, List.copyOf(arguments), List.copyOf(reals), entry),
        key -> new ComplexFormula(kind, key.arguments, key.reals, entry));
  }

  /** Returns one part of a complex value, given the same in real operations. */
  public Formula part(ComplexFormula whole, boolean imaginary, Formula inReals, Span span) {
    return inReals.isConstant() || whole.kind() == ComplexFormula.Kind.PARTS
        ? inReals
        : node(new Operation.Part(whole, imaginary), List.of(inReals), span);
  }

  private Formula node(Operation operation, List<Formula> arguments, Span span) {
    Formula node =
        known.computeIfAbsent(
            new Key(operation, List.copyOf(arguments)),
            key -> new Formula(operation, arguments, span));
    depth = Math.max(depth, node.depth());
    return node;
  }
}
