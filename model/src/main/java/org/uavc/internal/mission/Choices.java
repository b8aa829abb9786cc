package org.uavc.internal.mission;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Arrays;

/** The values that a discrete variable may take, numbered from 0 in rising order. */
public sealed interface Choices {
  int count();

  double get(int number);

  /** Returns the number of the last choice that is not above a value, or −1. */
  int floor(double value);

  /** Returns the number of the choice that is nearest to a value. */
  default int nearest(double value) {
    int below = Math.max(0, floor(value));
    return below + 1 < count() && get(below + 1) - value < value - get(below) ? below + 1 : below;
  }

  static Choices of(double... values) {
    return new Listed(
        ImmutableDoubleArray.copyOf(Arrays.stream(values).map(it -> it + 0.0).sorted().distinct()));
  }

  /** Values that the mission lists. */
  record Listed(ImmutableDoubleArray values) implements Choices {
    @Override
    public int count() {
      return values.length();
    }

    @Override
    public double get(int number) {
      return values.get(number);
    }

    @Override
    public int floor(double value) {
      int number = -1;
      while (number + 1 < count() && get(number + 1) <= value) {
        number++;
      }
      return number;
    }
  }

  /** So many whole numbers in a row. */
  record Integers(int first, int count) implements Choices {
    @Override
    public double get(int number) {
      return (double) first + number;
    }

    @Override
    public int floor(double value) {
      return (int) Math.max(-1, Math.min(count - 1, Math.floor(value - first)));
    }
  }
}
