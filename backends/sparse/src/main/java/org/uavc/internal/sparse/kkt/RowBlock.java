package org.uavc.internal.sparse.kkt;

import java.util.Arrays;

/**
 * The rows of A whose places lie in a range, for products with A and Aᵀ. Most rows are so short
 * that a loop for each would mispredict its end, so the entries form one list.
 */
final class RowBlock {
  /** Rows are interleaved in batches small enough to stay in the cache. */
  private static final int BATCH = 64;

  private final int from;
  private final int to;
  private final int[] place;
  private final int[] column;
  private final int[] source;
  private final double[] value;

  RowBlock(RowLayout layout, int from, int to) {
    this.from = from;
    this.to = to;
    int entries = countEntries(layout.a.rowStart(), layout.rowAt);
    place = new int[entries];
    column = new int[entries];
    source = new int[entries];
    value = new double[entries];
    list(layout.a.rowStart(), layout.a.column(), layout.rowAt);
  }

  private int countEntries(int[] start, int[] rowAt) {
    int entries = 0;
    for (int i = from; i < to; i++) {
      entries += start[rowAt[i] + 1] - start[rowAt[i]];
    }
    return entries;
  }

  /** Lists a batch's first entries, then their second ones, so that no sum waits on itself. */
  private void list(int[] start, int[] columns, int[] rowAt) {
    int end = 0;
    for (int first = from; first < to; first += BATCH) {
      end = listBatch(start, columns, rowAt, first, Math.min(to, first + BATCH), end);
    }
  }

  private int listBatch(int[] start, int[] columns, int[] rowAt, int first, int last, int begin) {
    int end = begin;
    for (int i = first; i < last; i++) {
      if (start[rowAt[i]] < start[rowAt[i] + 1]) {
        place[end] = i;
        source[end++] = start[rowAt[i]];
      }
    }
    for (int t = begin; t < end; t++) {
      column[t] = columns[source[t]];
      if (source[t] + 1 < start[rowAt[place[t]] + 1]) {
        place[end] = place[t];
        source[end++] = source[t] + 1;
      }
    }
    return end;
  }

  void load(double[] entries) {
    Vectors.gather(entries, source, value);
  }

  /** Sets this block's rows of out to A·x. */
  void times(double[] x, double[] out) {
    Arrays.fill(out, from, to, 0);
    Vectors.scatter(1, value, x, column, out, place);
  }

  /** Subtracts Aᵀ·z from out. */
  void subtractTransposed(double[] z, double[] out) {
    Vectors.scatter(-1, value, z, place, out, column);
  }
}
