package org.uavc.internal.convex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.internal.formula.Formula;

/**
 * Works out formulas one slot at a time, while one variable is still being filled in. That is what
 * a recurrence needs, whose value in a slot rests on its values in earlier ones.
 */
public final class SlotBySlot {
  /** The formulas that read the variable, each after its arguments. */
  private final List<Formula> order = new ArrayList<>();

  private final Map<Formula, Integer> index = new HashMap<>();
  private final Atoms atoms;
  private final boolean causal;

  public SlotBySlot(Atoms atoms, Formula variable, List<Formula> roots) {
    this.atoms = atoms;
    Set<Formula> readingNow = new HashSet<>(Set.of(variable));
    boolean overAllSlots = false;
    for (Formula part : Formula.inOrder(roots)) {
      if (part.equals(variable) || part.arguments().stream().anyMatch(index::containsKey)) {
        index.put(part, order.size());
        order.add(part);
        overAllSlots |= !part.isPerSlot();
        if (!(atoms.of(part) instanceof PreviousAtom)
            && part.arguments().stream().anyMatch(readingNow::contains)) {
          readingNow.add(part);
        }
      }
    }
    causal = !overAllSlots && roots.stream().noneMatch(readingNow::contains);
  }

  /** Returns whether the roots read the variable in earlier slots alone, if at all. */
  public boolean isCausal() {
    return causal;
  }

  /**
   * Returns the roots' values by slot. Each slot may be asked for once the variable has the earlier
   * ones.
   */
  public Values over(double[] variable, Evaluation others) {
    return new Values(variable, others);
  }

  /** The values for one iterate. */
  public final class Values {
    private final double[] variable;
    private final Evaluation others;
    private final double[][] values;
    private int finished = -1;

    private Values(double[] variable, Evaluation others) {
      this.variable = variable;
      this.others = others;
      values = new double[order.size()][variable.length];
    }

    public double of(Formula root, int slot) {
      if (index.containsKey(root)) {
        // The slot before was last worked out while the variable lacked its value there.
        for (int n = Math.max(0, finished); n <= slot && finished < slot; n++) {
          for (int k = 0; k < order.size(); k++) {
            values[k][n] = next(k, n);
          }
        }
        finished = slot;
      }
      return known(root, slot);
    }

    private double next(int k, int slot) {
      Formula part = order.get(k);
      return part.variable().isPresent()
          ? variable[slot]
          : atoms.of(part).valueIn(slot, part, this::known, others.plan());
    }

    private double known(Formula part, int slot) {
      Integer k = index.get(part);
      return k == null ? others.of(part, slot) : values[k][slot];
    }
  }
}
