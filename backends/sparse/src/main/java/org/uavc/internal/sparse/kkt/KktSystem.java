package org.uavc.internal.sparse.kkt;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.uavc.internal.sparse.ldl.Ldl;
import org.uavc.internal.sparse.ldl.SparsityPattern;
import org.uavc.internal.sparse.ldl.StoppedException;

/**
 * Solves the equations of a step, for x and the scaled dual step y = W·Δz:
 *
 * <pre>
 *   AᵀW⁻¹·y = p,    W⁻¹A·x − y = −v    (in equalities, A·x = −v)
 * </pre>
 *
 * The condensed rows G give their y in terms of x. That leaves, with the kept rows K, the
 * quasi-definite matrix [GᵀW⁻²G, Kᵀ; K, −W²], which is regularised and factored.
 */
public final class KktSystem {
  /** The static regularisation of the kept rows that have a diagonal of their own. */
  private static final double INEQUALITY_SHIFT = 1e-12;

  private final RowLayout layout;
  private final int variables;
  private final KktTerms[] parts;
  final RowBlock keptRows;
  private final RowBlock condensedRows;
  private final Ldl ldl;

  private final double[] reduced;
  private final double[] rows;

  public KktSystem(RowLayout layout, BooleanSupplier stop) {
    StoppedException.poll(stop);
    this.layout = layout;
    variables = layout.a.columns();
    int rowCount = layout.a.rows();
    int kept = variables + layout.keptRows;
    double[] shift = new double[kept + 2 * layout.keptQuadratics.sizes().length];
    Arrays.fill(shift, 0, variables, layout.form.shift);
    Arrays.fill(shift, variables, kept, -INEQUALITY_SHIFT);
    Arrays.fill(shift, variables, variables + layout.equalities, -layout.form.shift);
    SparsityPattern pattern = new SparsityPattern(3 * layout.a.entries());
    parts =
        new KktTerms[] {
          new CondensedInequalities(layout, pattern),
          new CondensedCones(layout, pattern),
          new KeptRows(layout, pattern),
          new ExpandedCones(layout, pattern, shift)
        };
    StoppedException.poll(stop);
    ldl = new Ldl(pattern, shift, layout.form.barePivot, stop);
    keptRows = new RowBlock(layout, 0, layout.keptRows);
    condensedRows = new RowBlock(layout, layout.keptRows, rowCount);
    reduced = new double[shift.length];
    rows = new double[rowCount];
  }

  /** Takes new values for the entries of A. */
  public void load(double[] entries) {
    for (KktTerms part : parts) {
      part.load(entries);
    }
    keptRows.load(entries);
    condensedRows.load(entries);
  }

  /** Returns roughly how many solves can be had for the cost of one factorisation. */
  public double solvesPerFactor() {
    return ldl.products() / (2.0 * ldl.size() + 4.0 * layout.a.entries() + 20.0 * rows.length + 1);
  }

  /** Sets out to A·x. */
  public void times(double[] x, double[] out) {
    keptRows.times(x, out);
    condensedRows.times(x, out);
  }

  /** Subtracts Aᵀ·z from out. */
  public void subtractTransposed(double[] z, double[] out) {
    keptRows.subtractTransposed(z, out);
    condensedRows.subtractTransposed(z, out);
  }

  /** Factors the matrix for the cones' current scaling. */
  public void factor(BooleanSupplier stop) {
    double[] matrix = ldl.clear();
    for (KktTerms part : parts) {
      part.addTo(matrix, ldl.slots());
    }
    ldl.factor(stop);
  }

  /** Solves the regularised equations. The array x may be p. */
  public void solve(double[] p, double[] v, double[] x, double[] y) {
    int kept = layout.keptRows;
    layout.kept.times(v, rows);
    layout.condensed.divide(v, rows);
    System.arraycopy(p, 0, reduced, 0, variables);
    condensedRows.subtractTransposed(rows, reduced);
    for (int i = 0; i < kept; i++) {
      reduced[variables + i] = -rows[i];
    }
    Arrays.fill(reduced, variables + kept, reduced.length, 0);
    ldl.solve(reduced);
    Vectors.copy(reduced, x);
    System.arraycopy(reduced, variables, rows, 0, kept);
    layout.kept.times(rows, y);
    condensedRows.times(x, rows);
    layout.condensed.divide(rows, y);
    for (int i = kept; i < y.length; i++) {
      y[i] += v[i];
    }
  }
}
