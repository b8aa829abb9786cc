package org.uavc.internal.convex;

import java.util.Arrays;

/** A binary heap of plain longs, since a {@link LiveValues} spends half its time in its queue. */
final class LongHeap {
  private long[] keys = new long[64];
  private int size;

  /** Returns the least key, or the greatest long if there is none. */
  long least() {
    return size == 0 ? Long.MAX_VALUE : keys[0];
  }

  void add(long key) {
    keys = size < keys.length ? keys : Arrays.copyOf(keys, 2 * size);
    int place = size++;
    for (; place > 0 && keys[(place - 1) / 2] > key; place = (place - 1) / 2) {
      keys[place] = keys[(place - 1) / 2];
    }
    keys[place] = key;
  }

  long remove() {
    long least = keys[0];
    long last = keys[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= last) {
        break;
      }
      keys[place] = keys[child];
      place = child;
    }
    keys[place] = last;
    return least;
  }
}
