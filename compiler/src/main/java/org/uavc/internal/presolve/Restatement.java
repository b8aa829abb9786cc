package org.uavc.internal.presolve;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Span;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Formulas;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.formula.Timing;
import org.uavc.internal.mission.Choices;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Decisions;
import org.uavc.internal.mission.LastState;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Moment;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.State;
import org.uavc.internal.mission.Variable;

/**
 * A mission in the search's terms, which are variables and comparisons alone.
 *
 * <ul>
 *   <li>A state becomes a variable for its value after each slot, and a line that defines it.
 *   <li>An indicator becomes a binary variable, and a line that it switches on.
 *   <li>An event's variable counts states in the place of seconds.
 *   <li>A line that makes variables binary becomes their choices.
 * </ul>
 *
 * <p>The new variables follow the mission's own.
 */
public final class Restatement {
  /** Stands for a state's missing range, as the largest that a variable may have. */
  private static final double UNBOUNDED = 1e100;

  private final Mission mission;
  private final Formulas formulas = new Formulas();
  private final List<Variable> variables;
  private final List<Constraint> lines = new ArrayList<>();
  private final Map<Formula, Formula> restated = new HashMap<>();
  private final List<Switch> switches = new ArrayList<>();
  private final Set<Formula> readAtLastState = new HashSet<>();

  private Restatement(Mission mission) {
    this.mission = mission;
    variables = new ArrayList<>(mission.variables());
  }

  /** Returns the mission itself where it has nothing to restate. */
  public static Mission of(Mission mission, Atoms atoms) {
    return new Restatement(mission).restate(atoms);
  }

  /** Returns the decisions of a mission's restatement as its own. */
  public static Decisions stated(Mission mission, Decisions decisions) {
    return withEventsTimes(decisions.slot(), mission, decisions);
  }

  /** Returns the reverse, without the new variables. */
  public static Decisions restated(Mission mission, Decisions decisions) {
    return withEventsTimes(1 / decisions.slot(), mission, decisions);
  }

  private static Decisions withEventsTimes(double factor, Mission mission, Decisions decisions) {
    return new Decisions(
        decisions.slot(),
        decisions.trajectories(),
        decisions.transmissions(),
        Streams.zip(
                mission.variables().stream(),
                decisions.variables().stream(),
                (variable, values) ->
                    variable.isEvent()
                        ? Arrays.stream(values).map(it -> it * factor).toArray()
                        : values)
            .toList());
  }

  private Mission restate(Atoms atoms) {
    variables.replaceAll(it -> it.isEvent() ? it.among(requireNonNull(it.choices())) : it);
    mission.states().forEach(state -> variables.add(standIn(state, 0, UNBOUNDED)));
    findLastState();
    mission.constraints().forEach(this::addLine);
    Objective goal = mission.objective();
    Objective objective =
        new Objective(
            goal.goal(), of(goal.formula()), of(goal.summands()), goal.unit(), goal.span());
    mission.states().forEach(state -> of(state.formulas()));
    if (variables.equals(mission.variables())) {
      return mission;
    }
    if (!mission.states().isEmpty() || !switches.isEmpty()) {
      addRules(objective, atoms);
    }
    return mission.restated(variables, lines, objective);
  }

  private void addLine(Constraint constraint) {
    if (constraint instanceof Constraint.AtEvents timed) {
      lines.add(new Constraint.AtEvents(of(timed.limit()), timed.from(), timed.to()));
      Span span = timed.span();
      addRising(
          List.of(
              formulas.constant(0, span),
              number(timed.from(), span),
              number(timed.to(), span),
              formulas.constant(mission.slots(), span)),
          span);
      return;
    }
    Map<Integer, Choices> binaries =
        constraint instanceof Constraint.Comparison line
            ? HandBinaries.of(line, mission)
            : Map.of();
    binaries.forEach((v, choices) -> variables.set(v, variables.get(v).among(choices)));
    if (binaries.isEmpty()) {
      lines.add(of(constraint));
    }
  }

