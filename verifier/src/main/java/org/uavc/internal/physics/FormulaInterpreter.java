package org.uavc.internal.physics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.jspecify.annotations.Nullable;
import org.uavc.internal.formula.Elementary;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Vec3;

/**
 * The verifier's own reading of formulas, which also tells what rounding leaves of each value. An
 * undefined term is NaN, and spreads.
 */
public final class FormulaInterpreter {
  /** What a model of the physics may lose in its dozen operations, as a share of its value. */
  public static final double MODEL_ERROR = 1e-15;

  /** No channel's gain changes faster than this power of the range. */
  private static final double STEEPEST_GAIN = 10;

  private final int slots;
  private final double slot;
  private final @Nullable Channel channel;
  private final Function<PlanQuantity, Series> quantities;
  private final Map<Formula, Series> known = new HashMap<>();
  private final ComplexInterpreter complex;

  /** Makes an interpreter for slots of a length in seconds, and a source of the plan's numbers. */
  public FormulaInterpreter(
      int slots,
      double slot,
      @Nullable Channel channel,
      Function<PlanQuantity, Series> quantities) {
    this.slots = slots;
    this.slot = slot;
    this.channel = channel;
    this.quantities = quantities;
    complex = new ComplexInterpreter(slots, this::values);
  }

  public Series values(Formula formula) {
    Series series = known.get(formula);
    return series != null ? series : workOut(formula);
  }

  private Series workOut(Formula formula) {
    // A stack of our own, since a long chain of lets would overflow Java's.
    Deque<Formula> pending = new ArrayDeque<>(List.of(formula));
    while (!pending.isEmpty()) {
      Formula next = pending.element();
      int waiting = pending.size();
      if (next.operation() instanceof Operation.Part part) {
        known.put(next, complex.values(part));
      } else if (!known.containsKey(next)) {
        next.arguments().stream().filter(it -> !known.containsKey(it)).forEach(pending::push);
      }
      if (pending.size() == waiting) {
        known.computeIfAbsent(pending.pop(), it -> it.operation().accept(new OneFormula(it)));
      }
    }
    return requireNonNull(known.get(formula));
  }

  private static Rounded apply(Elementary function, Rounded x) {
    return switch (function) {
      case EXP -> x.rising(Math::exp, Double.NEGATIVE_INFINITY);
      case LN -> x.rising(Math::log, 0);
      case LOG2 -> x.rising(it -> Math.log(it) / Math.log(2), 0);
      case LOG10 -> x.rising(Math::log10, 0);
      case SIN -> x.wave(Math::sin);
      case COS -> x.wave(Math::cos);
      case ATAN -> x.rising(Math::atan, Double.NEGATIVE_INFINITY);
      case TAN ->
          Math.tan(x.low()) <= Math.tan(x.high()) && x.error() < 1
              ? x.rising(Math::tan, Double.NEGATIVE_INFINITY)
              : new Rounded(Math.tan(x.value()), Double.NaN, Double.NaN);
      case ASIN -> x.upTo(1).rising(Math::asin, -1);
      case ACOS -> x.upTo(1).rising(it -> -Math.acos(it), -1).negated();
      case TANH -> x.rising(Math::tanh, Double.NEGATIVE_INFINITY);
      case ERF -> x.rising(Erf::value, Double.NEGATIVE_INFINITY);
      case Q_FUNCTION ->
          x.times(Rounded.within(MODEL_ERROR, -Math.sqrt(0.5)))
              .rising(it -> Erfc.value(-it) / 2, Double.NEGATIVE_INFINITY);
      case Q_INVERSE ->
          x.value() == 1
              ? Rounded.UNDEFINED
              : x.upTo(1).rising(it -> -Math.sqrt(2) * InverseErfc.value(2 * it), 0).negated();
      case LAMBERT_W -> x.rising(FormulaInterpreter::lambert, -1 / Math.E);
      case CAPACITY -> x.rising(Radio::capacity, -1);
    };
  }

  /** Solves w·eʷ = x by halving, until no number lies between the two ends. */
  private static double lambert(double x) {
    if (!(x >= -1 / Math.E) || x == 0 || Double.isInfinite(x)) {
      return x >= 0 ? x : Double.NaN;
    }
    double low = x < 0 ? -1 : 0;
    double high = x < 0 ? 0 : Math.log1p(x);
    for (double middle = (low + high) / 2;
        low < middle && middle < high;
        middle = (low + high) / 2) {
      boolean below = middle < x * Math.exp(-middle);
      low = below ? middle : low;
      high = below ? high : middle;
    }
    return high;
  }

  /** Joins terms in halves, so that a long sum loses little. */
  static <T> T join(int from, int to, IntFunction<T> term, BinaryOperator<T> how) {
    int middle = (from + to) >>> 1;
    return middle == from
        ? term.apply(from)
        : how.apply(join(from, middle, term, how), join(middle, to, term, how));
  }

