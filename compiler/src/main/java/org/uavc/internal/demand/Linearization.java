package org.uavc.internal.demand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.radio.Deliveries;

/**
 * Turns formulas into concave functions of the deliveries, with the paths and the variables held at
 * an iterate. Each function equals its formula there.
 *
 * <p>Sums, and a {@code min} that should be large, are exact. A function of one number that is
 * concave, such as a logarithm, becomes its chords, which lie below it. Anything else becomes its
 * tangent, so that a step must then be checked.
 */
final class Linearization {
  /** Where chords meet, as changes in parts of the argument. They are dense near the iterate. */
  private static final double[] KNOTS = {
    -0.99, -0.6, -0.25, -0.08, -0.02, 0, 0.02, 0.08, 0.25, 1, 4
  };

  private record SignedUse(Formula formula, int slot, int sign) {}

  private final Iterate at;
  private final Deliveries deliveries;
  private final double[] now;
  private final double[] typical;
  private final Map<SignedUse, ConcaveForm> known = new HashMap<>();
  private boolean exact = true;

  /** Takes each delivery's value at the iterate, and a value that is usual for it. */
  Linearization(Iterate at, double[] now, double[] typical) {
    this.at = at;
    this.now = now;
    this.typical = typical;
    deliveries = at.model().radio().deliveries();
  }

  /** Returns whether every function so far equals its formula under every schedule. */
  boolean isExact() {
    return exact;
  }

  /** Notes that a caller has left out a part of a function. */
  void approximate() {
    exact = false;
  }

  /** Returns a formula's value in a slot, which is ignored if it has one value. */
  double value(Formula formula, int slot) {
    return at.values(formula)[formula.isPerSlot() ? slot : 0];
  }

  /** Returns whether a formula reads a variable that the schedule decides. */
  boolean recurs(Formula formula) {
    return Formula.inOrder(List.of(formula)).stream()
        .anyMatch(part -> part.variable().isPresent() && at.model().followsLinks(part));
  }

  /** Returns the function that stands for weight × formula in a slot. */
  ConcaveForm of(double weight, Formula formula, int slot) {
    if (weight == 0 || !at.model().followsLinks(formula)) {
      return ConcaveForm.of(LinearForm.of(weight == 0 ? 0 : weight * value(formula, slot)));
    }
    SignedUse key = new SignedUse(formula, formula.isPerSlot() ? slot : 0, weight > 0 ? 1 : -1);
    ConcaveForm form = known.get(key);
    if (form == null) {
      form = formula.operation().accept(new FormRule(formula, key.slot(), key.sign()));
      known.put(key, form);
    }
    return form.times(Math.abs(weight));
  }

  /** Returns pieces whose least is a function. */
  List<LinearForm> pieces(ConcaveForm form) {
    exact &= form.multipliesOut();
    return form.pieces(now);
  }

  /** Makes the function for one formula, times a sign, in one slot. */
  private final class FormRule implements Operation.Visitor<ConcaveForm> {
    private final Formula formula;
    private final int slot;
    private final int sign;

    FormRule(Formula formula, int slot, int sign) {
      this.formula = formula;
      this.slot = slot;
      this.sign = sign;
    }

    @Override
    public ConcaveForm constant(Operation.Constant operation) {
      return tangent();
    }

    @Override
    public ConcaveForm read(Operation.Read operation) {
      if (formula.variable().isPresent()) {
        return recurrence();
      }
      boolean energy = operation.quantity() instanceof PlanQuantity.RadioEnergy;
      return ConcaveForm.of(
          LinearForm.of(deliveries.readBy(formula, slot), sign * (energy ? at.duration() : 1)));
    }

    @Override
    public ConcaveForm sum(Operation.Sum operation) {
      return ConcaveForm.sum(
              IntStream.range(0, operation.weights().size())
                  .mapToObj(i -> of(sign * operation.weights().get(i), formula.argument(i), slot))
                  .toList())
          .plus(sign * operation.offset());
    }

