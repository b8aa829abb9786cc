package org.uavc.internal.convex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.internal.formula.Formula;

/**
 * Works out formulas one slot at a time, while some variables are still being filled in. That is
 * what a recurrence needs, whose value in a slot rests on its values in earlier ones.
 */
public final class SlotBySlot {
  /** The formulas that read the variables, each after its arguments. */
  private final List<Formula> order = new ArrayList<>();

  private final Map<Formula, Integer> index = new HashMap<>();
  private final Atoms atoms;
  private final boolean causal;

  public SlotBySlot(Atoms atoms, List<Formula> variables, List<Formula> roots) {
    this.atoms = atoms;
    Set<Formula> readingNow = new HashSet<>(variables);
    boolean overAllSlots = false;
    for (Formula part : Formula.inOrder(roots)) {
      if (readingNow.contains(part) || part.arguments().stream().anyMatch(index::containsKey)) {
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

  /** Returns whether the roots read the variables in earlier slots alone, if at all. */
  public boolean isCausal() {
    return causal;
  }

  /** Returns whether the roots read the variables at all. */
  public boolean recurs() {
    return !order.isEmpty();
  }

  /**
   * Returns the roots' values by slot. Each slot may be asked for once the variables have the
   * earlier ones.
   */
  public Values over(List<double[]> variables, Evaluation others) {
    return new Values(variables, others);
  }

  /** The values for one iterate. */
  public final class Values {
    private final List<double[]> variables;
    private final Evaluation others;
    private final double[][] values;
    private int finished = -1;

    private Values(List<double[]> variables, Evaluation others) {
      this.variables = variables;
      this.others = others;
      values = new double[order.size()][others.plan().slots()];
    }

    public double of(Formula root, int slot) {
      if (index.containsKey(root)) {
        // The slot before was last worked out while the variables lacked their values there.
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
          ? variables.get(part.variable().getAsInt())[slot]
          : atoms.of(part).valueIn(slot, part, this::known, others.plan());
    }

    private double known(Formula part, int slot) {
      Integer k = index.get(part);
      return k == null ? others.of(part, slot) : values[k][slot];
    }
  }
}
