package org.uavc.internal.presolve;

import java.util.ArrayDeque;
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

/** From which sides some wishes want each formula, as far as its operations' monotonicity tells. */
public final class Pulls {
  /** A formula that should be large, or small. */
  record Wish(Formula formula, Side side) {}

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
