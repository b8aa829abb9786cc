package org.uavc.internal.sparse.ldl;

import java.util.function.BooleanSupplier;

/** The numeric factorisation, left-looking: each panel gathers its updates and is then factored. */
final class Elimination {
  private static final int UPDATES_PER_POLL = 1 << 16;

  private final Pivots pivots;
  private final double[] pivot;
  private final double[] inversePivot;
  private final Panels panels;
  private final int[] row;
  private final double[] l;

  /** The sum of the updates to the current panel: entry (i, c) is at 4i + c. */
  private final double[] sum;

  Elimination(Panels panels, double[] values, Pivots pivots) {
    this.panels = panels;
    this.pivots = pivots;
    row = panels.row;
    l = values;
    pivot = pivots.value;
    inversePivot = pivots.inverse;
    sum = new double[Panels.MAX_WIDTH * pivot.length];
  }

  void run(BooleanSupplier stop) {
    int polled = 0;
    for (int p = 0; p < panels.count; p++) {
      for (int u = panels.firstUpdate[p]; u < panels.firstUpdate[p + 1]; u++) {
        update(p, panels.source[u], panels.sourceRow[u]);
      }
      switch (panels.width(p)) {
        case 1 -> factor1(p);
        case 2 -> factor2(p);
        default -> factor4(p);
      }
      if (panels.firstUpdate[p] - polled > UPDATES_PER_POLL) {
        polled = panels.firstUpdate[p];
        StoppedException.poll(stop);
      }
    }
    StoppedException.poll(stop);
  }

  /** Adds a source panel's share of L·D·Lᵀ to each column of the target that it has a row for. */
  private void update(int target, int source, int from) {
    int first = panels.firstColumn[target];
    int end = panels.firstColumn[target + 1];
    int to = panels.firstRow[source + 1];
    int j = panels.firstColumn[source];
    int width = panels.firstColumn[source + 1] - j;
    int r = from;
    int v = panels.firstValue[source] + (r - panels.firstRow[source]) * width;
    for (; r + 1 < to && row[r + 1] < end; r += 2, v += 2 * width) {
      switch (width) {
        case 1 -> updateTwoFrom1(row[r] - first, row[r + 1] - first, j, r, to, v);
        case 2 -> updateTwoFrom2(row[r] - first, row[r + 1] - first, j, r, to, v);
        default -> updateTwoFrom4(row[r] - first, row[r + 1] - first, j, r, to, v);
      }
    }
    if (r < to && row[r] < end) {
      switch (width) {
        case 1 -> updateFrom1(row[r] - first, j, r, to, v);
        case 2 -> updateFrom2(row[r] - first, j, r, to, v);
        default -> updateFrom4(row[r] - first, j, r, to, v);
      }
    }
  }

  // In the kernels, c and d are columns of the target and j is the source's first column. The
  // source's rows run over [from, to), and their values start at l[at].

  private void updateFrom1(int c, int j, int from, int to, int at) {
    double a0 = l[at] * pivot[j];
    for (int r = from, v = at; r < to; r++, v++) {
      sum[4 * row[r] + c] += a0 * l[v];
    }
  }

  private void updateFrom2(int c, int j, int from, int to, int at) {
    double a0 = l[at] * pivot[j];
    double a1 = l[at + 1] * pivot[j + 1];
    for (int r = from, v = at; r < to; r++, v += 2) {
      sum[4 * row[r] + c] += a0 * l[v] + a1 * l[v + 1];
    }
  }

  private void updateFrom4(int c, int j, int from, int to, int at) {
    double a0 = l[at] * pivot[j];
    double a1 = l[at + 1] * pivot[j + 1];
    double a2 = l[at + 2] * pivot[j + 2];
    double a3 = l[at + 3] * pivot[j + 3];
    for (int r = from, v = at; r < to; r++, v += 4) {
      sum[4 * row[r] + c] += (a0 * l[v] + a1 * l[v + 1]) + (a2 * l[v + 2] + a3 * l[v + 3]);
    }
  }

  private void updateTwoFrom1(int c, int d, int j, int from, int to, int at) {
    double a0 = l[at] * pivot[j];
    double b0 = l[at + 1] * pivot[j];
    for (int r = from, v = at; r < to; r++, v++) {
      int i = 4 * row[r];
      double l0 = l[v];
      sum[i + c] += a0 * l0;
      sum[i + d] += b0 * l0;
    }
  }

