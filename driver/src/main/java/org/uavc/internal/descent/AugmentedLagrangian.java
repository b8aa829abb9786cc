package org.uavc.internal.descent;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.uavc.internal.convex.SoftExtreme;
import org.uavc.internal.convex.Tape;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.iterate.Iterate;
import org.uavc.internal.iterate.Model;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Window;

/**
 * The objective less a smooth price on each comparison, as a function of the variables alone. The
 * objective's size counts 1. It keeps its multipliers from one iterate to the next, and is for one
 * thread.
 */
public final class AugmentedLagrangian {
  /**
   * What missing a limit by its own size costs, twice over. More would make the climb
   * ill-conditioned.
   */
  private static final double PENALTY = 20;

  /** A side near 0 is measured in this part of its size in other slots. */
  private static final double LEAST_UNIT = 0.02;

  /** One comparison, with a multiplier and a unit for each slot. */
  private record Limit(Constraint.Comparison line, double[] multipliers, double[] units) {}

  private final Tape tape;
  private final List<Limit> limits;
  private final Map<Formula, SoftExtreme> extremes = new LinkedHashMap<>();

  /** The model must have a tape. */
  public AugmentedLagrangian(Model model) {
    tape = model.tape().orElseThrow();
    int slots = model.mission().slots();
    Set<Formula> decided = Set.copyOf(tape.operations());
    limits =
        model.mission().all(Constraint.Comparison.class).stream()
            .filter(
                line ->
                    !model.ranges().imply(line)
                        && Stream.of(line.left(), line.right())
                            .anyMatch(
                                side -> decided.contains(side) || side.variable().isPresent()))
            .map(line -> new Limit(line, new double[slots + 1], new double[slots + 1]))
            .toList();
    tape.operations()
        .forEach(part -> SoftExtreme.of(part, slots).ifPresent(soft -> extremes.put(part, soft)));
  }

  /** Takes another's multipliers: those for the whole mission, and those in some slots. */
  void adopt(AugmentedLagrangian other, IntPredicate slots) {
    for (int i = 0; i < limits.size(); i++) {
      Limit own = limits.get(i);
      double[] theirs = other.limits.get(i).multipliers;
      Arrays.setAll(
          own.multipliers,
          n -> !own.line.isPerSlot() || slots.test(n) ? theirs[n] : own.multipliers[n]);
    }
  }

  /** The function with one iterate's paths and schedule. */
  public final class Around {
    private final Iterate at;
    private final Tape.Sweep sweep;
    private final Formula objective;
    private final double weight;

    public Around(Iterate at) {
      this.at = at;
      sweep = tape.new Sweep(at.formulas());
      objective = at.mission().objective().formula();
      double size = at.formulas().size(objective);
      weight = (at.mission().objective().minimizes() ? -1 : 1) / (size > 0 ? size : 1);
      extremes.forEach(
          (part, soft) -> {
            soft.resize(at.formulas().size(part));
            sweep.soften(part, soft);
          });
      limits.forEach(this::measure);
    }

    public Tape.Sweep sweep() {
      return sweep;
    }

    /** Returns the value at the sweep's leaves, and leaves its derivatives in the adjoints. */
    public double evaluate() {
      sweep.forward();
      // A gain counts by its logarithm. Else one from next to nothing would outweigh every limit.
      double gain = weight * (sweep.values(objective)[0] - at.objective());
      double value = gain > 0 ? Math.log1p(gain) : gain;
      sweep.adjoints(objective)[0] += weight / Math.max(1, 1 + gain);
      for (Limit limit : limits) {
        Window samples = at.samples(limit.line);
        double[] left = sweep.adjoints(limit.line.left());
        double[] right = sweep.adjoints(limit.line.right());
        double[] prices = prices(limit, samples);
        for (int n = samples.first(); n < samples.last(); n++) {
          value -=
              (prices[n] * prices[n] - limit.multipliers[n] * limit.multipliers[n])
                  / (2 * PENALTY * samples.slots());
          left[n] -= prices[n] / limit.units[n] / samples.slots();
          right[n] += prices[n] / limit.units[n] / samples.slots();
        }
      }
      sweep.backward();
      return value;
    }

    /**
     * Takes the last prices as the multipliers. Returns by how much a limit was missed or left
     * unused, at most.
     */
    double update() {
      double worst = 0;
      for (Limit limit : limits) {
        double[] prices = prices(limit, at.samples(limit.line));
        for (int n = 0; n < prices.length; n++) {
          worst = Math.max(worst, Math.abs(prices[n] - limit.multipliers[n]) / PENALTY);
          limit.multipliers[n] = Doubles.constrainToRange(prices[n], -PENALTY, PENALTY);
        }
      }
      extremes.values().forEach(SoftExtreme::update);
      return worst;
    }

    /**
     * Returns about what each slot would add if it kept its own limits, at another's prices for
     * what the slots share.
     */
    double[] worthBySlot(Around pricing) {
      double[] worth = pricing.sweep.worthBySlot(sweep);
      for (Limit limit : limits) {
        Window samples = at.samples(limit.line);
        double[] prices = prices(limit, samples);
        for (int n = samples.first(); n < samples.last() && limit.line.isPerSlot(); n++) {
          worth[n] -=
              prices[n]
                  * (sweep.values(limit.line.left())[n] - sweep.values(limit.line.right())[n])
                  / limit.units[n]
                  / samples.slots();
        }
      }
      return worth;
    }

    /** Returns what a unit more of the left side costs in each slot. */
    private double[] prices(Limit limit, Window samples) {
      double[] left = sweep.values(limit.line.left());
      double[] right = sweep.values(limit.line.right());
      double[] prices = new double[left.length];
      for (int n = samples.first(); n < samples.last(); n++) {
        double price = limit.multipliers[n] + PENALTY * (left[n] - right[n]) / limit.units[n];
        prices[n] =
            switch (limit.line.relation()) {
              case AT_MOST -> Math.max(0, price);
              case AT_LEAST -> Math.min(0, price);
              case EQUAL -> price;
            };
      }
      return prices;
    }

    private void measure(Limit limit) {
      double[] units = limit.units;
      Arrays.fill(units, 0);
      Window samples = at.samples(limit.line);
      for (Formula term :
          Iterables.concat(limit.line.summands(), List.of(limit.line.left(), limit.line.right()))) {
        double[] values = at.values(term);
        for (int n = samples.first(); n < samples.last(); n++) {
          units[n] = Math.max(units[n], Math.abs(values[Math.min(n, values.length - 1)]));
        }
      }
      double largest = Doubles.max(units);
      Arrays.setAll(units, n -> largest > 0 ? Math.max(units[n], LEAST_UNIT * largest) : 1);
    }
  }
}
