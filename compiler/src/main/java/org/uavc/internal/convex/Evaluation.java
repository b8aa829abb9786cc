package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.formula.Formula;

/**
 * The values of formulas at one iterate. Each is worked out once, when first asked for.
 * Thread-safe.
 */
public final class Evaluation {
  /**
   * A term that has no finite value, though its arguments have.
   *
   * @param slot 0 if it has one value for the mission
   */
  public record Undefined(Formula term, int slot, List<Double> arguments) {}

  /** What is known of one formula. Its values are infinite where it overflows. */
  private static final class Entry {
    private final double[] computed;
    private double @Nullable [] values;
    private double size = Double.NEGATIVE_INFINITY;

    Entry(double[] computed) {
      this.computed = computed;
    }
  }

  private final Atoms atoms;
  private final PlanValues plan;
  private final Map<Formula, Entry> entries = new HashMap<>();

  /** The values of an iterate that differs from this one in its variables alone. */
  private final Map<Formula, Entry> lent;

  public Evaluation(Atoms atoms, PlanValues plan) {
    this(atoms, plan, Map.of());
  }

  private Evaluation(Atoms atoms, PlanValues plan, Map<Formula, Entry> lent) {
    this.atoms = atoms;
    this.plan = plan;
    this.lent = lent;
  }

  /**
   * Returns the evaluation of a plan that differs in the arrays of some variables alone. Terms that
   * read none of those keep their values.
   */
  public synchronized Evaluation withVariablesOf(PlanValues other) {
    return new Evaluation(atoms, other, new HashMap<>(entries));
  }

  /**
   * Returns a formula's value at each state or slot, or its one value. It is NaN wherever any part
   * of the formula is undefined. Nobody may write to the array.
   */
  public synchronized double[] of(Formula formula) {
    Entry entry = entry(formula);
    double[] values = entry.values;
    if (values == null) {
      values = entry.computed;
      for (int n = 0; n < values.length; n++) {
        if (Double.isInfinite(values[n])) {
          values = values == entry.computed ? values.clone() : values;
          values[n] = Double.NaN;
        }
      }
      entry.values = values;
    }
    return values;
  }

  /** Returns the same, but infinite where it overflows. A smooth term may be finite again. */
  synchronized double[] withOverflow(Formula formula) {
    return entry(formula).computed;
  }

  private Entry entry(Formula formula) {
    Entry entry = entries.get(formula);
    if (entry == null) {
      Entry old = lent.get(formula);
      entry =
          new Entry(
              old != null && isUnchanged(formula)
                  ? old.computed
                  : atoms.of(formula).values(formula, this));
      entries.put(formula, entry);
    }
    return entry;
  }

  private boolean isUnchanged(Formula formula) {
    for (Formula argument : formula.arguments()) {
      Entry old = lent.get(argument);
      if (old == null || old.computed != entry(argument).computed) {
        return false;
      }
    }
    return formula.variable().isEmpty();
  }

  /** Returns its values without the last state's, which no sum over time covers. */
  public double[] inSlots(Formula formula) {
    double[] all = of(formula);
    return all.length > plan.slots() ? Arrays.copyOf(all, plan.slots()) : all;
  }

  /** Takes the value from each slot where an argument is so near a pole that rounding decides. */
  void clearAtPole(double[] values, Formula argument, double pole) {
    double[] all = withOverflow(argument);
    double[] terms =
        atoms.of(argument) instanceof SumAtom sum
            ? sum.magnitudes(argument, this)
            : new double[all.length];
    for (int n = 0; n < values.length; n++) {
      int own = all.length == 1 ? 0 : n;
      values[n] =
          Math.abs(all[own] - pole) <= Tuning.CANCELLED * terms[own] ? Double.NaN : values[n];
    }
  }

  public double of(Formula formula, int slot) {
    double[] all = of(formula);
    return all[all.length == 1 ? 0 : slot];
  }

  /** Returns a formula's typical magnitude, which does not vanish when its terms cancel. */
  public synchronized double size(Formula formula) {
    Entry entry = entry(formula);
    if (entry.size < 0) {
      entry.size = atoms.of(formula).size(formula, this);
    }
    return entry.size;
  }

  /** Returns the innermost term that leaves a formula undefined in one of a range of slots. */
  public Optional<Undefined> undefined(Formula formula, int first, int end) {
    double[] all = of(formula);
    for (int n = first; n < end; n++) {
      if (Double.isNaN(all[all.length == 1 ? 0 : n])) {
        return Optional.of(innermost(formula, n));
      }
    }
    return Optional.empty();
  }

  private Undefined innermost(Formula formula, int slot) {
    for (Formula argument : formula.arguments()) {
      boolean pointwise = atoms.of(formula) instanceof PointwiseAtom;
      Optional<Undefined> inner =
          pointwise ? undefined(argument, slot, slot + 1) : undefined(argument, 0, plan.slots());
      if (inner.isPresent()) {
        return inner.get();
      }
    }
    return new Undefined(
        formula,
        formula.isPerSlot() ? slot : 0,
        formula.arguments().stream().map(argument -> of(argument, slot)).toList());
  }

  PlanValues plan() {
    return plan;
  }

  int length(Formula formula) {
    return formula.timing().count(plan.slots());
  }
}
