package org.uavc.internal.presolve;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.mission.Choices;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.LastState;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Relation;
import org.uavc.internal.mission.Variable;
import org.uavc.internal.mission.Window;

/**
 * The variables' ranges in each slot, narrowed by what the comparisons imply. Intervals go up
 * through each formula and come back down from its limit, as in feasibility-based bound tightening.
 * Every plan of the mission lies in these ranges, so an answer needs no way back.
 */
public final class Ranges {
  private static final int ROUNDS = 4;

  /**
   * The visits that a comparison may pay in a round. Shared terms could otherwise multiply them.
   */
  private static final int MOST_VISITS = 2_000;

  /** Ends that cross by this part of their size are equal but for rounding. */
  private static final double ROUNDING = 1e-12;

  /** A choice this part outside a range is within the verifier's allowance, and so is kept. */
  private static final double ALLOWANCE = 1e-6;

  /** Says what is left of a variable's range in a slot. */
  @FunctionalInterface
  public interface Narrowing {
    Interval of(int variable, int slot);
  }

  private final Atoms atoms;
  private final List<Formula> order;
  private final Mission mission;
  private final int slots;
  private final Interval[][] ranges;
  private final Map<Formula, Interval> intervals = new HashMap<>();
  private final Set<Constraint.Comparison> implied = Sets.newIdentityHashSet();

  /** The slots in which a line that reads a choice holds whatever the plan. */
  private final IdentityHashMap<Constraint.Comparison, BitSet> idle = new IdentityHashMap<>();

  /** Those lines, each with its terms within one slot. */
  private final Supplier<Map<Constraint.Comparison, List<Formula>>> switched;

  private boolean withinSlot;
  private int visits;
  private boolean narrowed;
  private boolean empty;

  private Ranges(Mission mission, Atoms atoms, List<Formula> order) {
    this.atoms = atoms;
    this.order = order;
    this.mission = mission;
    slots = mission.slots();
    ranges =
        mission.variables().stream()
            .map(
                it ->
                    Collections.nCopies(it.perSlot() ? slots : 1, new Interval(it.low(), it.high()))
                        .toArray(Interval[]::new))
            .toArray(Interval[][]::new);
    switched = Suppliers.memoize(this::findSwitched);
    goUp();
  }

  private Ranges(Ranges wider) {
    atoms = wider.atoms;
    order = wider.order;
    mission = wider.mission;
    slots = wider.slots;
    switched = wider.switched;
    ranges = Arrays.stream(wider.ranges).map(Interval[]::clone).toArray(Interval[][]::new);
    implied.addAll(wider.implied);
  }

  /** Returns the ranges as the mission declares them. */
  static Ranges declared(Mission mission, Atoms atoms, List<Formula> order) {
    return new Ranges(mission, atoms, order);
  }

  /**
   * Where nothing is left of a range, it stays as declared, and the search then shows what clashes.
   */
  static Ranges implied(Mission mission, Atoms atoms, List<Formula> order) {
    Ranges found = new Ranges(mission, atoms, order);
    List<Constraint.Comparison> lines = mission.all(Constraint.Comparison.class);
    found.narrowed = !mission.variables().isEmpty();
    for (int round = 0; round < ROUNDS && found.narrowed && !found.empty; round++) {
      found.narrowed = false;
      lines.forEach(line -> found.goDown(line, line.isPerSlot() ? line.window() : mission.whole()));
      found.goUp();
    }
    lines.stream().filter(Ranges::isBound).forEach(found.implied::add);
    return found.empty ? declared(mission, atoms, order) : found;
  }

  /**
   * Returns these ranges with the choices narrowed, and with what follows from that slot by slot.
   * So a big-M line becomes a range, or nothing. It is empty if no plan can lie in them.
   */
  public Optional<Ranges> narrowed(Narrowing choices) {
    Ranges found = new Ranges(this);
    for (int v = 0; v < ranges.length; v++) {
      for (int n = 0; n < ranges[v].length && mission.variables().get(v).isDiscrete(); n++) {
        found.narrow(v, n, choices.of(v, n));
      }
    }
    found.narrowed = true;
    for (int round = 0; round < ROUNDS && found.narrowed && !found.empty; round++) {
      found.narrowed = false;
      found.goUp();
      switched.get().forEach(found::goThroughSlots);
    }
    found.goUp();
    return found.empty ? Optional.empty() : Optional.of(found);
  }

  /** Returns a variable's range in a slot, which is 0 for one that has a single value. */
  public Interval of(int variable, int slot) {
    return ranges[variable][slot];
  }

  /** Returns the values that a variable can take in any slot. */
  public Interval of(int variable) {
    return Arrays.stream(ranges[variable]).reduce(Interval::hull).orElseThrow();
  }

  /** Returns whether a comparison has become part of a range, and so needs no rows. */
  public boolean imply(Constraint.Comparison line) {
    return implied.contains(line);
  }

  /**
   * Returns whether a comparison holds in a slot whatever the plan, since a choice has switched it
   * off.
   */
  public boolean imply(Constraint.Comparison line, int slot) {
    BitSet known = idle.get(line);
    return known != null && known.get(slot);
  }

  /** Returns whether choices have switched a comparison off in all its slots. */
  public boolean switchOff(Constraint.Comparison line) {
    BitSet known = idle.get(line);
    return known != null && known.cardinality() == (line.isPerSlot() ? line.window().slots() : 1);
  }

  /** Returns the intervals of a formula's arguments. */
  Interval[] arguments(Formula formula) {
    return formula.arguments().stream().map(this::interval).toArray(Interval[]::new);
  }

