package org.uavc.internal.frontend;

import java.util.Collections;
import java.util.List;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Elementary;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Notation;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Operator;
import org.uavc.internal.units.Dimension;
import org.uavc.internal.units.Unit;

/**
 * Literals and {@code + - * / ^}, with dimensions checked. Constants are folded, and are always
 * finite; all else becomes a node of the mission's formulas.
 */
final class Arithmetic {
  private static final int HIGHEST_EXPONENT = 100;

  private final Formulas formulas;

  Arithmetic(Formulas formulas) {
    this.formulas = formulas;
  }

  static Scalar literal(Expression.Literal literal) {
    double number = Double.parseDouble(literal.number());
    if (literal.unit() == null) {
      return finite(number, number == 0 ? Dimension.ANY : Dimension.NONE, literal.span());
    }
    Unit unit = Units.named(literal.unit());
    Notation notation =
        unit.isDecibel()
            ? Notation.DECIBELS
            : unit.symbol().equals("deg") ? Notation.DEGREES : Notation.ORDINARY;
    return finite(unit.toSi(number), unit.dimension(), literal.span()).in(notation);
  }

  /** Returns a value as a node of the graph, also if it is constant. */
  Formula formula(Scalar value, Span span) {
    return value.formula() != null ? value.formula() : formulas.constant(value.si(), span);
  }

  List<Formula> formulas(List<Scalar> values, Span span) {
    return values.stream().map(value -> formula(value, span)).toList();
  }

  Scalar times(Scalar a, Scalar b, Span term) {
    return apply(a, new Operator('*', term), b, term);
  }

  Scalar over(Scalar a, Scalar b, Span term) {
    return apply(a, new Operator('/', term), b, term);
  }

  Scalar minus(Scalar a, Scalar b, Span term) {
    return apply(a, new Operator('-', term), b, term);
  }

  /** Adds one value or more, all of one dimension. */
  Scalar sum(List<Scalar> terms, Span term) {
    return sum(terms, Collections.nCopies(terms.size(), 1.0), term);
  }

  Scalar sum(List<Scalar> terms, List<Double> signs, Span term) {
    return checked(formulas.weighted(formulas(terms, term), signs, term), alike(terms, term), term)
        .summedFrom(terms);
  }

  /**
   * Returns whether an operator adds a number to a formula, or subtracts it, with nothing amiss.
   */
  static boolean isSummand(Value sum, Operator operator, Value term) {
    return (operator.sign() == '+' || operator.sign() == '-')
        && sum instanceof Scalar a
        && term instanceof Scalar b
        && !b.isConstant()
        && !a.isDecibel()
        && a.dimension().matches(b.dimension());
  }

  /** Returns the greatest or the least of one value or more, all of one dimension. */
  Scalar extreme(boolean greatest, List<Scalar> values, Span term) {
    return Scalar.of(formulas.extreme(greatest, formulas(values, term), term), alike(values, term));
  }

  Scalar norm(List<Scalar> parts, Span term) {
    Dimension dimension = alike(parts, term);
    // The height of a level flight over the ground is often 0, and would only widen the cone.
    List<Scalar> counted =
        parts.stream().filter(part -> !part.isConstant() || part.si() != 0).toList();
    return checked(formulas.norm(formulas(counted, term), term), dimension, term);
  }

  Scalar power(Scalar base, Scalar exponent, Span term) {
    if (!exponent.isConstant() && !base.isPlain()) {
      throw Faults.error(
          "wrong-dimension",
          term,
          "the exponent of " + base.describe() + " must be a constant",
          "divide the base by its unit, as in `(x / 1 m)^y`");
    }
    if (!base.isConstant() || !exponent.isConstant()) {
      if (base.isConstant() && base.si() <= 0) {
        throw undefined(term, "with an exponent that varies, the base must be positive");
      }
      Formula x = formula(base, term);
      Formula raised =
          isModulus(x) && exponent.isConstant() && exponent.si() % 2 == 0
              ? formulas.power(
                  formulas.sum(
                      x.arguments().stream().map(part -> formulas.power(part, 2, term)).toList(),
                      term),
                  exponent.si() / 2,
                  term)
              : formulas.power(x, formula(exponent, term), term);
      return checked(raised, base.dimension().toThe(exponent.si()), term);
    }
    double result = Math.pow(base.si(), exponent.si());
    if (Double.isNaN(result) || (base.si() == 0 && exponent.si() < 0)) {
      throw undefined(
          term, Faults.number(base.si()) + " has no power " + Faults.number(exponent.si()));
    }
    return finite(result, base.dimension().toThe(exponent.si()), term);
  }

  Scalar function(Elementary function, Scalar x, Span term) {
    Dimension dimension =
        function == Elementary.CAPACITY
            ? Dimension.SPECTRAL_RATE
            : function == Elementary.LOG2 ? Dimension.LOGARITHM : Dimension.NONE;
    if (x.formula() != null) {
      return Scalar.of(formulas.apply(function, x.formula(), term), dimension);
    }
    if ((x.si() <= function.edge() || x.si() >= function.top())
        && !Double.isFinite(function.value(x.si()))) {
      throw undefined(term, "`" + function.word() + "` is not defined at " + Faults.number(x.si()));
    }
    return finite(function.value(x.si()), dimension, term);
  }

  static DiagnosticException byZero(Span span) {
    return Faults.error("division-by-zero", span, "this divides by zero");
  }

  static DiagnosticException needsLinear(Span span) {
    return Faults.error(
        "decibel-arithmetic",
        span,
        "a decibel value needs `linear` in arithmetic, unless dB are added to a constant",
        "write `2 * linear(20 dBm)`, or `20 dBm + 3 dB`");
  }

