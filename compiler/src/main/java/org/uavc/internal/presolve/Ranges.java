package org.uavc.internal.presolve;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.LastState;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Relation;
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

  private final Atoms atoms;
  private final List<Formula> order;
  private final int slots;
  private final Interval[][] ranges;
  private final Map<Formula, Interval> intervals = new HashMap<>();
  private final Set<Constraint.Comparison> implied = Sets.newIdentityHashSet();
  private int visits;
  private boolean narrowed;
  private boolean empty;

  private Ranges(Mission mission, Atoms atoms, List<Formula> order) {
    this.atoms = atoms;
    this.order = order;
    slots = mission.slots();
    ranges =
        mission.variables().stream()
            .map(
                it ->
                    Collections.nCopies(it.perSlot() ? slots : 1, new Interval(it.low(), it.high()))
                        .toArray(Interval[]::new))
            .toArray(Interval[][]::new);
    goUp();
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
      lines.forEach(found::goDown);
      found.goUp();
    }
    lines.stream().filter(Ranges::isBound).forEach(found.implied::add);
    return found.empty ? declared(mission, atoms, order) : found;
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

  /** Returns the intervals of a formula's arguments. */
  Interval[] arguments(Formula formula) {
    return formula.arguments().stream().map(this::interval).toArray(Interval[]::new);
  }

  private Interval interval(Formula formula) {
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

  private void goDown(Constraint.Comparison line) {
    visits = 0;
    Window window = line.isPerSlot() ? line.window() : new Window(0, slots);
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
    if (interval(formula).isWithin(allowed) || visits > MOST_VISITS) {
      return;
    }
    formula.variable().ifPresent(variable -> narrow(ranges[variable], allowed, window));
    visits += formula.arguments().isEmpty() ? 0 : 1;
    Interval[] parts = atoms.of(formula).preimage(allowed, arguments(formula));
    for (int i = 0; i < parts.length; i++) {
      narrow(formula.argument(i), parts[i], formula.isPerSlot() ? window : new Window(0, slots));
    }
  }

  private void narrow(Interval[] range, Interval allowed, Window window) {
    Window own = range.length == slots ? window : new Window(0, 1);
    for (int n = own.first(); n < own.last(); n++) {
      Interval left = range[n].meet(allowed);
      empty |= left.width() < -ROUNDING * Math.abs(left.low()) || Double.isInfinite(left.width());
      narrowed |= !left.equals(range[n]);
      range[n] = left.width() < 0 ? Interval.of(range[n].clamp(left.low())) : left;
    }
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
