package org.uavc.internal.sparse.ldl;

import java.util.Arrays;

/**
 * The places of the terms that sum to a symmetric matrix. Many terms may share a place, and (i, j)
 * is the same place as (j, i).
 */
public final class SparsityPattern {
  private int[] high;
  private int[] low;
  private int terms;

  /** Starts an empty pattern with room for the expected number of terms. */
  public SparsityPattern(int expected) {
    high = new int[expected + 1];
    low = new int[expected + 1];
  }

  /** Adds a term. Terms are numbered from 0 in the order of these calls. */
  public void add(int i, int j) {
    if (terms == high.length) {
      high = Arrays.copyOf(high, 2 * terms);
      low = Arrays.copyOf(low, 2 * terms);
    }
    high[terms] = Math.max(i, j);
    low[terms++] = Math.min(i, j);
  }

  public int terms() {
    return terms;
  }

  int high(int term) {
    return high[term];
  }

  int low(int term) {
    return low[term];
  }
}
