package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.search.SearchTuning;

/** The kinds of value that a start gives the user's variables. The starts take them in turn. */
public enum FirstValues {
  /** Their guesses, or else the constant levels that look best. */
  LEVEL {
    @Override
    Iterate vary(Iterate level, SplittableRandom random, BooleanSupplier hurry) {
      return level;
    }
  },

  /** What a hill climb makes of those: bursts, turns, and ends of ranges. */
  SEARCHED {
    @Override
    Iterate vary(Iterate level, SplittableRandom random, BooleanSupplier hurry) {
      return VariableSearch.from(level, random, hurry);
    }
  },

  /**
   * Those levels, uneven between the variables and the slots, so that no symmetry holds a descent.
   */
  UNEVEN {
    @Override
    Iterate vary(Iterate level, SplittableRandom random, BooleanSupplier hurry) {
      List<double[]> values = new ArrayList<>();
      for (double[] own : level.variables()) {
        int v = values.size();
        double offset = random.nextDouble(-1, 1);
        values.add(
            IntStream.range(0, own.length)
                .mapToDouble(
                    n -> {
                      Interval range = level.model().ranges().of(v, n);
                      double room = Math.min(own[n] - range.low(), range.high() - own[n]);
                      return own[n] + room * (offset + random.nextDouble(-1, 1)) / 2;
                    })
                .toArray());
      }
      Iterate uneven = level.withVariables(values);
      return uneven.undefinedTerm().isEmpty() ? uneven : level;
    }
  };

  abstract Iterate vary(Iterate level, SplittableRandom random, BooleanSupplier hurry);

  String label() {
    return name().toLowerCase(Locale.ROOT) + "-values";
  }

  /** Returns the kind of start number index, from 0. */
  static FirstValues of(int index) {
    List<FirstValues> kinds =
        Stream.of(values()).filter(it -> !SearchTuning.WITHOUT.contains(it.label())).toList();
    return kinds.get(index % kinds.size());
  }
}
