package org.uavc.internal.sparse.kkt;

import org.uavc.internal.sparse.cone.SecondOrderCones;
import org.uavc.internal.sparse.ldl.SparsityPattern;

/**
 * The −W² of each kept cone, without its dense square. W²/η² is I + ppᵀ − qqᵀ, where p and q lie
 * along the eigenvectors (1, ±w₁/‖w₁‖), whose eigenvalues are (w₀ ± ‖w₁‖)². Two extra rows carry p
 * and q, with pivots 1 and −1. As ‖q‖ &lt; 1, the matrix stays quasi-definite.
 */
final class ExpandedCones implements KktTerms {
  private final RowLayout.Quadratics quadratics;
  private final int[] place;
  private final int firstTerm;

  /** Numbers the extra rows after the kept ones, and gives their shifts a sign but no size. */
  ExpandedCones(RowLayout layout, SparsityPattern pattern, double[] shift) {
    quadratics = layout.keptQuadratics;
    place = layout.place;
    firstTerm = pattern.terms();
    int variables = layout.a.columns();
    for (int k = 0; k < quadratics.sizes().length; k++) {
      int p = variables + layout.keptRows + 2 * k;
      int q = p + 1;
      shift[p] = Double.MIN_NORMAL;
      shift[q] = -Double.MIN_NORMAL;
      pattern.add(p, p);
      pattern.add(q, q);
      for (int r = 0; r < quadratics.sizes()[k]; r++) {
        int i = variables + place[quadratics.firstRows()[k] + r];
        pattern.add(i, i);
        pattern.add(i, p);
        pattern.add(i, q);
      }
    }
  }

  @Override
  public void load(double[] entries) {}

  @Override
  public void addTo(double[] matrix, int[] slots) {
    for (int k = 0, term = firstTerm; k < quadratics.sizes().length; k++) {
      term = addCone(k, term, matrix, slots);
    }
  }

  private int addCone(int k, int first, double[] matrix, int[] slots) {
    SecondOrderCones cones = quadratics.cones();
    double[] w = cones.point();
    int head = quadratics.firstRows()[k];
    int end = head + quadratics.sizes()[k];
    double squares = 0;
    for (int row = head + 1; row < end; row++) {
      squares += w[place[row]] * w[place[row]];
    }
    double norm = Math.sqrt(squares);
    double root = w[place[head]] + norm;
    double eta = cones.size(k);
    double p = eta * Math.sqrt(norm * root);
    double q = p / root;
    int term = first;
    matrix[slots[term++]] = 1;
    matrix[slots[term++]] = -1;
    for (int row = head; row < end; row++) {
      double along = row == head ? 1 : norm == 0 ? 0 : w[place[row]] / norm;
      matrix[slots[term++]] = -eta * eta;
      matrix[slots[term++]] = p * along;
      matrix[slots[term++]] = row == head ? q : -q * along;
    }
    return term;
  }
}