  /** Works out one formula whose arguments are known. */
  private final class OneFormula implements Operation.Visitor<Series> {
    private final int length;
    private final Series[] arguments;

    OneFormula(Formula formula) {
      length = formula.timing().count(slots);
      arguments = formula.arguments().stream().map(known::get).toArray(Series[]::new);
    }

    @Override
    public Series constant(Operation.Constant operation) {
      return Series.exact(operation.value());
    }

    @Override
    public Series read(Operation.Read operation) {
      return quantities.apply(operation.quantity());
    }

    @Override
    public Series sum(Operation.Sum operation) {
      List<Double> weights = operation.weights();
      return each(
          n ->
              join(0, arguments.length, i -> argument(i, n).weighted(weights.get(i)), Rounded::plus)
                  .plus(Rounded.exact(operation.offset())));
    }

    @Override
    public Series product(Operation.Product operation) {
      return each(n -> argument(0, n).times(argument(1, n)));
    }

    @Override
    public Series quotient(Operation.Quotient operation) {
      return each(n -> argument(0, n).over(argument(1, n)));
    }

    @Override
    public Series power(Operation.Power operation) {
      return each(n -> argument(0, n).power(operation.exponent()));
    }

    @Override
    public Series apply(Operation.Apply operation) {
      return each(n -> FormulaInterpreter.apply(operation.function(), argument(0, n)));
    }

    @Override
    public Series extreme(Operation.Extreme operation) {
      return each(n -> join(0, arguments.length, i -> argument(i, n), best(operation.greatest())));
    }

    @Override
    public Series norm(Operation.Norm operation) {
      return each(n -> length(arguments.length, n));
    }

    @Override
    public Series elevation(Operation.Elevation operation) {
      return each(
          n -> {
            Rounded rise = argument(2, n).abs();
            Rounded run = length(2, n);
            return new Rounded(
                Radio.elevation(offset(n)),
                Math.atan2(rise.low(), run.high()) * (1 - MODEL_ERROR),
                Math.atan2(rise.high(), run.low()) * (1 + MODEL_ERROR));
          });
    }

    @Override
    public Series gain(Operation.Gain operation) {
      return each(
          n -> {
            double gain = Radio.gain(requireNonNull(channel), offset(n), operation.aerial());
            double blur = argument(0, n).error() + argument(1, n).error() + argument(2, n).error();
            double share = MODEL_ERROR + (blur > 0 ? STEEPEST_GAIN * blur / offset(n).norm() : 0);
            return Double.isFinite(gain) ? Rounded.within(share, gain) : Rounded.UNDEFINED;
          });
    }

    @Override
    public Series mean(Operation.Mean operation) {
      return each(n -> join(0, slots, arguments[0]::at, Rounded::plus).over(Rounded.exact(slots)));
    }

    @Override
    public Series extremeInTime(Operation.ExtremeInTime operation) {
      return each(n -> join(0, slots, arguments[0]::at, best(operation.greatest())));
    }

    @Override
    public Series running(Operation.Running operation) {
      Rounded[] total = {Rounded.exact(0)};
      return each(
          n -> {
            total[0] = total[0].plus(argument(0, n));
            return total[0].times(Rounded.exact(slot));
          });
    }

    @Override
    public Series previous(Operation.Previous operation) {
      return each(n -> n == 0 ? Rounded.exact(0) : argument(0, n - 1));
    }

    @Override
    public Series at(Operation.At operation) {
      return each(n -> argument(0, operation.index(slots)));
    }

    @Override
    public Series dot(Operation.Dot operation) {
      List<Double> weights = operation.weights();
      return each(
          n ->
              join(
                  0,
                  weights.size(),
                  i -> argument(2 * i, n).times(argument(2 * i + 1, n)).weighted(weights.get(i)),
                  Rounded::plus));
    }

    @Override
    public Series part(Operation.Part operation) {
      return complex.values(operation);
    }

    private Rounded argument(int index, int n) {
      return arguments[index].at(n);
    }

    /** Returns the length of the vector of the first few arguments. */
    private Rounded length(int parts, int n) {
      return parts == 1
          ? argument(0, n).abs()
          : join(0, parts, i -> argument(i, n).power(2), Rounded::plus).power(0.5);
    }

    private Vec3 offset(int n) {
      return new Vec3(arguments[0].value(n), arguments[1].value(n), arguments[2].value(n));
    }

    private Series each(IntFunction<Rounded> entry) {
      return Series.of(length, entry);
    }

    private static BinaryOperator<Rounded> best(boolean greatest) {
      return greatest ? Rounded::max : Rounded::min;
    }
  }
}
