package org.uavc.internal.sparse.kkt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Iterative refinement against the equations as they are, without regularisation. Corrections are
 * combined for the least error (Eisenstat, Elman and Schultz's generalised conjugate residuals), so
 * a few badly disturbed pivots cost a few rounds, where plain refinement would crawl.
 */
public final class IterativeRefinement {
  private static final int MAX_ROUNDS = 6;

  /** A round that leaves more than this share of the error's square is the last. */
  private static final double SLOW = 0.9;

  /** A correction (x, y), and the error that it removes. */
  private record Correction(double[] x, double[] y, double[] effect) {
    void add(double factor, Correction other) {
      Vectors.combine(1, x, factor, other.x, x);
      Vectors.combine(1, y, factor, other.y, y);
      Vectors.combine(1, effect, factor, other.effect, effect);
    }
  }

  private final RowLayout layout;
  private final KktSystem kkt;
  private final List<Correction> corrections = new ArrayList<>();
  private final double[] squares = new double[MAX_ROUNDS];
  private final double[] columns;
  private final double[] rows;
  private final double[] product;

  /** In allowances: the dual equations, then the kept rows. Condensed rows hold by construction. */
  private final double[] error;

  private double dualAllowance = 1;
  private double primalAllowance = 1;

  public IterativeRefinement(RowLayout layout, KktSystem kkt) {
    this.layout = layout;
    this.kkt = kkt;
    columns = new double[layout.a.columns()];
    rows = new double[layout.a.rows()];
    product = new double[layout.keptRows];
    error = new double[columns.length + layout.keptRows];
  }

  /** Sets the errors that may remain in the dual and in the primal equations. */
  public void allow(double dual, double primal) {
    dualAllowance = dual;
    primalAllowance = primal;
  }

  /** Improves the solution (x, y) of {@link KktSystem#solve} for p and v. */
  public void refine(double[] p, double[] v, double[] x, double[] y) {
    Vectors.copy(p, columns);
    System.arraycopy(v, 0, product, 0, product.length);
    measure(x, y, error);
    for (int round = 0; round < MAX_ROUNDS && Vectors.largest(error) > 1; round++) {
      Correction correction = correction(round);
      for (int earlier = 0; earlier < round; earlier++) {
        Correction other = corrections.get(earlier);
        correction.add(-Vectors.dot(correction.effect, other.effect) / squares[earlier], other);
      }
      squares[round] = Vectors.dot(correction.effect, correction.effect);
      double overlap = Vectors.dot(correction.effect, error);
      double factor = -overlap / squares[round];
      if (!(-factor * overlap > (1 - SLOW) * Vectors.dot(error, error))) {
        return;
      }
      Vectors.combine(1, x, factor, correction.x, x);
      Vectors.combine(1, y, factor, correction.y, y);
      Vectors.combine(1, error, factor, correction.effect, error);
    }
  }

  private Correction correction(int round) {
    if (round == corrections.size()) {
      corrections.add(new Correction(columns.clone(), rows.clone(), error.clone()));
    }
    Correction correction = corrections.get(round);
    Vectors.scale(dualAllowance, error, columns);
    Arrays.fill(rows, 0);
    for (int i = 0; i < layout.keptRows; i++) {
      rows[i] = primalAllowance * error[columns.length + i];
    }
    layout.kept.divide(rows, rows);
    kkt.solve(columns, rows, correction.x, correction.y);
    Arrays.fill(columns, 0);
    Arrays.fill(product, 0);
    measure(correction.x, correction.y, correction.effect);
    return correction;
  }

  /** Finds the error of (x, y) for the p in {@code columns} and the v in {@code product}. */
  private void measure(double[] x, double[] y, double[] out) {
    layout.cones().divide(y, rows);
    kkt.subtractTransposed(rows, columns);
    for (int j = 0; j < columns.length; j++) {
      out[j] = columns[j] / dualAllowance;
    }
    for (int i = layout.equalities; i < product.length; i++) {
      product[i] -= y[i];
    }
    layout.kept.times(product, product);
    kkt.keptRows.times(x, rows);
    for (int i = 0; i < product.length; i++) {
      out[columns.length + i] = (product[i] + rows[i]) / primalAllowance;
    }
  }
}