  private Formula number(Moment moment, Span span) {
    Formula offset = formulas.constant(moment.offset(), span);
    return moment.isFixed() ? offset : formulas.plus(variable(moment.event(), span), offset, span);
  }

  /** Keeps each of some states' numbers from lying before the one that precedes it. */
  private void addRising(List<Formula> numbers, Span span) {
    for (int i = 1; i < numbers.size(); i++) {
      List<Formula> sides = numbers.subList(i - 1, i + 1);
      if (sides.stream().flatMap(side -> side.quantities().stream()).distinct().count()
          > (sides.stream().anyMatch(Formula::isConstant) ? 0 : 1)) {
        lines.add(
            new Constraint.Comparison(
                sides.get(0),
                Relation.AT_MOST,
                sides.get(1),
                sides,
                "",
                List.of(),
                mission.whole(),
                LastState.FREE,
                span));
      }
    }
  }

  /** Only there does an indicator need a choice for the last state. */
  private void findLastState() {
    List<Formula> roots = new ArrayList<>();
    List<Formula> all = new ArrayList<>(List.of(mission.objective().formula()));
    mission.states().forEach(state -> all.addAll(state.formulas()));
    for (Constraint constraint : mission.constraints()) {
      if (constraint.untimed() instanceof Constraint.Comparison line) {
        all.addAll(List.of(line.left(), line.right()));
        roots.addAll(
            line.lastState() == LastState.FREE ? List.of() : List.of(line.left(), line.right()));
      }
    }
    Formula.inOrder(all).stream()
        .filter(
            part ->
                part.operation() instanceof Operation.At
                    || part.operation() instanceof Operation.AtEvent)
        .forEach(part -> roots.add(part.argument(0)));
    readAtLastState.addAll(Formula.inOrder(roots, part -> !part.operation().readsOtherSlots()));
  }

  private Constraint of(Constraint limit) {
    return limit instanceof Constraint.Comparison line
        ? new Constraint.Comparison(
            of(line.left()),
            line.relation(),
            of(line.right()),
            of(line.summands()),
            line.unit(),
            line.subjects(),
            line.window(),
            line.lastState(),
            line.span())
        : limit;
  }

  private List<Formula> of(List<Formula> stated) {
    return stated.stream().map(this::of).toList();
  }

  private Formula of(Formula stated) {
    for (Formula part : Formula.inOrder(List.of(stated), it -> !restated.containsKey(it))) {
      if (!restated.containsKey(part)) {
        restated.put(
            part, replacement(part, part.arguments().stream().map(restated::get).toList()));
      }
    }
    return requireNonNull(restated.get(stated));
  }

  private Formula replacement(Formula part, List<Formula> arguments) {
    Span span = part.span();
    if (part.state().isPresent()) {
      int state = part.state().getAsInt();
      return formulas.carried(
          of(mission.states().get(state).start()),
          variable(mission.variables().size() + state, span),
          span);
    }
    if (part.variable().isPresent()) {
      Formula own = variable(part.variable().getAsInt(), span);
      return mission.variables().get(part.variable().getAsInt()).isEvent()
          ? formulas.times(own, slot(span), span)
          : own;
    }
    if (part.operation() instanceof Operation.AtEvent) {
      Formula state = arguments.get(1);
      addRising(
          List.of(formulas.constant(0, span), state, formulas.constant(mission.slots(), span)),
          span);
    }
    if (part.operation() instanceof Operation.Indicator test
        && part.quantities().stream().anyMatch(this::isPlanned)) {
      boolean toTheEnd = part.timing() == Timing.STATES && readAtLastState.contains(part);
      Formula on =
          toTheEnd
              ? formulas.carried(binary(false, null, span), binary(true, null, span), span)
              : binary(part.isPerSlot(), formulas.like(part, arguments), span);
      switches.add(new Switch(on, arguments.get(0), test.strict(), arguments.get(1), span));
      return on;
    }
    return formulas.like(part, arguments);
  }

