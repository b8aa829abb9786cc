package org.uavc.internal.schedule;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indices by a score without boxing them. */
final class Ranking {
  /** Scores that differ by less than this part count as tied. */
  private static final double TIE = 1e-5;

  private Ranking() {}

  /**
   * Returns the indices from first to before last that have a positive score, the highest first.
   * Ties fall differently for each seed: under a hovering UAV all slots tie, and the stations must
   * not all ask for the same ones.
   */
  static int[] highestFirst(int first, int last, int seed, IntToDoubleFunction score) {
    long[] keys = new long[last - first];
    int count = 0;
    for (int i = first; i < last; i++) {
      int hash = (i * 0x9E3779B9 + seed) * 0x85EBCA6B;
      float key =
          (float)
              (score.applyAsDouble(i) * (1 + TIE * ((hash ^ hash >>> 15) * 0xC2B2AE35) * 0x1p-31));
      if (key > 0) {
        // The bits of a positive float rise with its value.
        keys[count++] = (long) (Integer.MAX_VALUE - Float.floatToIntBits(key)) << 32 | i;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[i] = (int) keys[i];
    }
    return order;
  }
}
