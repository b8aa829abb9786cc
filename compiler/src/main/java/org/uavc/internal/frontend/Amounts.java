package org.uavc.internal.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.ComplexFormula;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Complex;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.syntax.Expression.Operator;
import org.uavc.internal.units.Dimension;

/** Arithmetic on numbers that may be complex. Real ones stay real, and go to {@link Arithmetic}. */
final class Amounts {
  /** A complex power is multiplied out, up to this exponent. */
  private static final int HIGHEST_POWER = 16;

  private final Declarations mission;
  private final Arithmetic arithmetic;
  private final ComplexParts parts;

  Amounts(Declarations mission) {
    this.mission = mission;
    arithmetic = mission.arithmetic;
    parts = mission.complexParts;
  }

  Amount apply(Amount a, Operator operator, Amount b, Span term) {
    if (a instanceof Scalar x && b instanceof Scalar y) {
      return arithmetic.apply(x, operator, y, term);
    }
    if (operator.sign() == '*') {
      return products(List.of(a, b), term);
    }
    if (operator.sign() == '/') {
      Scalar size = b.isConstant() ? modulus(b, term) : null;
      if (size != null && size.si() == 0) {
        throw Arithmetic.byZero(operator.span());
      }
      return checked(
          parts.quotient(formula(a, term), formula(b, term), term),
          a.dimension().over(b.dimension()),
          term);
    }
    if (!a.dimension().matches(b.dimension())) {
      throw Arithmetic.mismatch(a, operator, b);
    }
    return sum(List.of(a, operator.sign() == '+' ? b : negated(b, term)), term);
  }

  Amount negated(Amount a, Span term) {
    Amount negated = apply(Scalar.of(-1, Dimension.NONE), new Operator('*', term), a, term);
    return negated instanceof Complex z
        ? new Complex(z.formula(), z.dimension(), List.copyOf(a.summands()))
        : ((Scalar) negated).summedFrom(List.of((Scalar) a));
  }

  /** Adds one number or more. */
  Amount sum(List<Amount> terms, Span term) {
    if (areReal(terms)) {
      return arithmetic.sum(reals(terms), term);
    }
    Complex sum =
        checked(parts.sum(formulas(terms, term), term), Arithmetic.alike(terms, term), term);
    List<Amount> summands =
        terms.stream().<Amount>flatMap(it -> it.summands().stream()).distinct().toList();
    mission.spend(summands.size(), term);
    return new Complex(sum.formula(), sum.dimension(), summands);
  }

  /** Returns the sum of the products of some factors, taken two by two. */
  Amount products(List<Amount> twos, Span term) {
    mission.spend(twos.size() / 2, term);
    if (areReal(twos)) {
      List<Scalar> each = new ArrayList<>();
      for (int i = 0; i < twos.size(); i += 2) {
        each.add(arithmetic.times((Scalar) twos.get(i), (Scalar) twos.get(i + 1), term));
      }
      return arithmetic.sum(each, term).sealed();
    }
    Dimension dimension = twos.get(0).dimension().times(twos.get(1).dimension());
    for (int i = 2; i < twos.size(); i += 2) {
      dimension = dimension.sharedWith(twos.get(i).dimension().times(twos.get(i + 1).dimension()));
    }
    return checked(parts.products(formulas(twos, term), term), dimension, term);
  }

  Amount power(Amount base, Scalar exponent, Span term) {
    if (base instanceof Scalar real) {
      return arithmetic.power(real, exponent, term);
    }
    double times = Math.abs(exponent.si());
    if (!exponent.isConstant() || times != Math.rint(times) || times > HIGHEST_POWER) {
      throw Faults.error(
          "wrong-kind",
          term,
          "the power of a complex value must be a whole number up to " + HIGHEST_POWER,
          "write `abs(z)^p` for a power of its modulus, and `cis(x)` for e^(ix)");
    }
    Amount power = Scalar.of(1, Dimension.NONE);
    for (int i = 0; i < times; i++) {
      power = apply(power, new Operator(exponent.si() < 0 ? '/' : '*', term), base, term);
    }
    return power;
  }

  Complex complex(Scalar re, Scalar im, Span term) {
    return checked(
        parts.of(arithmetic.formula(re, term), arithmetic.formula(im, term)),
        Arithmetic.alike(List.of(re, im), term),
        term);
  }

  Complex cis(Scalar angle, Span term) {
    return checked(parts.cis(arithmetic.formula(angle, term), term), Dimension.NONE, term);
  }

  Amount conjugate(Amount a, Span term) {
    return a instanceof Complex z
        ? checked(parts.conjugate(z.formula(), term), z.dimension(), term)
        : a;
  }

  Scalar part(Amount a, boolean imaginary, Span term) {
    return a instanceof Scalar real && !imaginary
        ? real.sealed()
        : Scalar.of(parts.part(formula(a, term), imaginary, term), a.dimension());
  }

  /** Returns a real number by itself, and the two parts of a complex one. */
  List<Scalar> components(Amount a, Span term) {
    return a instanceof Scalar real
        ? List.of(real)
        : List.of(part(a, false, term), part(a, true, term));
  }

  Scalar modulus(Amount a, Span term) {
    return arithmetic.norm(components(a, term), term);
  }

  /** Applies a linear function to each part. */
  Amount byParts(Amount a, UnaryOperator<Scalar> function, Span term) {
    return a instanceof Scalar real
        ? function.apply(real)
        : complex(function.apply(part(a, false, term)), function.apply(part(a, true, term)), term);
  }

  List<ComplexFormula> formulas(List<Amount> amounts, Span term) {
    return amounts.stream().map(it -> formula(it, term)).toList();
  }

  /** Wraps a value, unless it is too deep or folding its constants has overflowed. */
  Complex checked(ComplexFormula z, Dimension dimension, Span term) {
    Limit.COMPLEX_DEPTH.checkGrowing(z.depth(), term);
    if (z.isConstant()) {
      z.reals().forEach(part -> Arithmetic.finite(part.constant(), dimension, term));
    }
    return new Complex(z, dimension, List.of());
  }

  private ComplexFormula formula(Amount a, Span term) {
    if (a instanceof Scalar real && real.isDecibel()) {
      throw Arithmetic.needsLinear(term);
    }
    return a instanceof Complex z
        ? z.formula()
        : parts.of(arithmetic.formula((Scalar) a, term), mission.formulas.constant(0, term));
  }

  private static boolean areReal(List<Amount> amounts) {
    return amounts.stream().allMatch(Scalar.class::isInstance);
  }

  static List<Scalar> reals(List<Amount> amounts) {
    return amounts.stream().map(Scalar.class::cast).toList();
  }
}
