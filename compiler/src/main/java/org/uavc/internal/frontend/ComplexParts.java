package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.ComplexFormula;
import org.uavc.internal.formula.ComplexFormula.Kind;
import org.uavc.internal.formula.Elementary;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;

/**
 * The reduction from complex values to real ones. It builds each complex value together with its
 * two parts in real operations, so that the search and its backends meet no complex number.
 */
final class ComplexParts {
  /** A complex value in real operations. */
  private record Pair(Formula re, Formula im) {}

  /**
   * A definite matrix as L Lᴴ. It keeps the lower triangle of L⁻¹, and the product of the pivots.
   */
  private record Factored(List<List<Pair>> inverse, Formula determinant) {}

  private final Formulas formulas;
  private final Map<ComplexFormula, Pair> pairs = new HashMap<>();
  private final Map<ComplexFormula, Factored> factors = new HashMap<>();

  ComplexParts(Formulas formulas) {
    this.formulas = formulas;
  }

  Formula part(ComplexFormula whole, boolean imaginary, Span span) {
    return formulas.part(whole, imaginary, imaginary ? pair(whole).im : pair(whole).re, span);
  }

  ComplexFormula of(Formula re, Formula im) {
    return leaf(Kind.PARTS, List.of(re, im), new Pair(re, im));
  }

  ComplexFormula variable(Formula re, Formula im) {
    return leaf(Kind.VARIABLE, List.of(re, im), new Pair(re, im));
  }

  ComplexFormula cis(Formula angle, Span span) {
    return leaf(
        Kind.CIS,
        List.of(angle),
        new Pair(
            formulas.apply(Elementary.COS, angle, span),
            formulas.apply(Elementary.SIN, angle, span)));
  }

  ComplexFormula conjugate(ComplexFormula z, Span span) {
    return node(Kind.CONJUGATE, List.of(z), 0, conjugate(pair(z), span));
  }

  ComplexFormula sum(List<ComplexFormula> terms, Span span) {
    List<Pair> parts = terms.stream().map(this::pair).toList();
    return node(
        Kind.SUM,
        terms,
        0,
        new Pair(
            formulas.sum(parts.stream().map(Pair::re).toList(), span),
            formulas.sum(parts.stream().map(Pair::im).toList(), span)));
  }

  /** Returns the sum of the products of some factors, taken two by two. */
  ComplexFormula products(List<ComplexFormula> twos, Span span) {
    return node(Kind.PRODUCTS, twos, 0, productsOf(twos.stream().map(this::pair).toList(), span));
  }

  ComplexFormula quotient(ComplexFormula a, ComplexFormula b, Span span) {
    Pair below = pair(b);
    boolean real = below.im.isConstant() && below.im.constant() == 0;
    return node(
        Kind.QUOTIENT,
        List.of(a, b),
        0,
        real
            ? over(pair(a), below.re, span)
            : over(
                productsOf(List.of(pair(a), conjugate(below, span)), span),
                productsOf(List.of(below, conjugate(below, span)), span).re,
                span));
  }

  /**
   * Returns the matrix of some entries, row by row, for {@link #determinant} and {@link #inverse}.
   */
  ComplexFormula definite(List<ComplexFormula> entries, int size, Span span) {
    ComplexFormula matrix = formulas.complex(Kind.DEFINITE_MATRIX, entries, List.of(), 0);
    factors.computeIfAbsent(matrix, key -> factor(entries, size, span));
    return matrix;
  }

  ComplexFormula determinant(ComplexFormula matrix, Span span) {
    return node(
        Kind.DETERMINANT,
        List.of(matrix),
        0,
        real(requireNonNull(factors.get(matrix)).determinant, span));
  }

  /** Returns an entry of L⁻ᴴ L⁻¹. */
  ComplexFormula inverse(ComplexFormula matrix, int row, int column, Span span) {
    List<List<Pair>> x = requireNonNull(factors.get(matrix)).inverse;
    List<Pair> twos = new ArrayList<>();
    for (int k = Math.max(row, column); k < x.size(); k++) {
      twos.addAll(List.of(conjugate(x.get(k).get(row), span), x.get(k).get(column)));
    }
    Pair entry = productsOf(twos, span);
    return node(
        Kind.INVERSE,
        List.of(matrix),
        row * x.size() + column,
        row == column ? real(entry.re, span) : entry);
  }

