package org.uavc.internal.convex;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uavc.internal.formula.Formula;

/**
 * The size of a large change in each variable and term, at one iterate. A declared range says
 * little of that, since users make it wide. So a variable is measured by its values, and by the
 * change that would alter some formula by that formula's own size. Slopes are taken in a few slots.
 */
public final class Extents {
  /** One formula in the sampled slots. */
  private static final class Samples {
    private final double[][] slopes;

    /** The greatest part of a root's size that a unit of it makes. */
    private final double[] weights;

    /** How much it follows a large change in all that it reads. */
    private final double[] reaches;

    Samples(int count) {
      slopes = new double[count][];
      weights = new double[count];
      reaches = new double[count];
    }
  }

  private final Atoms atoms;
  private final Evaluation at;
  private final int count;
  private final Map<Formula, Samples> samples = new HashMap<>();
  private final double[] variables;

  /**
   * Works out all extents.
   *
   * @param roots the objective by itself, and the two sides of each comparison that has a size of
   *     its own
   * @param order every formula under the roots, after its arguments
   * @param widths those of the variables' ranges
   * @param peaks the largest size that each variable has now
   */
  public Extents(
      Atoms atoms,
      Evaluation at,
      List<List<Formula>> roots,
      List<Formula> order,
      double[] widths,
      double[] peaks) {
    this.atoms = atoms;
    this.at = at;
    count =
        Math.min(
            at.plan().slots(),
            order.stream().anyMatch(atoms::isFlat)
                ? Tuning.SAMPLED_SLOTS_OF_ARRAYS
                : Tuning.SAMPLED_SLOTS);
    order.forEach(this::sample);
    roots.forEach(this::weighRoot);
    Lists.reverse(order).forEach(this::weighArguments);
    variables = widths.clone();
    for (Formula part : order) {
      part.variable()
          .ifPresent(
              v -> {
                double weight = mean(of(part).weights);
                double mattering =
                    weight > 0
                        ? 1 / weight
                        : peaks[v] > 0 ? 0 : widths[v] < Tuning.WIDEST_RANGE ? widths[v] : 1;
                variables[v] = Math.min(widths[v], Tuning.HEADROOM * Math.max(peaks[v], mattering));
              });
      spread(part);
    }
  }

  public double variable(int index) {
    return variables[index];
  }

  /** Returns a formula's size, which does not vanish when its terms cancel or rest at 0. */
  public double size(Formula formula) {
    double size = at.size(formula);
    return Math.max(Double.isNaN(size) ? 0 : size, Tuning.VANISHING * reach(formula));
  }

  /** Returns how much a formula follows a large change in all that it reads, to first order. */
  double reach(Formula formula) {
    return samples.containsKey(formula)
        ? mean(of(formula).reaches)
        : atoms.of(formula) instanceof ReadAtom read ? read.facts().extent() : 0;
  }

  private void sample(Formula part) {
    Samples own = new Samples(count);
    for (int s = 0; s < count; s++) {
      own.slopes[s] =
          s > 0 && !part.isPerSlot()
              ? own.slopes[0]
              : atoms.of(part).slopes(part, (2 * s + 1) * at.plan().slots() / (2 * count), at);
      double[] slopes = own.slopes[s];
      Arrays.setAll(slopes, i -> Double.isFinite(slopes[i]) ? Math.abs(slopes[i]) : 0);
    }
    samples.put(part, own);
  }

  private void weighRoot(List<Formula> sides) {
    double size = sides.stream().mapToDouble(at::size).sum();
    for (Formula side : sides) {
      // A variable that is the objective would only be measured by itself.
      if (size > 0 && (sides.size() > 1 || !side.arguments().isEmpty())) {
        double[] weights = of(side).weights;
        Arrays.setAll(weights, s -> Math.max(weights[s], 1 / size));
      }
    }
  }

  private void weighArguments(Formula part) {
    Samples own = of(part);
    mix(part, own.weights);
    for (int i = 0; i < part.arguments().size(); i++) {
      double[] weights = of(part.argument(i)).weights;
      for (int s = 0; s < count; s++) {
        weights[s] = Math.max(weights[s], own.weights[s] * own.slopes[s][i]);
      }
    }
  }

  private void spread(Formula part) {
    Samples own = of(part);
    if (atoms.of(part) instanceof ReadAtom read) {
      Arrays.fill(
          own.reaches,
          part.variable().isPresent()
              ? variables[part.variable().getAsInt()]
              : read.facts().extent());
    }
    for (int i = 0; i < part.arguments().size(); i++) {
      double[] reaches = of(part.argument(i)).reaches;
      for (int s = 0; s < count; s++) {
        double added = own.slopes[s][i] * reaches[s];
        own.reaches[s] += Double.isFinite(added) ? added : 0;
      }
    }
    mix(part, own.reaches);
  }

  /** An operation over time ties each slot to all the others. */
  private void mix(Formula part, double[] bySlot) {
    if (!part.isPerSlot() || !(atoms.of(part) instanceof PointwiseAtom)) {
      Arrays.fill(bySlot, mean(bySlot));
    }
  }

  private Samples of(Formula part) {
    return requireNonNull(samples.get(part));
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
