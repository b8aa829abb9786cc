package org.uavc.internal.physics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.uavc.internal.formula.ComplexFormula;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;

/**
 * The verifier's own reading of complex values. It never looks at their form in real operations.
 */
final class ComplexInterpreter {
  /** A value's two parts at each state or slot. */
  private record Parts(Series re, Series im) {
    RoundedComplex at(int index) {
      return new RoundedComplex(re.at(index), im.at(index));
    }
  }

  private final int slots;
  private final Function<Formula, Series> reals;
  private final Map<ComplexFormula, Parts> known = new HashMap<>();
  private final Map<ComplexFormula, List<DefiniteMatrix>> matrices = new HashMap<>();

  ComplexInterpreter(int slots, Function<Formula, Series> reals) {
    this.slots = slots;
    this.reals = reals;
  }

  Series values(Operation.Part part) {
    Parts parts = parts(part.whole());
    return part.imaginary() ? parts.im : parts.re;
  }

  private Parts parts(ComplexFormula z) {
    Parts parts = known.get(z);
    if (parts == null) {
      parts = workOut(z);
      known.put(z, parts);
    }
    return parts;
  }

  private Parts workOut(ComplexFormula z) {
    List<Series> x = z.reals().stream().map(reals).toList();
    return switch (z.kind()) {
      case PARTS, VARIABLE -> new Parts(x.get(0), x.get(1));
      case CIS -> each(z, n -> RoundedComplex.cis(x.get(0).at(n)));
      case CONJUGATE -> each(z, n -> argument(z, 0, n).conjugate());
      case SUM ->
          each(
              z,
              n ->
                  FormulaInterpreter.join(
                      0, z.arguments().size(), i -> argument(z, i, n), RoundedComplex::plus));
      case PRODUCTS ->
          each(
              z,
              n ->
                  FormulaInterpreter.join(
                      0,
                      z.arguments().size() / 2,
                      i -> argument(z, 2 * i, n).times(argument(z, 2 * i + 1, n)),
                      RoundedComplex::plus));
      case QUOTIENT -> each(z, n -> argument(z, 0, n).over(argument(z, 1, n)));
      case DETERMINANT -> each(z, n -> factored(z.arguments().get(0)).get(n).determinant());
      case INVERSE -> each(z, n -> factored(z.arguments().get(0)).get(n).inverse().get(z.entry()));
      case DEFINITE_MATRIX -> throw new IllegalArgumentException("a matrix is no number");
    };
  }

  private List<DefiniteMatrix> factored(ComplexFormula matrix) {
    List<DefiniteMatrix> bySlot = matrices.get(matrix);
    if (bySlot == null) {
      List<Parts> entries = matrix.arguments().stream().map(this::parts).toList();
      bySlot =
          IntStream.range(0, matrix.timing().count(slots))
              .mapToObj(n -> DefiniteMatrix.of(entries.stream().map(entry -> entry.at(n)).toList()))
              .toList();
      matrices.put(matrix, bySlot);
    }
    return bySlot;
  }

  private RoundedComplex argument(ComplexFormula z, int index, int n) {
    return parts(z.arguments().get(index)).at(n);
  }

  private Parts each(ComplexFormula z, IntFunction<RoundedComplex> entry) {
    RoundedComplex[] values = new RoundedComplex[z.timing().count(slots)];
    for (int n = 0; n < values.length; n++) {
      values[n] = entry.apply(n);
    }
    return new Parts(
        Series.of(values.length, n -> values[n].re()),
        Series.of(values.length, n -> values[n].im()));
  }
}
