package org.uavc.internal.sparse.kkt;

import org.uavc.internal.sparse.cone.Cones;
import org.uavc.internal.sparse.cone.NonnegativeCone;
import org.uavc.internal.sparse.cone.ProductCone;
import org.uavc.internal.sparse.cone.SecondOrderCones;
import org.uavc.internal.sparse.cone.ZeroCone;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.SparseMatrix;

/**
 * Gives each row of a program its place in the solver's vectors. The rows that the KKT matrix keeps
 * come first: equalities, inequalities, cones. Then the condensed inequalities and cones.
 */
public final class RowLayout {
  /** Inequalities: their rows in the program, and their places from {@code from} on. */
  record Inequalities(int[] rows, int from, NonnegativeCone cone) {}

  /** Second-order cones: the first row of each in the program, and its size. */
  record Quadratics(int[] firstRows, int[] sizes, SecondOrderCones cones) {}

  final KktForm form;
  final SparseMatrix a;
  final int[] place;
  final int[] rowAt;
  final int equalities;
  final int keptRows;
  final Inequalities keptInequalities;
  final Quadratics keptQuadratics;
  final Inequalities condensedInequalities;
  final Quadratics condensedQuadratics;
  final Cones kept;
  final Cones condensed;
  private final Cones all;
  private int placed;

  public RowLayout(ConicProgram program, KktForm form) {
    this.form = form;
    a = program.a();
    place = new int[a.rows()];
    rowAt = new int[a.rows()];
    RowKinds kinds = new RowKinds(program, form);
    placeRows(kinds.equalities.toArray());
    equalities = placed;
    keptInequalities = placeInequalities(kinds.longRows.toArray());
    keptQuadratics = placeQuadratics(kinds.largeCones.toArray(), kinds.largeSizes.toArray());
    keptRows = placed;
    condensedInequalities = placeInequalities(kinds.shortRows.toArray());
    condensedQuadratics = placeQuadratics(kinds.smallCones.toArray(), kinds.smallSizes.toArray());
    kept =
        new ProductCone(
            new ZeroCone(0, equalities), keptInequalities.cone(), keptQuadratics.cones());
    condensed = new ProductCone(condensedInequalities.cone(), condensedQuadratics.cones());
    all = new ProductCone(kept, condensed);
  }

  /** Returns the place of each of the program's rows. */
  public int[] places() {
    return place;
  }

  /** Returns the number of equalities. They have the first places. */
  public int equalities() {
    return equalities;
  }

  public Cones cones() {
    return all;
  }

  private void placeRow(int row) {
    rowAt[placed] = row;
    place[row] = placed++;
  }

  private void placeRows(int[] rows) {
    for (int row : rows) {
      placeRow(row);
    }
  }

  private Inequalities placeInequalities(int[] rows) {
    int from = placed;
    placeRows(rows);
    return new Inequalities(rows, from, new NonnegativeCone(from, placed));
  }

  /** Places the first rows of all cones, then all second rows, and so on. */
  private Quadratics placeQuadratics(int[] firstRows, int[] sizes) {
    int from = placed;
    placeRows(firstRows);
    // The list of owners is also the queue of the cones that may have a row left.
    IntList owners = new IntList();
    for (int k = 0; k < sizes.length; k++) {
      owners.add(k);
      placeRow(firstRows[k] + 1);
    }
    for (int t = 0; t < owners.size(); t++) {
      int k = owners.get(t);
      int next = rowAt[from + sizes.length + t] + 1;
      if (next < firstRows[k] + sizes[k]) {
        owners.add(k);
        placeRow(next);
      }
    }
    return new Quadratics(
        firstRows, sizes, new SecondOrderCones(from, sizes.length, owners.toArray()));
  }
}
