package org.uavc.internal.presolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.uavc.internal.convex.Atoms;
import org.uavc.internal.convex.Interval;
import org.uavc.internal.convex.Side;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Objective;
import org.uavc.internal.mission.Relation;

/** From which sides some wishes want each formula, as far as its operations' monotonicity tells. */
public final class Pulls {
  /** A formula that should be large, or small. */
  record Wish(Formula formula, Side side) {
    static Wish of(Objective objective) {
      return new Wish(objective.formula(), objective.minimizes() ? Side.UPPER : Side.LOWER);
    }

    /** Returns those of a mission's objective and comparisons. */
    static List<Wish> of(Mission mission) {
      List<Wish> wishes = new ArrayList<>(List.of(of(mission.objective())));
      for (Constraint.Comparison line : mission.all(Constraint.Comparison.class)) {
        for (Side side : sides(line.relation())) {
          wishes.addAll(
              List.of(new Wish(line.right(), side), new Wish(line.left(), side.opposite())));
        }
      }
      return wishes;
    }

    /** Returns the sides from which a relation wants what stands on its right. */
    static List<Side> sides(Relation relation) {
      return switch (relation) {
        case AT_MOST -> List.of(Side.LOWER);
        case AT_LEAST -> List.of(Side.UPPER);
        case EQUAL -> List.of(Side.values());
      };
    }
  }

  private final Atoms atoms;
  private final Ranges ranges;
  private final Set<Wish> wishes = new HashSet<>();

  Pulls(Atoms atoms, Ranges ranges, List<Wish> roots) {
    this.atoms = atoms;
    this.ranges = ranges;
    roots.forEach(this::add);
  }

  void add(Wish root) {
    Deque<Wish> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Wish next = pending.remove();
      if (wishes.add(next)) {
        Interval[] x = ranges.arguments(next.formula());
        for (int i = 0; i < x.length; i++) {
          for (Side side : atoms.of(next.formula()).monotonicity(i, x).through(next.side())) {
            pending.add(new Wish(next.formula().argument(i), side));
          }
        }
      }
    }
  }

  /** Wants a formula as another is wanted, or from the opposite side. */
  void pass(Formula from, Formula to, boolean opposite) {
    for (Side side : Side.values()) {
      if (want(from, side)) {
        add(new Wish(to, opposite ? side.opposite() : side));
      }
    }
  }

  int size() {
    return wishes.size();
  }

  boolean want(Formula formula, Side side) {
    return wishes.contains(new Wish(formula, side));
  }

  /** Returns the quantities that are wanted from one side, and perhaps from the other too. */
  public Set<PlanQuantity> quantities(Side side) {
    return wishes.stream()
        .filter(wish -> wish.side() == side && wish.formula().operation() instanceof Operation.Read)
        .map(wish -> ((Operation.Read) wish.formula().operation()).quantity())
        .collect(Collectors.toUnmodifiableSet());
  }
}
