package org.uavc.internal.convex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private final Atoms atoms;
  private final PlanValues plan;
  private final Map<Formula, double[]> computed = new HashMap<>();
  private final Map<Formula, double[]> values = new HashMap<>();
  private final Map<Formula, Double> sizes = new HashMap<>();

  public Evaluation(Atoms atoms, PlanValues plan) {
    this.atoms = atoms;
    this.plan = plan;
  }

  /**
   * Returns a formula's value at each state or slot, or its one value. It is NaN wherever any part
   * of the formula is undefined. Nobody may write to the array.
   */
  public synchronized double[] of(Formula formula) {
    double[] known = values.get(formula);
    if (known == null) {
      known = withOverflow(formula);
      for (int n = 0; n < known.length; n++) {
        if (Double.isInfinite(known[n])) {
          known =
              Arrays.stream(known)
                  .map(value -> Double.isFinite(value) ? value : Double.NaN)
                  .toArray();
        }
      }
      values.put(formula, known);
    }
    return known;
  }

  /** Returns the same, but infinite where it overflows. A smooth term may be finite again. */
  synchronized double[] withOverflow(Formula formula) {
    double[] known = computed.get(formula);
    if (known == null) {
      known = atoms.of(formula).values(formula, this);
      computed.put(formula, known);
    }
    return known;
  }

  /** Returns its values without the last state's, which no sum over time covers. */
  public double[] inSlots(Formula formula) {
    double[] all = of(formula);
    return all.length > plan.slots() ? Arrays.copyOf(all, plan.slots()) : all;
  }

  /** Returns whether a value lies so near a pole that the rounding of its terms could decide. */
  boolean isAtPole(Formula formula, int slot, double pole) {
    double[] all = withOverflow(formula);
    double terms =
        atoms.of(formula) instanceof SumAtom sum ? sum.magnitude(formula, slot, this) : 0;
    return Math.abs(all[all.length == 1 ? 0 : slot] - pole) <= Tuning.CANCELLED * terms;
  }

  public double of(Formula formula, int slot) {
    double[] all = of(formula);
    return all[all.length == 1 ? 0 : slot];
  }

  /** Returns a formula's typical magnitude, which does not vanish when its terms cancel. */
  public synchronized double size(Formula formula) {
    Double known = sizes.get(formula);
    if (known == null) {
      known = atoms.of(formula).size(formula, this);
      sizes.put(formula, known);
    }
    return known;
  }

  /** Returns the innermost term that leaves a formula undefined in one of a range of slots. */
  public Optional<Undefined> undefined(Formula formula, int first, int end) {
    for (int n = first; n < end; n++) {
      if (Double.isNaN(of(formula, n))) {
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
