package org.uavc.internal.frontend;

import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.units.Dimension;
import org.uavc.internal.units.Unit;

/**
 * What a place in the language takes: a dimension, and the range of SI values that can be meant.
 * The ranges are wide; they are there to keep slips and overflow away from the solvers.
 *
 * @param what the place, as the subject of a sentence
 */
record ValueSpec(String what, Dimension dimension, double least, double most) {
  static final ValueSpec COORDINATE = new ValueSpec("a coordinate", Dimension.LENGTH, -1e12, 1e12);

  static final ValueSpec VELOCITY =
      new ValueSpec("each part of a velocity", Dimension.SPEED, -1e4, 1e4);

  static ValueSpec plain(String what, double least, double most) {
    return new ValueSpec(what, Dimension.NONE, least, most);
  }

  /**
   * Returns a value in SI units, if it fits.
   *
   * @param use where the value is needed
   * @param written where its number stands: the same, or the definition that {@code use} names
   */
  double accept(Value value, Expression use, Expression written) {
    if (!(value instanceof Value.Scalar scalar)
        || scalar.isGain()
        || !scalar.dimension().matches(dimension)) {
      throw mismatch(value, use, written);
    }
    if (!scalar.isConstant()) {
      throw Faults.notConstant(use);
    }
    double si = scalar.si();
    if (si < least || si > most) {
      String bound =
          si > most
              ? "at most " + Faults.amount(most, dimension)
              : si <= 0 && least > 0 ? "positive" : "at least " + Faults.amount(least, dimension);
      String message = what + " must be " + bound + ", not " + Faults.amount(si, dimension);
      Diagnostic error = Diagnostic.error("out-of-range", written.span(), message);
      throw new DiagnosticException(
          use.equals(written) ? error : error.withHelp("it is used at " + use.span().place()));
    }
    return si;
  }

  private DiagnosticException mismatch(Value value, Expression use, Expression written) {
    if (value instanceof Value.Scalar scalar && scalar.isPlain() && scalar.isConstant()) {
      return Faults.error(
          "missing-unit", written.span(), what + " needs a unit", Units.advice(written, dimension));
    }
    return Faults.error(
        "wrong-dimension",
        use.span(),
        what + " must be " + dimension.describe() + ", but this is " + value.describe(),
        dimension.matches(Dimension.NONE)
            ? "write the number without a unit"
            : Unit.symbols(dimension).isEmpty()
                ? "give it in " + dimension.unit()
                : "use " + Spelling.oneOf(Unit.symbols(dimension)));
  }
}