  private void updateTwoFrom2(int c, int d, int j, int from, int to, int at) {
    double a0 = l[at] * pivot[j];
    double a1 = l[at + 1] * pivot[j + 1];
    double b0 = l[at + 2] * pivot[j];
    double b1 = l[at + 3] * pivot[j + 1];
    for (int r = from, v = at; r < to; r++, v += 2) {
      int i = 4 * row[r];
      double l0 = l[v];
      double l1 = l[v + 1];
      sum[i + c] += a0 * l0 + a1 * l1;
      sum[i + d] += b0 * l0 + b1 * l1;
    }
  }

  private void updateTwoFrom4(int c, int d, int j, int from, int to, int at) {
    double a0 = l[at] * pivot[j];
    double a1 = l[at + 1] * pivot[j + 1];
    double a2 = l[at + 2] * pivot[j + 2];
    double a3 = l[at + 3] * pivot[j + 3];
    double b0 = l[at + 4] * pivot[j];
    double b1 = l[at + 5] * pivot[j + 1];
    double b2 = l[at + 6] * pivot[j + 2];
    double b3 = l[at + 7] * pivot[j + 3];
    for (int r = from, v = at; r < to; r++, v += 4) {
      int i = 4 * row[r];
      double l0 = l[v];
      double l1 = l[v + 1];
      double l2 = l[v + 2];
      double l3 = l[v + 3];
      sum[i + c] += (a0 * l0 + a1 * l1) + (a2 * l2 + a3 * l3);
      sum[i + d] += (b0 * l0 + b1 * l1) + (b2 * l2 + b3 * l3);
    }
  }

  private void factor1(int p) {
    int j = panels.firstColumn[p];
    int v = panels.firstValue[p];
    pivots.choose(j, l[v], take(4 * j));
    double inverse = inversePivot[j];
    int to = panels.firstRow[p + 1];
    for (int r = panels.firstRow[p] + 1; r < to; r++) {
      v++;
      l[v] = (l[v] - take(4 * row[r])) * inverse;
    }
  }

  private void factor2(int p) {
    int j = panels.firstColumn[p];
    int v = panels.firstValue[p];
    factorSquare(j, 2, v);
    double l10 = l[v + 2];
    double inverse0 = inversePivot[j];
    double inverse1 = inversePivot[j + 1];
    int to = panels.firstRow[p + 1];
    v += 4;
    for (int r = panels.firstRow[p] + 2; r < to; r++, v += 2) {
      int i = 4 * row[r];
      double m0 = l[v] - take(i);
      double m1 = l[v + 1] - take(i + 1) - m0 * l10;
      l[v] = m0 * inverse0;
      l[v + 1] = m1 * inverse1;
    }
  }

  private void factor4(int p) {
    int j = panels.firstColumn[p];
    int at = panels.firstValue[p];
    factorSquare(j, 4, at);
    int to = panels.firstRow[p + 1];
    for (int r = panels.firstRow[p] + 4, v = at + 16; r < to; r++, v += 4) {
      int i = 4 * row[r];
      double m0 = l[v] - take(i);
      double m1 = l[v + 1] - take(i + 1) - m0 * l[at + 4];
      double m2 = l[v + 2] - take(i + 2) - m0 * l[at + 8] - m1 * l[at + 9];
      double m3 = l[v + 3] - take(i + 3) - m0 * l[at + 12] - m1 * l[at + 13] - m2 * l[at + 14];
      l[v] = m0 * inversePivot[j];
      l[v + 1] = m1 * inversePivot[j + 1];
      l[v + 2] = m2 * inversePivot[j + 2];
      l[v + 3] = m3 * inversePivot[j + 3];
    }
  }

  /** Factors a panel's square on the diagonal. Updates above the diagonal are thrown away. */
  private void factorSquare(int j, int width, int at) {
    for (int c = 0; c < width; c++) {
      for (int r = 0; r < width; r++) {
        double update = take(4 * (j + r) + c);
        if (r >= c) {
          for (int k = 0; k < c; k++) {
            update += l[at + r * width + k] * pivot[j + k] * l[at + c * width + k];
          }
          int v = at + r * width + c;
          l[v] =
              r == c ? pivots.choose(j + c, l[v], update) : (l[v] - update) * inversePivot[j + c];
        }
      }
    }
  }

  private double take(int index) {
    double value = sum[index];
    sum[index] = 0;
    return value;
  }
}
