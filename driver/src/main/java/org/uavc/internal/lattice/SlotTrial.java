package org.uavc.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.iterate.Iterate;

/**
 * What a mission's formulas would come to if some quantities had other values in one slot, for many
 * such values at once. Within the slot that is exact. An operation over time passes the change on
 * as the {@link Outlook} says.
 */
final class SlotTrial {
  /**
   * A least or greatest value over time is softened over this part of its distance from the mean.
   */
  private static final double SOFTNESS = 0.3;

  /** And at least over this part of itself. */
  private static final double LEAST_SOFTNESS = 0.05;

  /** Beyond so many softnesses, the exponential goes on as a line. */
  private static final double STEEPEST = 5;

  private final Outlook outlook;
  private final Iterate at;
  private final Memo memo;
  private final int slot;
  private final int size;
  private final Function<Formula, Optional<double[]>> tried;
  private final Map<Formula, Optional<double[]>> known = new HashMap<>();

  /** The function gives the values that a quantity is tried at, or nothing if it stays. */
  SlotTrial(Outlook outlook, int slot, int size, Function<Formula, Optional<double[]>> tried) {
    this.outlook = outlook;
    this.slot = slot;
    this.size = size;
    this.tried = tried;
    at = outlook.at();
    memo = outlook.memo();
  }

  boolean changes(Formula formula) {
    return changed(formula).isPresent();
  }

  double[] of(Formula formula) {
    return changed(formula).orElseGet(() -> memo.constant(now(formula), size));
  }

  /** Returns a formula's value at the iterate. */
  double now(Formula formula) {
    double[] values = at.values(formula);
    return values[Math.min(slot, values.length - 1)];
  }

  private Optional<double[]> changed(Formula formula) {
    Optional<double[]> values = known.get(formula);
    if (values == null) {
      // A variable that follows from its own earlier values finds those as they are.
      known.put(formula, Optional.empty());
      values = workOut(formula);
      known.put(formula, values);
    }
    return values;
  }

  private Optional<double[]> workOut(Formula formula) {
    Formula meaning = outlook.terrain().following().get(formula);
    if (meaning != null) {
      return changed(meaning);
    }
    if (formula.arguments().isEmpty()) {
      return tried.apply(formula);
    }
    if (formula.arguments().stream().noneMatch(this::changes)) {
      return Optional.empty();
    }
    if (formula.operation().readsOtherSlots()) {
      return overTime(formula);
    }
    double[][] arguments = formula.arguments().stream().map(this::of).toArray(double[][]::new);
    List<Double> weights = outlook.isPriced() ? outlook.prices().weights(formula) : List.of();
    List<Object> sources = new ArrayList<>(List.of(formula, weights));
    sources.addAll(Arrays.asList(arguments));
    return Optional.of(
        memo.of(
            sources,
            cost(formula),
            () ->
                weights.isEmpty()
                    ? at.model().atoms().apply(formula, arguments)
                    : weighted(arguments, weights)));
  }

  private double[] weighted(double[][] branches, List<Double> weights) {
    double[] sum = new double[size];
    for (int b = 0; b < branches.length; b++) {
      double weight = weights.get(b);
      for (int i = 0; i < size; i++) {
        sum[i] += weight * branches[b][i];
      }
    }
    return sum;
  }

  private Optional<double[]> overTime(Formula formula) {
    Operation operation = formula.operation();
    Formula argument = formula.argument(0);
    int slots = at.mission().slots();
    double value = now(formula);
    if (operation instanceof Operation.At || operation instanceof Operation.AtEvent) {
      long state =
          operation instanceof Operation.At time
              ? time.index(slots)
              : Math.round(now(formula.argument(1)));
      boolean counts = slot == state || (slot < state && outlook.carriesOver(argument));
      return counts ? shifted(argument, now(argument), 1, value) : Optional.empty();
    }
    if (slot == slots) {
      return Optional.empty();
    }
    if (operation instanceof Operation.Previous) {
      return shifted(argument, now(argument), 1, value);
    }
    if (operation instanceof Operation.Running) {
      return shifted(
          argument, now(argument), at.slot() * (outlook.isPriced() ? 1 : slot + 1), value);
    }
    if (!outlook.isPriced()) {
      return shifted(argument, now(argument), 1, value);
    }
    // Measured from the whole mission's value, the result is the same in every slot.
    if (operation instanceof Operation.ExtremeInTime extreme) {
      return softened(argument, value, extreme.greatest() ? 1 : -1);
    }
    double weight = outlook.terrain().needs().contains(formula) ? outlook.weightOfNeeds() : 1;
    return shifted(argument, value, weight / slots, value);
  }

  private Optional<double[]> shifted(Formula argument, double from, double factor, double to) {
    return mapped(argument, List.of(from, factor, to), x -> to + factor * (x - from));
  }

  /** Weighs each slot as a sum of exponentials does, so that the worst ones count most. */
  private Optional<double[]> softened(Formula argument, double extreme, double sign) {
    double[] all = at.formulas().inSlots(argument);
    double width =
        SOFTNESS * Math.abs(Arrays.stream(all).average().orElseThrow() - extreme)
            + LEAST_SOFTNESS * Math.abs(extreme)
            + Double.MIN_NORMAL;
    double total = Arrays.stream(all).map(x -> Math.exp(sign * (x - extreme) / width)).sum();
    return mapped(
        argument,
        List.of(extreme, width, total, sign),
        x -> {
          double excess = sign * (x - extreme) / width;
          double growth =
              Math.exp(Math.min(excess, STEEPEST)) * (1 + Math.max(0, excess - STEEPEST));
          return extreme + sign * width * (growth - 1) / total;
        });
  }

  private Optional<double[]> mapped(
      Formula argument, List<Double> settings, DoubleUnaryOperator function) {
    double[] x = of(argument);
    return Optional.of(
        memo.of(
            List.of(x, settings),
            LatticeTuning.ARITHMETIC,
            () -> {
              double[] values = new double[size];
              for (int i = 0; i < size; i++) {
                values[i] = function.applyAsDouble(x[i]);
              }
              return values;
            }));
  }

  private double cost(Formula formula) {
    Operation operation = formula.operation();
    if (operation instanceof Operation.Sum) {
      return LatticeTuning.COPYING * formula.arguments().size();
    }
    return operation instanceof Operation.Sight
        ? outlook.sightCost()
        : formula.arguments().size() == 2 && !(operation instanceof Operation.Lookup)
            ? LatticeTuning.ARITHMETIC
            : LatticeTuning.FUNCTION;
  }
}
