package org.uavc.internal.joptimizer;

import java.util.Arrays;
import org.uavc.ir.SparseMatrix;

/** Copies chosen rows of a program into the full arrays that JOptimizer takes. */
final class DenseRows {
  private DenseRows() {}

  /** Returns the rows of a matrix times a factor, padded with zeros to this many columns. */
  static double[][] of(SparseMatrix a, int[] rows, int columns, double factor) {
    double[][] dense = new double[rows.length][columns];
    for (int k = 0; k < rows.length; k++) {
      for (int e = a.rowStart()[rows[k]]; e < a.rowStart()[rows[k] + 1]; e++) {
        dense[k][a.column()[e]] = factor * a.value()[e];
      }
    }
    return dense;
  }

  static double[] entries(double[] b, int[] rows) {
    return Arrays.stream(rows).mapToDouble(i -> b[i]).toArray();
  }
}
