package org.uavc.internal.start;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Variable;

/**
 * Chooses constant values for the user's variables. The middle of a range is often far too much, as
 * for shares that must add up to 1 or a range that is decades too wide, so each declaration in turn
 * tries a few levels.
 */
public final class VariableLevels {
  /** Parts of the way from the value nearest 0 to the range's far end. */
  private static final double[] LEVELS = {
    0.5, 0.9, 0.25, 0.12, 0.05, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-8, 1e-10
  };

  /** The levels from this one down are tried only for as long as they look no worse. */
  private static final double SMALL = 1e-2;

  /** Starts leave these out while they can: a product of zeros has no slope to descend by. */
  private static final double[] ENDS = {0, 1, 0.999, 0.75, -0.5, -1};

  private VariableLevels() {}

  /** Returns the real variables that neither a definition nor their range fixes. */
  static IntStream free(Model model) {
    return IntStream.range(0, model.mission().variables().size())
        .filter(
            v ->
                !model.mission().variables().get(v).isComplex()
                    && model.presolved().definition(v).isEmpty()
                    && model.ranges().of(v).width() > 0);
  }

  /** Returns the iterate at the levels that look best. A guess stays unless it is undefined. */
  static Iterate fitted(Iterate start) {
    List<Variable> variables = start.mission().variables();
    Iterate best = start;
    for (List<Integer> moved :
        turns(start, free(start.model()).filter(v -> variables.get(v).guess() == null))) {
      // Without a margin, a factor that hardly counts would sink to where it has no slope.
      best =
          bestOf(
              best,
              moved,
              LEVELS,
              (one, other) -> one.clearlyBeats(other, Appraisal.SHORTFALL_PRICE));
    }
    // A difference of two members, as in ln(p(a) - p(b)), needs them to move one at a time.
    List<List<Integer>> rescues = turns(start, free(start.model()));
    free(start.model()).forEach(v -> rescues.add(List.of(v)));
    for (int i = 0; i < rescues.size() && !Appraisal.of(best).isDefined(); i++) {
      best = bestOf(best, rescues.get(i), Doubles.concat(ENDS, LEVELS), Appraisal::beats);
    }
    return best;
  }

  /**
   * Returns the iterate at the best levels that keep the limits, or else at those that come
   * nearest. It is a plan and not a start, so the ends of the ranges count too.
   */
  public static Iterate holding(Iterate start, BooleanSupplier stop) {
    Iterate best = start;
    for (List<Integer> moved : turns(start, free(start.model()))) {
      best =
          stop.getAsBoolean()
              ? best
              : bestOf(
                  best,
                  moved,
                  Doubles.concat(new double[] {0, 1}, LEVELS),
                  Appraisal::holdsBetterThan);
    }
    return best;
  }

  /** Returns the iterate with some variables at a level, in every slot. */
  static Iterate at(Iterate start, List<Integer> moved, double level) {
    List<double[]> values = new ArrayList<>(start.variables());
    for (int v : moved) {
      values.set(v, new double[values.get(v).length]);
      Arrays.setAll(values.get(v), n -> value(start.model().ranges().of(v, n), level));
    }
    return start.withVariables(values);
  }

  private static double value(Interval range, double level) {
    double near = range.clamp(0);
    double far = range.high() - near >= near - range.low() ? range.high() : range.low();
    return range.clamp(near + level * (far - near));
  }

  /** Returns the variables by declaration, and before that all together, since limits tie them. */
  private static List<List<Integer>> turns(Iterate start, IntStream variables) {
    List<Integer> all = variables.boxed().toList();
    List<List<Integer>> turns =
        new ArrayList<>(
            all.stream()
                .collect(
                    Collectors.groupingBy(
                        v -> start.mission().variables().get(v).name(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    if (turns.size() > 1) {
      turns.add(0, all);
    }
    return turns;
  }

  private static Iterate bestOf(
      Iterate start,
      List<Integer> moved,
      double[] levels,
      BiPredicate<Appraisal, Appraisal> better) {
    Iterate best = start;
    Appraisal bestLooks = Appraisal.of(start);
    Appraisal last = bestLooks;
    for (double level : levels) {
      Iterate tried = at(start, moved, level);
      Appraisal looks = Appraisal.of(tried);
      if (better.test(looks, bestLooks)) {
        best = tried;
        bestLooks = looks;
      } else if (level > 0 && level <= SMALL && better.test(last, looks)) {
        break;
      }
      last = looks;
    }
    return best;
  }
}
