package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.frontend.Quantity.Extent;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Horizon;
import org.uavc.internal.mission.LastState;
import org.uavc.internal.mission.Moment;
import org.uavc.internal.mission.Window;
import org.uavc.internal.syntax.Clause;
import org.uavc.internal.syntax.Clause.Timing;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.units.Dimension;

/**
 * {@code at}, {@code during} and {@code every}, for one line. Without a time, it holds throughout.
 */
record Windows(Declarations mission, Evaluator evaluator, Clause.@Nullable When when) {
  private static final ValueSpec TIME = new ValueSpec("a time", Dimension.TIME, -1e300, 1e300);

  /**
   * Returns when the line holds. {@code what} names its quantity in messages. Where events decide
   * that, it returns what {@link Constraint.AtEvents} expects.
   */
  Window one(Extent extent, String what) {
    if (when == null) {
      return whole();
    }
    if (when.timing() == Timing.EVERY) {
      throw wrong(
          "`every` is only for floors on `rate` and `data`",
          "write it as in `rate >= 0.4 bps/Hz every 10 s`");
    }
    if (extent == Extent.MISSION) {
      throw wrong(
          what + " is about the whole mission, and takes no time",
          "remove the time, or compare values per slot");
    }
    if (when.timing() == Timing.AT && extent == Extent.AVERAGE) {
      throw wrong(
          what + " takes `during`, not `at`", "write a window such as `during 10 s .. 20 s`");
    }
    if (hasEvents()) {
      if (extent == Extent.AVERAGE) {
        throw refusalOfEvents(what);
      }
      return when.timing() == Timing.AT ? new Window(0, 0) : whole();
    }
    int first = state(when.from());
    if (when.timing() == Timing.AT) {
      int slot = Math.min(first, whole().last() - 1);
      return extent == Extent.INSTANTS ? new Window(first, first) : new Window(slot, slot + 1);
    }
    int last = state(when.to());
    if (last < first || (last == first && extent != Extent.INSTANTS)) {
      throw Faults.error(
          "empty-window",
          when.span(),
          last < first ? "the window ends before it starts" : "the window holds no slot");
    }
    return new Window(first, last);
  }

  /** Returns the windows of a floor on rate or data: one, or with {@code every} a row of them. */
  List<Window> averaging(String what) {
    if (when == null || when.timing() != Timing.EVERY) {
      return List.of(one(Extent.AVERAGE, what));
    }
    Horizon horizon = mission.environment.horizon();
    if (horizon.isFree()) {
      throw wrong(
          "`every` needs a fixed duration", "give the horizon one duration, or remove `every`");
    }
    int period = state(when.from());
    if (period == 0 || horizon.slots() % period != 0) {
      throw Faults.error(
          "uneven-slots",
          when.from().span(),
          Timeline.seconds(period * horizon.slot())
              + " does not divide the duration of "
              + Timeline.seconds(horizon.longest()),
          "use "
              + Timeline.seconds(nearestDivisor(horizon.slots(), period) * horizon.slot())
              + ", or another duration");
    }
    return IntStream.range(0, horizon.slots() / period)
        .mapToObj(i -> new Window(i * period, (i + 1) * period))
        .toList();
  }

  /** Returns how a comparison of formulas of the states, in a window of slots, treats the last. */
  LastState lastState(Window slots) {
    if (hasEvents()) {
      return LastState.ALSO;
    }
    if (when == null || when.timing() != Timing.AT) {
      return slots.last() == whole().last() ? LastState.ALSO : LastState.FREE;
    }
    return state(when.from()) == whole().last() ? LastState.ONLY : LastState.FREE;
  }

  boolean hasEvents() {
    return when != null
        && when.timing() != Timing.EVERY
        && !(moment(when.from()).isFixed() && moment(when.to()).isFixed());
  }

  /** Returns a limit of this line, with the events that decide its window. */
  Constraint timed(Constraint limit) {
    if (when == null || !hasEvents()) {
      return limit;
    }
    Moment from = moment(when.from());
    Moment to = moment(when.to());
    int slots = whole().slots();
    int latest = Math.min(slots, to.state(event -> slots));
    int earliest = Math.max(0, from.state(event -> 0));
    boolean same = from.event() == to.event();
    if (same ? to.offset() < from.offset() : latest < earliest) {
      throw Faults.error("empty-window", when.span(), "the window ends before it starts");
    }
    if (same && to.offset() - from.offset() > slots) {
      Horizon horizon = mission.environment.horizon();
      throw Faults.error(
          "outside-horizon",
          when.span(),
          "a window of "
              + Timeline.seconds((to.offset() - from.offset()) * horizon.slot())
              + " does not fit in a mission of "
              + Timeline.seconds(horizon.longest()));
    }
    return new Constraint.AtEvents(limit, from, to);
  }

