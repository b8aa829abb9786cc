package org.uavc.internal.physics;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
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
import org.uavc.internal.mission.State;
import org.uavc.internal.mission.Town;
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
  private final Town town;
  private final Function<PlanQuantity, Series> quantities;
  private final List<State> states;
  private final Map<Integer, Series> simulated = new HashMap<>();
  private final Map<Formula, Series> known = new HashMap<>();
  private final ComplexInterpreter complex;

  /** Makes an interpreter for slots of a length in seconds, and a source of the plan's numbers. */
  public FormulaInterpreter(
      int slots,
      double slot,
      @Nullable Channel channel,
      Town town,
      List<State> states,
      Function<PlanQuantity, Series> quantities) {
    this.states = states;
    this.slots = slots;
    this.slot = slot;
    this.channel = channel;
    this.town = town;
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
      } else if (next.state().isPresent()) {
        known.put(next, state(next.state().getAsInt()));
      } else if (!known.containsKey(next)) {
        next.arguments().stream().filter(it -> !known.containsKey(it)).forEach(pending::push);
      }
      if (pending.size() == waiting) {
        known.computeIfAbsent(pending.pop(), this::whole);
      }
    }
    return requireNonNull(known.get(formula));
  }

  private Series whole(Formula formula) {
    return formula.operation() instanceof Operation.Read read
        ? quantities.apply(read.quantity())
        : Series.of(
            formula.timing().count(slots), formula.operation().accept(new OneFormula(formula)));
  }

  /** Returns one of the user's states, simulated forwards from its start. */
  public Series state(int index) {
    if (!simulated.containsKey(index)) {
      // Values for the whole mission come first. They may need other states, but never this one.
      Iterable<Formula> under = Traverser.forGraph(this::inTurn).breadthFirst(rules(index));
      ImmutableList.copyOf(under).stream().filter(part -> !part.isPerSlot()).forEach(this::values);
      Set<Integer> group = new TreeSet<>(Set.of(index));
      under.forEach(
          part ->
              part.state().stream().filter(it -> !simulated.containsKey(it)).forEach(group::add));
      simulate(group);
    }
    return requireNonNull(simulated.get(index));
  }

  private List<Formula> rules(int state) {
    return states.get(state).formulas();
  }

  /** Returns what must be worked out slot by slot along with a formula. */
  private List<Formula> inTurn(Formula part) {
    OptionalInt state = part.state();
    return !isPending(part)
        ? List.of()
        : state.isEmpty()
            ? part.arguments()
            : simulated.containsKey(state.getAsInt()) ? List.of() : rules(state.getAsInt());
  }

  private boolean isPending(Formula part) {
    return part.isPerSlot() && !known.containsKey(part);
  }

  private void simulate(Set<Integer> group) {
    group.forEach(state -> simulated.put(state, Series.of(slots + 1, n -> Rounded.UNDEFINED)));
    Map<Formula, IntFunction<Rounded>> entries = new LinkedHashMap<>();
    Set<Formula> following = new HashSet<>();
    for (Formula part :
        Formula.inOrder(
            group.stream().map(state -> states.get(state).next()).toList(), this::isPending)) {
      if (part.state().stream().anyMatch(group::contains)) {
        following.add(part);
      }
      if (part.arguments().stream().anyMatch(following::contains)) {
        following.add(part);
        entries.put(part, part.operation().accept(new OneFormula(part)));
        known.put(part, Series.of(part.timing().count(slots), n -> Rounded.UNDEFINED));
      } else {
        values(part);
      }
    }
    for (int n = 0; n <= slots; n++) {
      int now = n;
      for (int state : group) {
        state(state)
            .set(
                n,
                n == 0
                    ? values(states.get(state).start()).at(0)
                    : values(states.get(state).next()).at(n - 1));
      }
      entries.forEach(
          (part, entry) -> {
            if (now < part.timing().count(slots)) {
              values(part).set(now, entry.apply(now));
            }
          });
    }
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

  /** Works out the entries of one formula from its arguments'. They must be asked for in order. */
  private final class OneFormula implements Operation.Visitor<IntFunction<Rounded>> {

    private final Series[] arguments;

    OneFormula(Formula formula) {

      arguments = formula.arguments().stream().map(known::get).toArray(Series[]::new);
    }

    @Override
    public IntFunction<Rounded> constant(Operation.Constant operation) {
      return n -> Rounded.exact(operation.value());
    }

    @Override
    public IntFunction<Rounded> read(Operation.Read operation) {
      return quantities.apply(operation.quantity())::at;
    }

    @Override
    public IntFunction<Rounded> sum(Operation.Sum operation) {
      List<Double> weights = operation.weights();
      return n ->
          join(0, arguments.length, i -> argument(i, n).weighted(weights.get(i)), Rounded::plus)
              .plus(Rounded.exact(operation.offset()));
    }

    @Override
    public IntFunction<Rounded> product(Operation.Product operation) {
      return n -> argument(0, n).times(argument(1, n));
    }

    @Override
    public IntFunction<Rounded> quotient(Operation.Quotient operation) {
      return n -> argument(0, n).over(argument(1, n));
    }

    @Override
    public IntFunction<Rounded> power(Operation.Power operation) {
      return n -> argument(0, n).power(operation.exponent());
    }

    @Override
    public IntFunction<Rounded> apply(Operation.Apply operation) {
      return n -> FormulaInterpreter.apply(operation.function(), argument(0, n));
    }

    @Override
    public IntFunction<Rounded> extreme(Operation.Extreme operation) {
      return n -> join(0, arguments.length, i -> argument(i, n), best(operation.greatest()));
    }

    @Override
    public IntFunction<Rounded> norm(Operation.Norm operation) {
      return n -> length(arguments.length, n);
    }

    @Override
    public IntFunction<Rounded> elevation(Operation.Elevation operation) {
      return n -> {
        Rounded rise = argument(2, n).abs();
        Rounded run = length(2, n);
        return new Rounded(
            Radio.elevation(vector(0, n)),
            Math.atan2(rise.low(), run.high()) * (1 - MODEL_ERROR),
            Math.atan2(rise.high(), run.low()) * (1 + MODEL_ERROR));
      };
    }

    @Override
    public IntFunction<Rounded> gain(Operation.Gain operation) {
      return n -> {
        Rounded sight = arguments.length > 3 ? argument(3, n) : Rounded.exact(1);
        Rounded gain = gain(n, operation.aerial(), sight.value() > 0);
        if (Double.isNaN(sight.value())) {
          return Rounded.UNDEFINED;
        }
        return sight.error() == 0
            ? gain
            : gain.orPerhaps(gain(n, operation.aerial(), sight.value() == 0));
      };
    }

    private Rounded gain(int n, boolean aerial, boolean inSight) {
      double gain = Radio.gain(requireNonNull(channel), vector(0, n), aerial, inSight);
      double blur = blur(0, n);
      double share = MODEL_ERROR + (blur > 0 ? STEEPEST_GAIN * blur / vector(0, n).norm() : 0);
      return Double.isFinite(gain) ? Rounded.within(share, gain) : Rounded.UNDEFINED;
    }

    /** The nanometre by which a line may graze a building also covers the rounding of its ends. */
    @Override
    public IntFunction<Rounded> sight(Operation.Sight operation) {
      Sightlines sightlines = Sightlines.of(town);
      return n -> {
        if (!Double.isFinite(vector(0, n).norm() + vector(3, n).norm())) {
          return Rounded.UNDEFINED;
        }
        double seen = sightlines.sees(vector(0, n), vector(3, n)) ? 1 : 0;
        return blur(0, n) + blur(3, n) <= Tolerance.GRAZE
            ? Rounded.exact(seen)
            : new Rounded(seen, 0, 1);
      };
    }

    @Override
    public IntFunction<Rounded> lookup(Operation.Lookup operation) {
      return n ->
          TableValues.at(operation.table(), Arrays.stream(arguments).map(it -> it.at(n)).toList());
    }

    @Override
    public IntFunction<Rounded> mean(Operation.Mean operation) {
      return n -> join(0, slots, arguments[0]::at, Rounded::plus).over(Rounded.exact(slots));
    }

    @Override
    public IntFunction<Rounded> extremeInTime(Operation.ExtremeInTime operation) {
      return n -> join(0, slots, arguments[0]::at, best(operation.greatest()));
    }

    @Override
    public IntFunction<Rounded> running(Operation.Running operation) {
      Rounded[] total = {Rounded.exact(0)};
      return n -> {
        total[0] = total[0].plus(argument(0, n));
        return total[0].times(Rounded.exact(slot));
      };
    }

    @Override
    public IntFunction<Rounded> previous(Operation.Previous operation) {
      return n ->
          n > 0 ? argument(0, n - 1) : arguments.length > 1 ? argument(1, 0) : Rounded.exact(0);
    }

    @Override
    public IntFunction<Rounded> at(Operation.At operation) {
      return n -> argument(0, operation.index(slots));
    }

    @Override
    public IntFunction<Rounded> dot(Operation.Dot operation) {
      List<Double> weights = operation.weights();
      return n ->
          join(
              0,
              weights.size(),
              i -> argument(2 * i, n).times(argument(2 * i + 1, n)).weighted(weights.get(i)),
              Rounded::plus);
    }

    /** Only within a state's own rule, which cannot wait for a complex value in all slots. */
    @Override
    public IntFunction<Rounded> part(Operation.Part operation) {
      return n -> argument(0, n);
    }

    @Override
    public IntFunction<Rounded> atEvent(Operation.AtEvent operation) {
      double state = Math.rint(arguments[1].value(0));
      return n ->
          state >= 0 && state <= slots
              ? argument(0, (int) Math.min(state, arguments[0].length() - 1))
              : Rounded.UNDEFINED;
    }

    @Override
    public IntFunction<Rounded> indicator(Operation.Indicator test) {
      return n -> {
        Rounded large = argument(0, n);
        Rounded small = argument(1, n);
        return new Rounded(
            test.of(large.value(), small.value()),
            test.of(large.low(), small.high()),
            test.of(large.high(), small.low()));
      };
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

    /** Returns the three arguments from one on. */
    private Vec3 vector(int first, int n) {
      return new Vec3(
          arguments[first].value(n), arguments[first + 1].value(n), arguments[first + 2].value(n));
    }

    /** Returns the most by which such a vector may be off. */
    private double blur(int first, int n) {
      return argument(first, n).error()
          + argument(first + 1, n).error()
          + argument(first + 2, n).error();
    }

    private static BinaryOperator<Rounded> best(boolean greatest) {
      return greatest ? Rounded::max : Rounded::min;
    }
  }
}
