package org.uavc.internal.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;

/**
 * A hill climb over the user's variables, with no solver and no derivatives. It finds what a
 * descent cannot: a far optimum of a ripple, bursts that pass a threshold, or senders that take
 * turns.
 */
public final class VariableSearch {
  /**
   * The changes that are tried for each value, and at most; and a cap on those times terms times
   * slots.
   */
  private static final int CHANGES_PER_VALUE = 30;

  private static final int MOST_CHANGES = 500;
  private static final int MOST_WORK = 1_500_000;

  /** At an optimum, a cheaper price would only find ways to break the limits that bind. */
  private static final double FIRM_PRICE = 100;

  private final Iterate start;
  private final int[] free;
  private final SplittableRandom random;

  private VariableSearch(Iterate start, SplittableRandom random) {
    this.start = start;
    this.random = random;
    free = VariableLevels.free(start.model()).toArray();
  }

  public static boolean applies(Model model) {
    return VariableLevels.free(model).findAny().isPresent();
  }

  /**
   * Returns the iterate with the values that look best as a start. They may break limits a little.
   */
  static Iterate from(Iterate start, SplittableRandom random, BooleanSupplier hurry) {
    return climb(start, Appraisal.SHORTFALL_PRICE, random, hurry);
  }

  /** Returns values that are clearly better than those of a local optimum, if it finds any. */
  public static Optional<Iterate> beyond(
      Iterate optimum, SplittableRandom random, BooleanSupplier hurry) {
    Appraisal looks = Appraisal.of(optimum);

    return Optional.of(climb(optimum, FIRM_PRICE, random, hurry))
        .filter(found -> Appraisal.of(found).clearlyBeats(looks, FIRM_PRICE));
  }

  private static Iterate climb(
      Iterate start, double price, SplittableRandom random, BooleanSupplier hurry) {
    VariableSearch search = new VariableSearch(start, random);
    long values =
        Arrays.stream(search.free).mapToLong(v -> start.variables().get(v).length + 2).sum();
    long work = (long) start.model().presolved().order().size() * start.mission().slots();
    long changes = Math.min(Math.min(MOST_CHANGES, CHANGES_PER_VALUE * values), MOST_WORK / work);
    Iterate best = start;
    Appraisal bestLooks = Appraisal.of(start);
    for (int change = 0; change < changes && !hurry.getAsBoolean(); change++) {
      Iterate next = search.changed(best);
      Appraisal looks = Appraisal.of(next);
      if (looks.beats(bestLooks, price)) {
        best = next;
        bestLooks = looks;
      }
    }
    return best;
  }

  /**
   * Sets a variable in a run of slots, or moves an amount of it to another run or another variable.
   */
  private Iterate changed(Iterate at) {
    List<double[]> values = new ArrayList<>(at.variables());
    int v = free[random.nextInt(free.length)];
    int slots = values.get(v).length;
    int length = (int) Math.round(Math.pow(slots, random.nextDouble()));
    int first = random.nextInt(slots - length + 1);
    values.set(v, values.get(v).clone());
    int kind = random.nextInt(5);
    if (kind == 0 || slots * free.length == 1) {
      double value = drawn(v, values.get(v)[first]);
      for (int n = first; n < first + length; n++) {
        values.get(v)[n] = range(v, n).clamp(value);
      }
      return at.withVariables(values);
    }
    if (kind == 3 && slots > 1) {
      burst(v, values.get(v));
      return at.withVariables(values);
    }
    int other = free[random.nextInt(free.length)];
    boolean alike = values.get(other).length == slots && unit(other).equals(unit(v));
    int w = (kind == 1 || slots == 1) && alike ? other : v;
    values.set(w, w == v ? values.get(v) : values.get(w).clone());
    int target = w == v ? random.nextInt(slots - length + 1) : first;
    double part = random.nextBoolean() ? 1 : random.nextDouble();
    for (int i = 0; i < length; i++) {
      double spare = values.get(v)[first + i] - range(v, first + i).low();
      double moved =
          part * Math.min(spare, range(w, target + i).high() - values.get(w)[target + i]);
      values.get(v)[first + i] = range(v, first + i).clamp(values.get(v)[first + i] - moved);
      values.get(w)[target + i] = range(w, target + i).clamp(values.get(w)[target + i] + moved);
    }
    return at.withVariables(values);
  }

  /**
   * Shares all of a variable evenly among its highest slots: about as many as are high now, or any
   * number.
   */
  private void burst(int variable, double[] values) {
    double low = start.model().ranges().of(variable).low();
    double mean = Arrays.stream(values).average().orElseThrow();
    long high = Arrays.stream(values).filter(value -> value > mean).count();
    int count =
        random.nextBoolean()
            ? 1 + random.nextInt(values.length)
            : (int) Math.max(1, high + random.nextInt(-1, 2));
    List<Integer> order = new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
    Collections.rotate(order, random.nextInt(values.length));
    order.sort(Comparator.comparingDouble(n -> -values[n]));
    for (int rank = 0; rank < values.length; rank++) {
      int n = order.get(rank);
      values[n] =
          range(variable, n).clamp(rank < count ? low + (mean - low) * values.length / count : low);
    }
  }

  /** Returns an end of the range, a value anywhere in it, or a multiple of the present one. */
  private double drawn(int variable, double now) {
    Interval range = start.model().ranges().of(variable);
    return switch (random.nextInt(6)) {
      case 0 -> range.low();
      case 1 -> range.high();
      case 2, 3 -> range.low() + range.width() * random.nextDouble();
      case 4 ->
          now
              + start.extents().variable(variable)
                  * random.nextGaussian()
                  * Math.pow(0.01, random.nextDouble());
      default -> now * Math.exp(random.nextGaussian());
    };
  }

  private Interval range(int variable, int slot) {
    return start.model().ranges().of(variable, slot);
  }

  private String unit(int variable) {
    return start.mission().variables().get(variable).unit();
  }
}
