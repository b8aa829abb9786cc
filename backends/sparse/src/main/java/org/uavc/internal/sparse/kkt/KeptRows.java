package org.uavc.internal.sparse.kkt;

import org.uavc.internal.sparse.ldl.SparsityPattern;

/** The entries of A in the kept rows, and the −w² of the inequalities among them. */
final class KeptRows implements KktTerms {
  private final RowLayout.Inequalities inequalities;
  private final int firstTerm;
  private final int[] source;
  private final double[] value;

  KeptRows(RowLayout layout, SparsityPattern pattern) {
    inequalities = layout.keptInequalities;
    firstTerm = pattern.terms();
    int variables = layout.a.columns();
    int[] start = layout.a.rowStart();
    IntList entries = new IntList();
    for (int i = 0; i < layout.keptRows; i++) {
      for (int e = start[layout.rowAt[i]]; e < start[layout.rowAt[i] + 1]; e++) {
        pattern.add(variables + i, layout.a.column()[e]);
        entries.add(e);
      }
    }
    source = entries.toArray();
    value = new double[source.length];
    for (int row : inequalities.rows()) {
      pattern.add(variables + layout.place[row], variables + layout.place[row]);
    }
  }

  @Override
  public void load(double[] entries) {
    Vectors.gather(entries, source, value);
  }

  @Override
  public void addTo(double[] matrix, int[] slots) {
    for (int t = 0; t < value.length; t++) {
      matrix[slots[firstTerm + t]] = value[t];
    }
    for (int i = 0; i < inequalities.rows().length; i++) {
      double w = inequalities.cone().scaling(inequalities.from() + i);
      matrix[slots[firstTerm + value.length + i]] = -w * w;
    }
  }
}