  /** Cholesky's method. The root of a pivot has no value unless the matrix is definite. */
  private Factored factor(List<ComplexFormula> entries, int size, Span span) {
    List<List<Pair>> lower = new ArrayList<>();
    List<List<Pair>> inverse = new ArrayList<>();
    List<Formula> roots = new ArrayList<>();

    Formula product = formulas.constant(1, span);
    for (int i = 0; i < size; i++) {
      List<Pair> row = new ArrayList<>();
      lower.add(row);
      for (int j = 0; j <= i; j++) {
        List<Pair> twos = new ArrayList<>();
        for (int k = 0; k < j; k++) {
          twos.addAll(List.of(row.get(k), conjugate(lower.get(j).get(k), span)));
        }
        // One triangle is enough. A mirror that varies stays in, so that the verifier gets to
        // compare them.
        ComplexFormula own = entries.get(i * size + j);
        Pair entry =
            own.isConstant() ? conjugate(pair(entries.get(j * size + i)), span) : pair(own);
        Pair used = productsOf(twos, span);
        Pair left =
            new Pair(
                formulas.minus(entry.re, used.re, span), formulas.minus(entry.im, used.im, span));
        if (j < i) {
          row.add(over(left, roots.get(j), span));
        } else {
          roots.add(formulas.power(left.re, 0.5, span));
        }
      }
      product = formulas.times(product, roots.get(i), span);
      inverse.add(nextRowOfInverse(row, roots.get(i), inverse, span));
    }
    return new Factored(inverse, formulas.power(product, 2, span));
  }

  private List<Pair> nextRowOfInverse(
      List<Pair> row, Formula root, List<List<Pair>> above, Span span) {
    List<Pair> next = new ArrayList<>();
    for (int j = 0; j < row.size(); j++) {
      List<Pair> twos = new ArrayList<>();
      for (int k = j; k < row.size(); k++) {
        twos.addAll(List.of(row.get(k), above.get(k).get(j)));
      }
      next.add(over(productsOf(twos, span), formulas.scaled(-1, root, span), span));
    }
    next.add(real(formulas.over(formulas.constant(1, span), root, span), span));
    return next;
  }

  /** (a + ib)(c + id) is ac − bd + i(ad + bc). */
  private Pair productsOf(List<Pair> twos, Span span) {
    List<Formula> re = new ArrayList<>();
    List<Formula> im = new ArrayList<>();
    List<Double> signs = new ArrayList<>();
    for (int i = 0; i < twos.size(); i += 2) {
      Pair x = twos.get(i);
      Pair y = twos.get(i + 1);
      re.addAll(List.of(x.re, y.re, x.im, y.im));
      im.addAll(List.of(x.re, y.im, x.im, y.re));
      signs.addAll(List.of(1.0, -1.0));
    }
    return new Pair(
        formulas.dot(re, signs, span),
        formulas.dot(im, Collections.nCopies(signs.size(), 1.0), span));
  }

  private Pair conjugate(Pair z, Span span) {
    return new Pair(z.re, formulas.scaled(-1, z.im, span));
  }

  private Pair over(Pair z, Formula divisor, Span span) {
    return new Pair(
        formulas.over(z.re, divisor, span),
        z.im.isConstant() && z.im.constant() == 0 ? z.im : formulas.over(z.im, divisor, span));
  }

  private Pair real(Formula x, Span span) {
    return new Pair(x, formulas.constant(0, span));
  }

  private Pair pair(ComplexFormula z) {
    return requireNonNull(pairs.get(z));
  }

  private ComplexFormula leaf(Kind kind, List<Formula> reals, Pair parts) {
    return kept(kind, List.of(), reals, 0, parts);
  }

  private ComplexFormula node(Kind kind, List<ComplexFormula> arguments, int entry, Pair parts) {
    return kept(kind, arguments, List.of(), entry, parts);
  }

  /** A value whose parts are constants becomes a constant. */
  private ComplexFormula kept(
      Kind kind, List<ComplexFormula> arguments, List<Formula> reals, int entry, Pair parts) {
    ComplexFormula z =
        parts.re.isConstant() && parts.im.isConstant()
            ? formulas.complex(Kind.PARTS, List.of(), List.of(parts.re, parts.im), 0)
            : formulas.complex(kind, arguments, reals, entry);
    pairs.putIfAbsent(z, parts);
    return z;
  }
}
