package org.uavc.internal.convex;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.uavc.internal.formula.Formula;

/**
 * Some operations in order, for derivatives by the chain rule, backwards and in all slots at once.
 * That costs as much as the values do, however many inputs there are. Immutable; the numbers live
 * in a {@link Sweep}.
 */
public final class Tape {
  private final List<Formula> nodes;
  private final Map<Formula, Integer> index = new HashMap<>();
  private final int leaves;
  private final Atoms atoms;

  /** The operations come after their arguments. All else that they or the roots read is a leaf. */
  public Tape(List<Formula> operations, List<Formula> roots, Atoms atoms) {
    this.atoms = atoms;
    Set<Formula> all = new LinkedHashSet<>(roots);
    operations.forEach(operation -> all.addAll(operation.arguments()));
    operations.forEach(all::remove);
    leaves = all.size();
    all.addAll(operations);
    nodes = List.copyOf(all);
    nodes.forEach(node -> index.put(node, index.size()));
  }

  /** Returns the tape of the operations under a formula that work within one slot. */
  static Tape within(Formula root, Atoms atoms) {
    return new Tape(
        Formula.inOrder(List.of(root), Tape::isInSlot).stream().filter(Tape::isInSlot).toList(),
        List.of(),
        atoms);
  }

  /** Returns what those operations read, other than constants. */
  static List<Formula> leaves(Formula root) {
    return Formula.inOrder(List.of(root), Tape::isInSlot).stream()
        .filter(part -> !isInSlot(part) && !part.isConstant())
        .toList();
  }

  private static boolean isInSlot(Formula part) {
    return !part.arguments().isEmpty() && !part.operation().readsOtherSlots();
  }

  public List<Formula> leaves() {
    return nodes.subList(0, leaves);
  }

  public List<Formula> operations() {
    return nodes.subList(leaves, nodes.size());
  }

  public boolean has(Formula formula) {
    return index.containsKey(formula);
  }

  /** Returns the slope of the last operation in each leaf, by slot. */
  public double[][] slopes(Evaluation at) {
    Sweep sweep = new Sweep(at);
    Formula root = nodes.get(nodes.size() - 1);
    Arrays.fill(sweep.adjoints(root), 0, at.length(root), 1);
    sweep.backward();
    return Arrays.copyOf(sweep.adjoints, leaves);
  }

  /** Each node's values and adjoints, with an entry for each state. For one thread. */
  public final class Sweep {
    private final PlanValues plan;
    private final double[][] values = new double[nodes.size()][];
    private final double[][] adjoints;
    private final SweepRule[] rules = new SweepRule[nodes.size()];
    private final double[][][] arguments = new double[nodes.size()][][];
    private final double[][][] debts = new double[nodes.size()][][];

    /** Begins with the values at an iterate. */
    public Sweep(Evaluation at) {
      plan = at.plan();
      int states = plan.slots() + 1;
      adjoints = new double[nodes.size()][states];
      for (int k = 0; k < values.length; k++) {
        values[k] = PointwiseAtom.spread(at.of(nodes.get(k)).clone(), states);
        if (k >= leaves) {
          List<Formula> from = nodes.get(k).arguments();
          rules[k] = (SweepRule) atoms.of(nodes.get(k));
          arguments[k] = new double[from.size()][];
          debts[k] = new double[from.size()][];
          for (int i = 0; i < from.size(); i++) {
            arguments[k][i] = values(from.get(i));
            debts[k][i] = adjoints(from.get(i));
          }
        }
      }
    }

    /** Returns a node's values. Those of a leaf may be changed. */
    public double[] values(Formula node) {
      return values[place(node)];
    }

    /** Returns a node's adjoints: seeds before {@link #backward}, and derivatives after it. */
    public double[] adjoints(Formula node) {
      return adjoints[place(node)];
    }

    /** Puts a smooth stand-in in the place of a least or greatest value. */
    public void soften(Formula extreme, SoftExtreme soft) {
      rules[place(extreme)] = soft;
    }

    /** Works out the operations from the leaves, and clears the adjoints. */
    public void forward() {
      for (int k = 0; k < values.length; k++) {
        if (k >= leaves) {
          rules[k].forward(arguments[k], values[k], plan);
        }
        Arrays.fill(adjoints[k], 0);
      }
    }

    public void backward() {
      for (int k = values.length - 1; k >= leaves; k--) {
        rules[k].backward(arguments[k], adjoints[k], debts[k], plan);
      }
    }

    /**
     * Returns what each slot hands to the operations over time in another sweep, at this one's
     * prices.
     */
    public double[] worthBySlot(Sweep other) {
      double[] worth = new double[plan.slots() + 1];
      for (int k = leaves; k < values.length; k++) {
        if (nodes.get(k).operation().readsOtherSlots()) {
          double[][] prices = new double[arguments[k].length][worth.length];
          rules[k].backward(arguments[k], adjoints[k], prices, plan);
          double[] handed = other.arguments[k][0];
          Arrays.setAll(worth, n -> worth[n] + prices[0][n] * handed[n]);
        }
      }
      return worth;
    }

    private int place(Formula node) {
      return requireNonNull(index.get(node));
    }
  }
}
