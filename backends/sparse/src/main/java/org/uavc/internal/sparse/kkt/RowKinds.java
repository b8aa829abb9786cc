package org.uavc.internal.sparse.kkt;

import org.uavc.ir.Cone;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.SparseMatrix;

/**
 * Sorts rows into those that the KKT matrix keeps, and those that are condensed into its block of
 * variables. Condensing fills a square whose side is the number of columns touched.
 */
final class RowKinds {
  private static final int MAX_SHORT_ROW = 24;
  private static final int MAX_SMALL_CONE = 40;

  final IntList equalities = new IntList();
  final IntList longRows = new IntList();
  final IntList shortRows = new IntList();

  // The first row of each second-order cone, and its size.
  final IntList largeCones = new IntList();
  final IntList largeSizes = new IntList();
  final IntList smallCones = new IntList();
  final IntList smallSizes = new IntList();

  private final SparseMatrix a;
  private final boolean condense;
  private final int[] columnLength;
  private final int[] seenIn;

  RowKinds(ConicProgram program, KktForm form) {
    a = program.a();
    condense = form.condenses;
    columnLength = columnLengths(a);
    seenIn = new int[a.columns()];
    int first = 0;
    for (Cone cone : program.cones()) {
      sort(cone.kind(), first, first + cone.size());
      first += cone.size();
    }
  }

  private static int[] columnLengths(SparseMatrix a) {
    int[] lengths = new int[a.columns()];
    int[] column = a.column();
    for (int e = a.entries() - 1; e >= 0; e--) {
      lengths[column[e]]++;
    }
    return lengths;
  }

  private void sort(Cone.Kind kind, int first, int end) {
    if (kind == Cone.Kind.SECOND_ORDER && end - first > 1) {
      boolean small = condense && isSmall(a.rowStart()[first], a.rowStart()[end]);
      (small ? smallCones : largeCones).add(first);
      (small ? smallSizes : largeSizes).add(end - first);
    } else {
      for (int i = first; i < end; i++) {
        (kind == Cone.Kind.ZERO ? equalities : isShort(i) ? shortRows : longRows).add(i);
      }
    }
  }

  /** A row is short if it is no longer than its columns: minimum degree would take it first. */
  private boolean isShort(int row) {
    int length = a.rowStart()[row + 1] - a.rowStart()[row];
    if (length <= 1 || !condense) {
      return length <= 1;
    }
    int total = 0;
    for (int e = a.rowStart()[row]; e < a.rowStart()[row + 1]; e++) {
      total += Math.min(columnLength[a.column()[e]], MAX_SHORT_ROW);
    }
    return (long) length * length <= total;
  }

  private boolean isSmall(int firstEntry, int endEntry) {
    if (endEntry - firstEntry <= MAX_SMALL_CONE) {
      return true;
    }
    int columns = 0;
    for (int e = firstEntry; e < endEntry; e++) {
      if (seenIn[a.column()[e]] != endEntry) {
        seenIn[a.column()[e]] = endEntry;
        columns++;
      }
    }
    return columns <= MAX_SMALL_CONE;
  }
}
