package org.uavc.internal.sparse.kkt;

import org.uavc.internal.sparse.cone.NonnegativeCone;
import org.uavc.internal.sparse.ldl.SparsityPattern;

/** The terms aaᵀ/w² of each short row a. */
final class CondensedInequalities implements KktTerms {
  private final RowLayout layout;
  private final int firstTerm;
  private final int[] placeOfTerm;
  private final double[] product;

  CondensedInequalities(RowLayout layout, SparsityPattern pattern) {
    this.layout = layout;
    firstTerm = pattern.terms();
    int[] start = layout.a.rowStart();
    int[] column = layout.a.column();
    IntList places = new IntList();
    for (int row : layout.condensedInequalities.rows()) {
      for (int e = start[row]; e < start[row + 1]; e++) {
        for (int f = start[row]; f <= e; f++) {
          pattern.add(column[e], column[f]);
          places.add(layout.place[row]);
        }
      }
    }
    placeOfTerm = places.toArray();
    product = new double[placeOfTerm.length];
  }

  @Override
  public void load(double[] entries) {
    int[] start = layout.a.rowStart();
    int t = 0;
    for (int row : layout.condensedInequalities.rows()) {
      for (int e = start[row]; e < start[row + 1]; e++) {
        for (int f = start[row]; f <= e; f++) {
          product[t++] = entries[e] * entries[f];
        }
      }
    }
  }

  @Override
  public void addTo(double[] matrix, int[] slots) {
    NonnegativeCone cone = layout.condensedInequalities.cone();
    for (int t = 0; t < product.length; t++) {
      double inverse = cone.inverseScaling(placeOfTerm[t]);
      matrix[slots[firstTerm + t]] += inverse * inverse * product[t];
    }
  }
}
