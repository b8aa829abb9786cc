package org.uavc.internal.physics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.formula.Elementary;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Vec3;

/**
 * The verifier's own reading of formulas. A value is an array with an entry for each slot, or with
 * one entry that stands for all of them. An undefined term is NaN or infinite, and spreads.
 */
public final class FormulaInterpreter {
  private final int slots;
  private final double slot;
  private final @Nullable Channel channel;
  private final Function<PlanQuantity, double[]> quantities;
  private final Map<Formula, double[]> known = new HashMap<>();

  /** Makes an interpreter for slots of a length in seconds, and a source of the plan's numbers. */
  public FormulaInterpreter(
      int slots,
      double slot,
      @Nullable Channel channel,
      Function<PlanQuantity, double[]> quantities) {
    this.slots = slots;
    this.slot = slot;
    this.channel = channel;
    this.quantities = quantities;
  }

  /** Returns a formula's values. Nobody may write to the array. */
  public double[] values(Formula formula) {
    // A stack of our own, since a long chain of lets would overflow Java's.
    Deque<Formula> pending = new ArrayDeque<>(List.of(formula));
    while (!pending.isEmpty()) {
      Formula next = pending.element();
      int waiting = pending.size();
      if (!known.containsKey(next)) {
        next.arguments().stream().filter(it -> !known.containsKey(it)).forEach(pending::push);
      }
      if (pending.size() == waiting) {
        known.computeIfAbsent(pending.pop(), it -> it.operation().accept(new OneFormula(it)));
      }
    }
    return requireNonNull(known.get(formula));
  }

  /** Returns the entry of some values that stands for a slot. */
  public static double inSlot(double[] values, int slot) {
    return values[values.length == 1 ? 0 : slot];
  }

  private static double apply(Elementary function, double x) {
    return switch (function) {
      case EXP -> Math.exp(x);
      case LN -> Math.log(x);
      case LOG2 -> Math.log(x) / Math.log(2);
      case LOG10 -> Math.log10(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case ATAN -> Math.atan(x);
      case CAPACITY -> Radio.capacity(x);
    };
  }

  /** Works out one formula whose arguments are known. */
  private final class OneFormula implements Operation.Visitor<double[]> {
    private final int length;
    private final double[][] arguments;

    OneFormula(Formula formula) {
      length = formula.isPerSlot() ? slots : 1;
      arguments = formula.arguments().stream().map(known::get).toArray(double[][]::new);
    }

    @Override
    public double[] constant(Operation.Constant operation) {
      return new double[] {operation.value()};
    }

    @Override
    public double[] read(Operation.Read operation) {
      return quantities.apply(operation.quantity());
    }

    @Override
    public double[] sum(Operation.Sum operation) {
      double[] total = each(n -> operation.offset());
      for (int i = 0; i < arguments.length; i++) {
        double weight = operation.weights().get(i);
        for (int n = 0; n < length; n++) {
          total[n] += weight * argument(i, n);
        }
      }
      return total;
    }

    @Override
    public double[] product(Operation.Product operation) {
      return each(n -> argument(0, n) * argument(1, n));
    }

    @Override
    public double[] quotient(Operation.Quotient operation) {
      return each(n -> argument(0, n) / argument(1, n));
    }

    @Override
    public double[] power(Operation.Power operation) {
      return each(n -> Math.pow(argument(0, n), operation.exponent()));
    }

    @Override
    public double[] apply(Operation.Apply operation) {
      return each(n -> FormulaInterpreter.apply(operation.function(), argument(0, n)));
    }

    @Override
    public double[] extreme(Operation.Extreme operation) {
      return each(n -> best(operation.greatest(), across(n)));
    }

    @Override
    public double[] norm(Operation.Norm operation) {
      return each(n -> across(n).reduce(0, Math::hypot));
    }

    @Override
    public double[] elevation(Operation.Elevation operation) {
      return each(n -> Radio.elevation(offset(n)));
    }

    @Override
    public double[] gain(Operation.Gain operation) {
      return each(n -> Radio.gain(requireNonNull(channel), offset(n), operation.aerial()));
    }

    @Override
    public double[] mean(Operation.Mean operation) {
      return new double[] {Arrays.stream(arguments[0]).average().orElseThrow()};
    }

    @Override
    public double[] extremeInTime(Operation.ExtremeInTime operation) {
      return new double[] {best(operation.greatest(), Arrays.stream(arguments[0]))};
    }

    @Override
    public double[] running(Operation.Running operation) {
      double[] total = each(n -> slot * argument(0, n));
      for (int n = 1; n < length; n++) {
        total[n] += total[n - 1];
      }
      return total;
    }

    @Override
    public double[] previous(Operation.Previous operation) {
      return each(n -> n == 0 ? 0 : argument(0, n - 1));
    }

    private double argument(int index, int n) {
      return inSlot(arguments[index], n);
    }

    private DoubleStream across(int n) {
      return Arrays.stream(arguments).mapToDouble(values -> inSlot(values, n));
    }

    private Vec3 offset(int n) {
      return new Vec3(argument(0, n), argument(1, n), argument(2, n));
    }

    private double[] each(IntToDoubleFunction inSlot) {
      double[] values = new double[length];
      Arrays.setAll(values, inSlot);
      return values;
    }

    private static double best(boolean greatest, DoubleStream values) {
      return (greatest ? values.max() : values.min()).orElseThrow();
    }
  }
}
