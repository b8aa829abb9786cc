package org.uavc.internal.demand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A concave function of the deliveries that a linear program can hold: a linear part, plus the
 * least piece of each group.
 */
record ConcaveForm(LinearForm linear, List<List<LinearForm>> groups) {
  /** A sum of groups is multiplied out into at most this many pieces. */
  private static final int MOST_PIECES = 500;

  static ConcaveForm of(LinearForm linear) {
    return new ConcaveForm(linear, List.of());
  }

  static ConcaveForm least(List<LinearForm> pieces) {
    return pieces.size() == 1
        ? of(pieces.get(0))
        : new ConcaveForm(LinearForm.of(0), List.of(pieces));
  }

  static ConcaveForm sum(List<ConcaveForm> terms) {
    return new ConcaveForm(
        LinearForm.sum(terms.stream().map(ConcaveForm::linear).toList()),
        terms.stream().flatMap(term -> term.groups.stream()).toList());
  }

  ConcaveForm plus(double value) {
    return new ConcaveForm(linear.plus(value), groups);
  }

  /** The factor must not be negative. */
  ConcaveForm times(double factor) {
    return new ConcaveForm(
        linear.times(factor),
        groups.stream()
            .map(group -> group.stream().map(piece -> piece.times(factor)).toList())
            .toList());
  }

  boolean isFinite() {
    return linear.isFinite()
        && groups.stream().flatMap(List::stream).allMatch(LinearForm::isFinite);
  }

  /** Returns the piece that is the function at the given values of the deliveries. */
  LinearForm tangent(double[] values) {
    List<LinearForm> terms = new ArrayList<>(List.of(linear));
    groups.forEach(group -> terms.add(leading(group, values)));
    return LinearForm.sum(terms);
  }

  /** Returns whether {@link #pieces} is the function everywhere. */
  boolean multipliesOut() {
    return groups.size() < 2
        || groups.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) <= MOST_PIECES;
  }

  /** Returns pieces whose least is the function, or where they would be too many, its tangent. */
  List<LinearForm> pieces(double[] values) {
    if (!multipliesOut()) {
      return List.of(tangent(values));
    }
    List<LinearForm> pieces = List.of(linear);
    for (List<LinearForm> group : groups) {
      pieces =
          pieces.stream()
              .flatMap(sum -> group.stream().map(piece -> LinearForm.sum(List.of(sum, piece))))
              .toList();
    }
    return pieces;
  }

  private static LinearForm leading(List<LinearForm> group, double[] values) {
    return Collections.min(group, Comparator.comparingDouble(piece -> piece.at(values)));
  }
}