    @Override
    public ConcaveForm product(Operation.Product operation) {
      exact &= !(varies(0) && varies(1));
      return tangent(argument(1), argument(0));
    }

    @Override
    public ConcaveForm quotient(Operation.Quotient operation) {
      double above = argument(0);
      double below = argument(1);
      if (!varies(0)) {
        return curve(1, x -> x * below > 0 ? above / x : Double.NaN, -above / (below * below));
      }
      exact &= !varies(1);
      return tangent(1 / below, -above / (below * below));
    }

    @Override
    public ConcaveForm power(Operation.Power operation) {
      double exponent = operation.exponent();
      return curve(0, x -> Math.pow(x, exponent), exponent * Math.pow(argument(0), exponent - 1));
    }

    @Override
    public ConcaveForm apply(Operation.Apply operation) {
      return curve(0, operation.function()::value, operation.function().slope(argument(0)));
    }

    @Override
    public ConcaveForm extreme(Operation.Extreme operation) {
      if (operation.greatest() == sign < 0) {
        return least(formula.arguments().stream().map(x -> of(sign, x, slot)).toList());
      }
      exact = false;
      return of(
          sign,
          Collections.max(
              formula.arguments(), Comparator.comparingDouble(x -> sign * value(x, slot))),
          slot);
    }

    @Override
    public ConcaveForm norm(Operation.Norm operation) {
      if (sign < 0 && formula.arguments().size() == 1) {
        return least(List.of(of(1, formula.argument(0), slot), of(-1, formula.argument(0), slot)));
      }
      exact = false;
      double length = value(formula, slot);
      return tangent(
          formula.arguments().stream()
              .mapToDouble(x -> length > 0 ? value(x, slot) / length : 0)
              .toArray());
    }

    @Override
    public ConcaveForm elevation(Operation.Elevation operation) {
      exact = false;
      return tangent();
    }

    @Override
    public ConcaveForm gain(Operation.Gain operation) {
      exact = false;
      return tangent();
    }

    @Override
    public ConcaveForm sight(Operation.Sight operation) {
      exact = false;
      return tangent();
    }

    @Override
    public ConcaveForm lookup(Operation.Lookup operation) {
      return atomsTangent();
    }

    @Override
    public ConcaveForm mean(Operation.Mean operation) {
      return overSlots(at.mission().slots(), 1.0 / at.mission().slots());
    }

    @Override
    public ConcaveForm running(Operation.Running operation) {
      return overSlots(slot + 1, at.slot());
    }

    @Override
    public ConcaveForm extremeInTime(Operation.ExtremeInTime operation) {
      exact = false;
      Formula x = formula.argument(0);
      int leading = 0;
      for (int n = 1; n < at.mission().slots(); n++) {
        leading = value(x, n) > value(x, leading) == operation.greatest() ? n : leading;
      }
      return of(sign, x, leading);
    }

    @Override
    public ConcaveForm previous(Operation.Previous operation) {
      return slot > 0
          ? of(sign, formula.argument(0), slot - 1)
          : formula.arguments().size() > 1
              ? of(sign, formula.argument(1), 0)
              : of(0, formula.argument(0), 0);
    }

    @Override
    public ConcaveForm at(Operation.At operation) {
      return of(sign, formula.argument(0), operation.index(at.mission().slots()));
    }

    @Override
    public ConcaveForm atEvent(Operation.AtEvent operation) {
      int state =
          (int)
              Math.max(
                  0,
                  Math.min(
                      Math.rint(value(formula.argument(1), 0)),
                      at.values(formula.argument(0)).length - 1));
      double rest = value(formula, 0) - value(formula.argument(0), state);
      return of(sign, formula.argument(0), state).plus(sign * rest);
    }

    @Override
    public ConcaveForm indicator(Operation.Indicator operation) {
      exact = false;
      return tangent();
    }

