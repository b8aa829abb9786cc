package org.uavc.internal.sparse.ldl;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The symbolic factorisation. L is cut into panels: 1, 2 or 4 adjacent columns that share one list
 * of rows, so that the kernels read an index once for several products. A panel is stored row by
 * row, its own square on the diagonal first.
 */
final class Panels {
  static final int MAX_WIDTH = 4;

  final int count;

  /** Each panel's first column, first entry of {@link #row} and first value; then the ends. */
  final int[] firstColumn;

  final int[] firstRow;
  final int[] firstValue;
  final int[] row;

  /**
   * The earlier panels that update panel p are {@code source[firstUpdate[p]]} up to the next
   * panel's. {@link #sourceRow} is where their rows reach p's columns.
   */
  final int[] firstUpdate;

  final int[] source;
  final int[] sourceRow;

  /** Where each of the graph's places lies among the values. */
  final int[] slotOfPlace;

  /** The number of multiplications in a numeric factorisation. */
  double products;

  private final int[] panelOf;
  private final int[] rowsEnd;
  private int updates;

  Panels(Graph graph, EliminationTree tree, BooleanSupplier stop) {
    int size = graph.nodes;
    requireRoom(tree);
    firstColumn = new int[size + 1];
    firstRow = new int[size + 1];
    firstValue = new int[size + 1];
    panelOf = new int[size];
    int p = 0;
    for (int j = 0; j < size; j = firstColumn[++p]) {
      int width = fits(tree, j, 4) ? 4 : fits(tree, j, 2) ? 2 : 1;
      int height = width + tree.count[j + width - 1];
      products += 0.5 * width * height * height;
      Arrays.fill(panelOf, j, j + width, p);
      firstColumn[p + 1] = j + width;
      firstRow[p + 1] = firstRow[p] + height;
      firstValue[p + 1] = firstValue[p] + width * height;
    }
    count = p;
    row = new int[firstRow[count]];
    firstUpdate = new int[count + 1];
    source = new int[row.length - size];
    sourceRow = new int[row.length - size];
    slotOfPlace = new int[graph.places()];
    rowsEnd = Arrays.copyOf(firstRow, count);
    for (int i = 0; i < size; i++) {
      StoppedException.poll(stop, i);
      addRow(i, graph, tree);
      firstUpdate[panelOf[i] + 1] = updates;
    }
  }

  int width(int panel) {
    return firstColumn[panel + 1] - firstColumn[panel];
  }

  private static void requireRoom(EliminationTree tree) {
    long entries = 0;
    for (int below : tree.count) {
      entries += below + 1;
    }
    // Padding adds up to a quarter to the values, and the indices about as much again.
    if (entries > Math.min(Runtime.getRuntime().maxMemory() / 16, Integer.MAX_VALUE / 2)) {
      throw new TooLargeException(entries);
    }
  }

  /** Whether these columns form a chain in the tree, and would be padded with few zeros. */
  private static boolean fits(EliminationTree tree, int first, int width) {
    int last = first + width - 1;
    int entries = 0;
    for (int j = first; j < last; j++) {
      if (tree.parent[j] != j + 1) {
        return false;
      }
      entries += tree.count[j];
    }
    entries += tree.count[last];
    int stored = width * tree.count[last] + width * (width - 1) / 2;
    return 4L * stored <= 5L * entries + 8;
  }

  private void addRow(int i, Graph graph, EliminationTree tree) {
    int node = tree.node[i];
    row[rowsEnd[panelOf[i]]++] = i;
    slotOfPlace[node] = slotInLastRow(i);
    for (int e = graph.start[node]; e < graph.start[node + 1]; e++) {
      int j = tree.column[graph.neighbour[e]];
      if (j < i) {
        climb(panelOf[j], i, tree);
        slotOfPlace[graph.edge[e]] = slotInLastRow(j);
      }
    }
  }

  /** Adds row i to the panels on the path from this one up to the row's own. */
  private void climb(int from, int i, EliminationTree tree) {
    int target = firstColumn[panelOf[i]];
    for (int p = from; row[rowsEnd[p] - 1] != i; p = panelOf[tree.parent[firstColumn[p + 1] - 1]]) {
      if (row[rowsEnd[p] - 1] < target) {
        source[updates] = p;
        sourceRow[updates++] = rowsEnd[p];
      }
      row[rowsEnd[p]++] = i;
    }
  }

  private int slotInLastRow(int j) {
    int p = panelOf[j];
    return firstValue[p] + (rowsEnd[p] - 1 - firstRow[p]) * width(p) + j - firstColumn[p];
  }
}
