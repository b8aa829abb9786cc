package org.uavc.internal.sparse.ldl;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The factorisation P·M·Pᵀ = L·D·Lᵀ of a quasi-definite matrix M. The signs of D are known
 * beforehand, so P is chosen for sparsity alone (Vanderbei 1995), once for all values of M.
 *
 * <p>To use it, {@link #clear} the values, add each term at its slot, and {@link #factor}.
 */
public final class Ldl {
  private final int[] node;
  private final int[] slots;
  private final Panels panels;
  private final double[] values;
  private final Elimination elimination;
  private final Substitution substitution;
  private final double[] permuted;

  /**
   * Orders and analyses a pattern.
   *
   * @param shift what to add to each diagonal entry; not 0, and of the sign that its pivot has
   * @param bare the size of a pivot that would otherwise be its shift alone. Its inverse swamps the
   *     entries around it, so it needs to be larger
   * @throws TooLargeException if L would not fit in the heap
   * @throws StoppedException if told to stop
   */
  public Ldl(SparsityPattern pattern, double[] shift, double bare, BooleanSupplier stop) {
    Graph graph = new Graph(shift.length, pattern);
    EliminationTree tree = new EliminationTree(graph, MinimumDegree.order(graph, stop), stop);
    node = tree.node;
    panels = new Panels(graph, tree, stop);
    slots = graph.placeOfTerm;
    for (int term = 0; term < slots.length; term++) {
      slots[term] = panels.slotOfPlace[slots[term]];
    }
    values = new double[panels.firstValue[panels.count]];
    permuted = new double[shift.length];
    permute(shift);
    Pivots pivots = new Pivots(permuted.clone(), bare);
    elimination = new Elimination(panels, values, pivots);
    substitution = new Substitution(panels, values, pivots.inverse);
  }

  /** Returns the index among the values of each term of the pattern. */
  public int[] slots() {
    return slots;
  }

  /** Returns the number of values that L stores. */
  public int size() {
    return values.length;
  }

  /** Returns the number of multiplications in a factorisation. */
  public double products() {
    return panels.products;
  }

  /** Returns the values, all 0, for the caller to add M's terms to. */
  public double[] clear() {
    Arrays.fill(values, 0);
    return values;
  }

  /** Factors M in place. Throws {@link StoppedException} if told to stop. */
  public void factor(BooleanSupplier stop) {
    elimination.run(stop);
  }

  /** Overwrites the vector v with M⁻¹·v. */
  public void solve(double[] vector) {
    permute(vector);
    substitution.solve(permuted);
    for (int j = 0; j < node.length; j++) {
      vector[node[j]] = permuted[j];
    }
  }

  private void permute(double[] vector) {
    for (int j = 0; j < node.length; j++) {
      permuted[j] = vector[node[j]];
    }
  }
}