    @Override
    public ConcaveForm dot(Operation.Dot operation) {
      return atomsTangent();
    }

    @Override
    public ConcaveForm part(Operation.Part operation) {
      return of(sign, formula.argument(0), slot);
    }

    /**
     * A variable that recurs is the tangent of the bound on which it lies, or else held by its
     * range.
     */
    private ConcaveForm recurrence() {
      exact = false;
      double own = value(formula, slot);
      return at
          .model()
          .presolved()
          .definition(formula.variable().orElseThrow())
          .orElseThrow()
          .formulas()
          .stream()
          .filter(bound -> value(bound, slot) == own)
          .findFirst()
          .map(bound -> ConcaveForm.of(of(sign, bound, slot).tangent(now)))
          .orElseGet(this::tangent);
    }

    /** Returns the formula to first order, with the slopes that its atom gives. */
    private ConcaveForm atomsTangent() {
      exact = false;
      return tangent(at.model().atoms().of(formula).slopes(formula, slot, at.formulas()));
    }

    private double argument(int index) {
      return value(formula.argument(index), slot);
    }

    private boolean varies(int index) {
      return at.model().followsLinks(formula.argument(index));
    }

    private ConcaveForm least(List<ConcaveForm> forms) {
      return ConcaveForm.least(forms.stream().flatMap(form -> pieces(form).stream()).toList());
    }

    /** Sums tangents, since a group for each slot would swamp the program. */
    private ConcaveForm overSlots(int slots, double weight) {
      List<ConcaveForm> terms =
          IntStream.range(0, slots)
              .mapToObj(n -> of(sign * weight, formula.argument(0), n))
              .toList();
      exact &= terms.stream().allMatch(term -> term.groups().isEmpty());
      return ConcaveForm.of(LinearForm.sum(terms.stream().map(term -> term.tangent(now)).toList()));
    }

    /** Returns the formula to first order in its arguments, given its slope in each. */
    private ConcaveForm tangent(double... slopes) {
      List<ConcaveForm> terms = new ArrayList<>();
      double rest = value(formula, slot);
      for (int i = 0; i < slopes.length; i++) {
        if (varies(i)) {
          terms.add(of(sign * slopes[i], formula.argument(i), slot));
          rest -= slopes[i] * argument(i);
        }
      }
      return ConcaveForm.sum(terms).plus(sign * rest);
    }

    /** Returns a function of one argument: its chords if they are concave, or else its tangent. */
    private ConcaveForm curve(int index, DoubleUnaryOperator function, double slope) {
      exact = false;
      ConcaveForm inner = of(1, formula.argument(index), slot);
      if (inner.groups().isEmpty()) {
        List<LinearForm> chords = chords(inner.linear(), function);
        if (chords.size() > 1) {
          return ConcaveForm.least(chords);
        }
      }
      double[] slopes = new double[index + 1];
      slopes[index] = slope;
      return tangent(slopes);
    }

    /** Returns no chords if the function is not concave at the knots, or undefined right here. */
    private List<LinearForm> chords(LinearForm inner, DoubleUnaryOperator function) {
      double centre = inner.at(now);
      double reach = inner.size(now) > 0 ? inner.size(now) : inner.size(typical);
      List<LinearForm> chords = new ArrayList<>();
      double steepest = Double.POSITIVE_INFINITY;
      for (int i = 1; i < KNOTS.length && Double.isFinite(function.applyAsDouble(centre)); i++) {
        double from = centre + reach * KNOTS[i - 1];
        double to = centre + reach * KNOTS[i];
        double height = sign * function.applyAsDouble(from);
        double slope = (sign * function.applyAsDouble(to) - height) / (to - from);
        if (Double.isFinite(slope)) {
          if (slope > steepest) {
            return List.of();
          }
          steepest = slope;
          chords.add(inner.plus(-from).times(slope).plus(height));
        }
      }
      return chords;
    }
  }
}