  /** Returns the values that a formula can take in any slot. */
  public Interval interval(Formula formula) {
    return intervals.getOrDefault(formula, Interval.ALL);
  }

  private void goUp() {
    for (Formula part : order) {
      OptionalInt variable = part.variable();
      intervals.put(
          part,
          variable.isPresent()
              ? of(variable.getAsInt())
              : atoms.of(part).interval(arguments(part)));
    }
  }

  private Map<Constraint.Comparison, List<Formula>> findSwitched() {
    Map<Constraint.Comparison, List<Formula>> lines = new LinkedHashMap<>();
    for (Constraint.Comparison line : mission.all(Constraint.Comparison.class)) {
      List<Formula> sides = List.of(line.left(), line.right());
      if (line.lastState() != LastState.ONLY
          && Formula.inOrder(sides).stream()
              .flatMapToInt(part -> part.variable().stream())
              .anyMatch(v -> mission.variables().get(v).isDiscrete())) {
        lines.put(
            line,
            Formula.inOrder(sides, part -> !part.operation().readsOtherSlots()).stream()
                .filter(part -> !part.operation().readsOtherSlots())
                .toList());
      }
    }
    return lines;
  }

  private void goThroughSlots(Constraint.Comparison line, List<Formula> terms) {
    BitSet holds = idle.computeIfAbsent(line, key -> new BitSet());
    Window window = line.isPerSlot() ? line.window() : new Window(0, 1);
    List<Interval> inAnySlot = terms.stream().map(this::interval).toList();
    withinSlot = true;
    for (int n = window.first(); n < window.last(); n++) {
      if (!holds.get(n)) {
        for (Formula part : terms) {
          OptionalInt variable = part.variable();
          intervals.put(
              part,
              variable.isPresent()
                  ? of(variable.getAsInt(), part.isPerSlot() ? n : 0)
                  : atoms.of(part).interval(arguments(part)));
        }
        holds.set(n, alwaysHolds(line));
        if (!holds.get(n)) {
          goDown(line, new Window(n, n + 1));
        }
      }
    }
    withinSlot = false;
    for (int i = 0; i < terms.size(); i++) {
      intervals.put(terms.get(i), inAnySlot.get(i));
    }
  }

  private boolean alwaysHolds(Constraint.Comparison line) {
    Interval left = interval(line.left());
    Interval right = interval(line.right());
    return (line.relation() == Relation.AT_LEAST || isAtMost(left.high(), right.low()))
        && (line.relation() == Relation.AT_MOST || isAtMost(right.high(), left.low()));
  }

  private static boolean isAtMost(double small, double large) {
    return small <= large + ROUNDING * Math.abs(large);
  }

  private void goDown(Constraint.Comparison line, Window window) {
    visits = 0;
    // The last state is no slot, and a comparison there alone says nothing of the others.
    if (line.lastState() != LastState.ONLY) {
      Interval excess =
          new Interval(
              line.relation() == Relation.AT_MOST ? Double.NEGATIVE_INFINITY : 0,
              line.relation() == Relation.AT_LEAST ? Double.POSITIVE_INFINITY : 0);
      narrow(line.left(), interval(line.right()).plus(excess), window);
      narrow(line.right(), interval(line.left()).plus(excess.times(-1)), window);
    }
  }

  private void narrow(Formula formula, Interval allowed, Window window) {
    if (interval(formula).isWithin(allowed)
        || visits > MOST_VISITS
        || (withinSlot && formula.operation().readsOtherSlots())) {
      return;
    }
    Window own = formula.isPerSlot() ? window : new Window(0, 1);
    formula
        .variable()
        .ifPresent(
            v -> IntStream.range(own.first(), own.last()).forEach(n -> narrow(v, n, allowed)));
    visits += formula.arguments().isEmpty() ? 0 : 1;
    Interval[] parts = atoms.of(formula).preimage(allowed, arguments(formula));
    for (int i = 0; i < parts.length; i++) {
      narrow(formula.argument(i), parts[i], formula.isPerSlot() ? window : new Window(0, slots));
    }
  }

  private void narrow(int variable, int slot, Interval allowed) {
    Interval range = ranges[variable][slot];
    Interval left = amongChoices(mission.variables().get(variable), range.meet(allowed));
    empty |= left.width() < -ROUNDING * Math.abs(left.low()) || Double.isInfinite(left.width());
    left = left.width() < 0 ? Interval.of(range.clamp(left.low())) : left;
    narrowed |= !left.equals(range);
    ranges[variable][slot] = left;
  }

  /** Moves a range's ends inwards onto choices. They cross by an infinity if it has none. */
  private static Interval amongChoices(Variable variable, Interval range) {
    Choices choices = variable.choices();
    if (choices == null || variable.isComplex()) {
      return range;
    }
    double slack = ALLOWANCE * (variable.high() - variable.low()) / choices.count();
    int first = choices.floor(Math.nextDown(range.low() - slack)) + 1;
    int last = choices.floor(range.high() + slack);
    return first > last
        ? new Interval(Double.POSITIVE_INFINITY, variable.low())
        : new Interval(choices.get(first), choices.get(last));
  }

  /** Returns whether a line compares a multiple of one variable with a constant. */
  private static boolean isBound(Constraint.Comparison line) {
    Formula side = line.left().isConstant() ? line.right() : line.left();
    boolean scaled =
        side.operation() instanceof Operation.Sum sum
            && sum.weights().size() == 1
            && sum.weights().get(0) != 0;
    return (line.left().isConstant() || line.right().isConstant())
        && (scaled ? side.argument(0) : side).variable().isPresent();
  }
}
