package org.uavc.internal.sparse.kkt;

import java.util.Arrays;
import org.uavc.internal.sparse.cone.SecondOrderCones;
import org.uavc.internal.sparse.ldl.SparsityPattern;

/**
 * The terms GᵀW⁻²G of each small cone with rows G. They are (2uuᵀ − GᵀJG)/η² for u = GᵀJw, and GᵀJG
 * stays the same throughout a solve.
 */
final class CondensedCones implements KktTerms {
  private final RowLayout layout;
  private final int[] firstRows;
  private final int[] sizes;
  private final int firstTerm;

  /** Each cone's first entry of u, which has one for each column that the cone touches. */
  private final int[] firstColumn;

  private final double[] u;

  // For each entry of J·G: its row's place, its index in u, and its value.
  private final int[] entryPlace;
  private final int[] entryColumn;
  private final double[] entryValue;

  /** The lower triangle of each GᵀJG, row by row. */
  private final double[] constant;

  CondensedCones(RowLayout layout, SparsityPattern pattern) {
    this.layout = layout;
    firstRows = layout.condensedQuadratics.firstRows();
    sizes = layout.condensedQuadratics.sizes();
    firstTerm = pattern.terms();
    firstColumn = new int[sizes.length + 1];
    int[] start = layout.a.rowStart();
    int entries = 0;
    for (int k = 0; k < sizes.length; k++) {
      entries += start[firstRows[k] + sizes[k]] - start[firstRows[k]];
    }
    entryPlace = new int[entries];
    entryColumn = new int[entries];
    entryValue = new double[entries];
    int[] indexOf = new int[layout.a.columns()];
    Arrays.fill(indexOf, -1);
    IntList columns = new IntList();
    for (int k = 0, entry = 0; k < sizes.length; k++) {
      entry = analyse(k, entry, indexOf, columns, pattern);
    }
    u = new double[columns.size()];
    constant = new double[pattern.terms() - firstTerm];
  }

  private int analyse(
      int k, int firstEntry, int[] indexOf, IntList columns, SparsityPattern pattern) {
    int[] start = layout.a.rowStart();
    int entry = firstEntry;
    for (int row = firstRows[k]; row < firstRows[k] + sizes[k]; row++) {
      for (int e = start[row]; e < start[row + 1]; e++) {
        int column = layout.a.column()[e];
        if (indexOf[column] < firstColumn[k]) {
          indexOf[column] = columns.size();
          columns.add(column);
          for (int other = firstColumn[k]; other < columns.size(); other++) {
            pattern.add(column, columns.get(other));
          }
        }
        entryPlace[entry] = layout.place[row];
        entryColumn[entry++] = indexOf[column];
      }
    }
    firstColumn[k + 1] = columns.size();
    return entry;
  }

  @Override
  public void load(double[] entries) {
    Arrays.fill(constant, 0);
    for (int k = 0, entry = 0, term = 0; k < sizes.length; k++) {
      entry = loadCone(k, entries, entry, term);
      term += triangle(firstColumn[k + 1] - firstColumn[k]);
    }
  }

  private int loadCone(int k, double[] entries, int firstEntry, int term) {
    int[] start = layout.a.rowStart();
    int entry = firstEntry;
    for (int row = firstRows[k]; row < firstRows[k] + sizes[k]; row++) {
      double sign = row == firstRows[k] ? 1 : -1;
      for (int e = start[row], rowEntry = entry; e < start[row + 1]; e++, entry++) {
        entryValue[entry] = sign * entries[e];
        addProducts(entries[e], rowEntry, entry, firstColumn[k], term);
      }
    }
    return entry;
  }

  /** Adds to GᵀJG the products of an entry with those of its row up to itself. */
  private void addProducts(double value, int rowEntry, int entry, int first, int term) {
    int i = entryColumn[entry] - first;
    for (int other = rowEntry; other <= entry; other++) {
      int j = entryColumn[other] - first;
      constant[term + triangle(Math.max(i, j)) + Math.min(i, j)] += value * entryValue[other];
    }
  }

  private static int triangle(int side) {
    return side * (side + 1) / 2;
  }

  @Override
  public void addTo(double[] matrix, int[] slots) {
    SecondOrderCones cones = layout.condensedQuadratics.cones();
    Arrays.fill(u, 0);
    Vectors.scatter(1, entryValue, cones.point(), entryPlace, u, entryColumn);
    for (int k = 0, term = 0; k < sizes.length; k++) {
      double inverse = cones.inverseSize(k);
      term = addCone(firstColumn[k], firstColumn[k + 1], inverse * inverse, term, matrix, slots);
    }
  }

  private int addCone(int from, int to, double weight, int first, double[] matrix, int[] slots) {
    int term = first;
    for (int i = from; i < to; i++) {
      double twice = 2 * u[i];
      for (int j = from; j <= i; j++, term++) {
        matrix[slots[firstTerm + term]] += weight * (twice * u[j] - constant[term]);
      }
    }
    return term;
  }
}
