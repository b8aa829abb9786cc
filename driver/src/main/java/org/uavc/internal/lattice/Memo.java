package org.uavc.internal.lattice;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Values at all places of a mesh, kept under what they were made from. Arrays count as the same
 * only if they are the same object. So whatever does not change from slot to slot is worked out
 * once, and nobody has to know beforehand what that is. For one thread.
 */
final class Memo {
  /** The numbers that it keeps, of which those used longest ago go first. */
  static final int CAPACITY = 6_000_000;

  /** Keeping an array takes as much room, and finding it as much work, as so many numbers. */
  private static final int OVERHEAD = 20;

  private final Map<List<?>, double[]> known = new LinkedHashMap<>(16, 0.75f, true);
  private long held;
  private long requests;
  private double work;

  /** The cost is the work for each place, as in {@link LatticeTuning}. Nobody may write to it. */
  double[] of(List<?> sources, double cost, Supplier<double[]> make) {
    requests++;
    double[] values = known.get(sources);
    if (values == null) {
      values = make.get();
      work += cost * values.length;
      held += values.length + OVERHEAD;
      for (Iterator<double[]> old = known.values().iterator(); held > CAPACITY && old.hasNext(); ) {
        held -= old.next().length + OVERHEAD;
        old.remove();
      }
      known.put(sources, values);
    }
    return values;
  }

  double[] constant(double value, int size) {
    return of(
        List.of(value, size),
        LatticeTuning.COPYING,
        () -> {
          double[] values = new double[size];
          Arrays.fill(values, value);
          return values;
        });
  }

  /** Returns the sum of one array or more. */
  double[] sum(List<double[]> terms) {
    return terms.size() == 1
        ? terms.get(0)
        : of(
            List.copyOf(terms),
            LatticeTuning.COPYING * terms.size(),
            () -> {
              double[] sum = new double[terms.get(0).length];
              for (double[] term : terms) {
                for (int i = 0; i < sum.length; i++) {
                  sum[i] += term[i];
                }
              }
              return sum;
            });
  }

  /** Returns the number of arrays that it holds. */
  int arrays() {
    return known.size();
  }

  void spend(double more) {
    work += more;
  }

  /** Returns the work that grows with the number of places. */
  double workOnPlaces() {
    return work;
  }

  double work() {
    return work + OVERHEAD * requests;
  }
}