  Scalar apply(Scalar a, Operator operator, Scalar b, Span term) {
    if (a.isDecibel() || b.isDecibel()) {
      return decibels(a, operator, b);
    }
    char sign = operator.sign();
    if (sign == '/' && b.isConstant() && b.si() == 0) {
      throw byZero(operator.span());
    }
    boolean adds = sign == '+' || sign == '-';
    if (adds && !a.dimension().matches(b.dimension())) {
      throw mismatch(a, operator, b);
    }
    Dimension dimension =
        adds
            ? a.dimension().sharedWith(b.dimension())
            : sign == '*' ? a.dimension().times(b.dimension()) : a.dimension().over(b.dimension());
    Scalar result =
        a.isConstant() && b.isConstant()
            ? finite(fold(a.si(), sign, b.si()), dimension, operator.span())
                .in(notation(a, sign, b))
            : checked(node(formula(a, term), sign, formula(b, term), term), dimension, term);
    return adds ? result.summedFrom(List.of(a, b)) : result;
  }

  /**
   * The square of a modulus is smooth where the modulus is not, so it is built without the root.
   */
  private static boolean isModulus(Formula x) {
    return x.operation() instanceof Operation.Norm
        && x.arguments().size() <= 2
        && x.arguments().stream().allMatch(part -> part.operation() instanceof Operation.Part);
  }

  private static double fold(double a, char sign, double b) {
    return switch (sign) {
      case '+' -> a + b;
      case '-' -> a - b;
      case '*' -> a * b;
      default -> a / b;
    };
  }

  private Formula node(Formula a, char sign, Formula b, Span term) {
    return switch (sign) {
      case '+' -> formulas.plus(a, b, term);
      case '-' -> formulas.minus(a, b, term);
      case '*' -> formulas.times(a, b, term);
      default -> formulas.over(a, b, term);
    };
  }

  /** An angle stays one until it is divided by an angle. */
  private static Notation notation(Scalar a, char sign, Scalar b) {
    boolean byDegrees = b.notation() == Notation.DEGREES;
    return byDegrees ? (sign == '/' ? Notation.ORDINARY : Notation.DEGREES) : a.notation();
  }

  /** Adding decibels multiplies what they stand for. */
  private static Scalar decibels(Scalar a, Operator operator, Scalar b) {
    Span span = operator.span();
    if (operator.sign() == '+' && a.isGain() && isLevel(b)) {
      return finite(a.si() * b.si(), b.dimension(), span).in(b.notation());
    } else if (operator.sign() == '+' && isLevel(a) && b.isGain()) {
      return finite(a.si() * b.si(), a.dimension(), span).in(a.notation());
    } else if (operator.sign() == '-' && isLevel(a) && b.isGain()) {
      return finite(a.si() / b.si(), a.dimension(), span).in(a.notation());
    }
    throw needsLinear(span);
  }

  private static boolean isLevel(Scalar value) {
    return value.isDecibel()
        || (value.isConstant() && value.dimension().settled().matches(Dimension.POWER));
  }

  /** Returns the dimension that some values share. None may be in decibels. */
  static Dimension alike(List<? extends Amount> values, Span term) {
    if (values.stream().anyMatch(it -> it instanceof Scalar real && real.isDecibel())) {
      throw needsLinear(term);
    }
    return sharedDimension(values, term);
  }

  static Dimension sharedDimension(List<? extends Amount> values, Span term) {
    Amount first = values.get(0);
    Dimension shared = first.dimension();
    for (Amount value : values) {
      if (!value.dimension().matches(shared)) {
        throw mismatch("mix " + first.describe() + " with " + value.describe(), first, value, term);
      }
      first = shared.open() ? value : first;
      shared = shared.sharedWith(value.dimension());
    }
    return shared;
  }

  static DiagnosticException mismatch(Value a, Operator operator, Value b) {
    String what =
        switch (operator.sign()) {
          case '+' -> "add " + b.describe() + " to " + a.describe();
          case '-' -> "subtract " + b.describe() + " from " + a.describe();
          case '*', '@' -> "multiply " + a.describe() + " by " + b.describe();
          default -> "divide " + a.describe() + " by " + b.describe();
        };
    return mismatch(what, a, b, operator.span());
  }

  /** Returns the error for two values that do not go together. {@code what} follows "cannot". */
  static DiagnosticException mismatch(String what, Value a, Value b, Span span) {
    boolean bare = a instanceof Scalar x && b instanceof Scalar y && (isBare(x) || isBare(y));
    return bare
        ? Faults.error("missing-unit", span, "cannot " + what, "give the number a unit")
        : Faults.error("wrong-dimension", span, "cannot " + what);
  }

  private static boolean isBare(Scalar value) {
    return value.isConstant() && value.isPlain();
  }

  private static DiagnosticException undefined(Span term, String message) {
    return Faults.error("undefined-value", term, message);
  }

  /** Wraps a node, unless folding the constants around it has overflowed. */
  private static Scalar checked(Formula formula, Dimension dimension, Span term) {
    finite(formula.isConstant() ? formula.constant() : 0, dimension, term);
    if (formula.operation() instanceof Operation.Sum sum) {
      finite(sum.offset(), dimension, term);
      sum.weights().forEach(weight -> finite(weight, dimension, term));
    }
    return Scalar.of(formula, dimension);
  }

  static Scalar finite(double si, Dimension dimension, Span span) {
    if (!Double.isFinite(si) || dimension.degree() > HIGHEST_EXPONENT) {
      throw Faults.error("overflow", span, "this value is too large to compute with");
    }
    // Adding zero turns -0.0 into 0.0.
    return Scalar.of(si + 0.0, dimension);
  }
}