  DiagnosticException refusalOfEvents(String what) {
    return wrong(
        "a limit on " + what + " takes no event",
        "write it with a formula, such as `at(so_far(delivered(k)), visit(k))`, or with a variable for the power");
  }

  /** Returns a time that may be an event, plus or minus whole slots. */
  Moment moment(Expression time) {
    Formula formula = value(time) instanceof Scalar scalar ? scalar.formula() : null;
    if (formula == null || formula.quantities().stream().noneMatch(this::isEvent)) {
      return new Moment(Moment.FIXED, state(time));
    }
    if (formula.variable().isPresent()) {
      return new Moment(formula.variable().getAsInt(), 0);
    }
    Horizon horizon = mission.environment.horizon();
    if (horizon.isFree()) {
      throw Faults.error(
          "wrong-timing",
          time.span(),
          "with a free duration, an event takes no offset",
          "use a second event, or fix the duration at " + horizon.span().place());
    }
    if (!(formula.operation() instanceof Operation.Sum sum)
        || !sum.weights().equals(List.of(1.0))
        || formula.argument(0).variable().isEmpty()) {
      throw Faults.error(
          "wrong-timing",
          time.span(),
          "a time may be one event, plus or minus whole slots",
          "for any other, declare a second event and compare the two");
    }
    if (Math.abs(sum.offset()) > horizon.longest() + horizon.slot() / 2) {
      throw Faults.error(
          "outside-horizon",
          time.span(),
          "this lies outside the mission of "
              + Timeline.seconds(horizon.longest())
              + ", whenever the event is");
    }
    return new Moment(
        formula.argument(0).variable().getAsInt(),
        (int) Math.signum(sum.offset())
            * Timeline.state(Math.abs(sum.offset()), horizon, time.span()));
  }

  private boolean isEvent(PlanQuantity quantity) {
    return quantity instanceof PlanQuantity.Unknown unknown
        && mission.variables.all().get(unknown.variable()).isEvent();
  }

  Window whole() {
    return new Window(0, mission.environment.horizon().slots());
  }

  boolean isWhole(Window window) {
    return window.slots() == whole().slots();
  }

  private static int nearestDivisor(int slots, int period) {
    return IntStream.rangeClosed(1, slots)
        .filter(divisor -> slots % divisor == 0)
        .boxed()
        .min(Comparator.comparingInt(divisor -> Math.abs(divisor - period)))
        .orElseThrow();
  }

  /** A running total includes the slot that begins at a time, which a deadline rarely means. */
  void warnOfRunning(Formula formula, int state, Span span) {
    Deque<Formula> pending = new ArrayDeque<>(List.of(formula));
    Set<Formula> seen = new HashSet<>();
    while (state < whole().last() && !pending.isEmpty()) {
      Formula next = pending.remove();
      if (next.operation() instanceof Operation.Running) {
        mission.log.add(
            Diagnostic.warning(
                    "running-at", span, "`running` includes the slot that begins at this time")
                .withHelp("for the total up to that time, write `so_far`"));
        return;
      }
      if (!next.operation().readsOtherSlots()) {
        next.arguments().stream().filter(seen::add).forEach(pending::add);
      }
    }
  }

  /** Returns the number of the state at a time. */
  int state(Expression time) {
    Horizon horizon = mission.environment.horizon();
    Value value = value(time);
    if (!horizon.isFree()) {
      return Timeline.state(
          TIME.accept(value, time, evaluator.written(time)), horizon, time.span());
    }
    Formula end = requireNonNull(mission.builtins.duration(time.span()).formula());
    if (value instanceof Scalar scalar && end.equals(scalar.formula())) {
      return horizon.slots();
    }
    if (!value.isConstant() || TIME.accept(value, time, evaluator.written(time)) != 0) {
      throw Faults.error(
          "wrong-timing",
          time.span(),
          "with a free duration, the only times are `start` and `end`",
          "use one of those, or fix the duration at " + horizon.span().place());
    }
    return 0;
  }

  /** {@code at start} keeps its meaning beside a station or a point that is called start. */
  private Value value(Expression time) {
    if (time instanceof Expression.Name name
        && (name.text().equals("start") || name.text().equals("end"))) {
      Value own = mission.symbols.find(name.text()).map(Symbol::value).map(Lazy::get).orElse(null);
      if (!(own instanceof Scalar scalar && scalar.dimension().matches(Dimension.TIME))) {
        return name.text().equals("end")
            ? mission.builtins.duration(name.span())
            : Scalar.of(0, Dimension.TIME);
      }
    }
    return evaluator.value(time);
  }

  private DiagnosticException wrong(String message, String help) {
    return Faults.error("wrong-timing", requireNonNull(when).span(), message, help);
  }
}
