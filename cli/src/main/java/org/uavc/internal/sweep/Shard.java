package org.uavc.internal.sweep;

import static com.google.common.base.Preconditions.checkArgument;

/** One of several shares of a sweep, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    checkArgument(index >= 1 && index <= count, "a shard's index runs from 1 to its count");
  }

  /**
   * Deals places out in turn, from 0, and one further at each round. Otherwise, of two shards over
   * two methods, one would get all of the slower method.
   */
  boolean has(int place) {
    return (place + place / count) % count == index - 1;
  }
}