  private boolean isPlanned(PlanQuantity quantity) {
    return !(quantity instanceof PlanQuantity.Given)
        && (!quantity.followsClock() || mission.horizon().isFree());
  }

  private Formula slot(Span span) {
    return mission.horizon().isFree()
        ? formulas.scaled(
            1.0 / mission.slots(), formulas.read(new PlanQuantity.Duration(), span), span)
        : formulas.constant(mission.slot(), span);
  }

  private Formula binary(boolean perSlot, @Nullable Formula indicator, Span span) {
    variables.add(Variable.binary(perSlot, indicator, span));
    return variable(variables.size() - 1, span);
  }

  private Formula variable(int index, Span span) {
    return formulas.read(new PlanQuantity.Unknown(index, variables.get(index).perSlot()), span);
  }

  /**
   * Gives each new variable its line, from the sides on which something presses it. One that is
   * wanted small needs only a floor, which keeps a {@code max} in it convex.
   */
  private void addRules(Objective objective, Atoms atoms) {
    List<Constraint> untimed = lines.stream().map(Constraint::untimed).toList();
    List<Formula> roots = new ArrayList<>(mission.restated(variables, untimed, objective).roots());
    mission.states().forEach(state -> roots.addAll(of(state.formulas())));
    switches.forEach(it -> roots.addAll(List.of(it.large(), it.small())));
    Ranges ranges = withSigns(objective, Formula.inOrder(roots), atoms);
    Pulls pulls =
        new Pulls(atoms, ranges, Pulls.Wish.of(mission.restated(variables, untimed, objective)));
    for (int known = -1; known < pulls.size(); ) {
      known = pulls.size();
      for (int i = 0; i < mission.states().size(); i++) {
        pulls.pass(after(i), of(mission.states().get(i).next()), false);
      }
      for (Switch it : switches) {
        pulls.pass(it.on(), it.large(), false);
        pulls.pass(it.on(), it.small(), true);
      }
    }
    for (int i = 0; i < mission.states().size(); i++) {
      addRule(i, pulls.want(after(i), Side.LOWER), pulls.want(after(i), Side.UPPER));
    }
    for (Switch it : switches) {
      Stream.of(Side.values())
          .filter(side -> pulls.want(it.on(), side))
          .forEach(side -> lines.add(it.line(side, ranges, formulas, mission.whole())));
    }
  }

  /** All states are first taken not to be negative, and those that cannot keep that are let go. */
  private Ranges withSigns(Objective objective, List<Formula> order, Atoms atoms) {
    while (true) {
      Ranges ranges =
          Ranges.declared(mission.restated(variables, List.of(), objective), atoms, order);
      List<Variable> before = List.copyOf(variables);
      for (int i = 0; i < mission.states().size(); i++) {
        State state = mission.states().get(i);
        if (state.formulas().stream().anyMatch(it -> ranges.interval(of(it)).low() < 0)) {
          setRange(i, -UNBOUNDED, UNBOUNDED);
        }
      }
      if (variables.equals(before)) {
        return ranges;
      }
    }
  }

  private void addRule(int index, boolean large, boolean small) {
    State state = mission.states().get(index);
    if (large || small) {
      Relation relation =
          large && small ? Relation.EQUAL : large ? Relation.AT_MOST : Relation.AT_LEAST;
      lines.add(
          new Constraint.Comparison(
              after(index),
              relation,
              of(state.next()),
              of(state.summands()),
              state.unit(),
              state.of(),
              mission.whole(),
              LastState.FREE,
              state.span()));
    } else {
      setRange(index, 0, 0);
    }
  }

  private void setRange(int index, double low, double high) {
    variables.set(
        mission.variables().size() + index, standIn(mission.states().get(index), low, high));
  }

  private static Variable standIn(State state, double low, double high) {
    return new Variable(
        state.name(), state.of(), true, low, high, null, state.unit(), state.span());
  }

  private Formula after(int state) {
    return variable(mission.variables().size() + state, mission.states().get(state).span());
  }
}
