package org.uavc.internal.sparse.ldl;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The elimination tree of an ordered graph, renumbered so that each subtree is a run of columns.
 * That changes no fill, and puts columns with like patterns side by side.
 */
final class EliminationTree {
  /** The node of each column. */
  final int[] node;

  /** The column of each node. */
  final int[] column;

  /** The first row below the diagonal in each column of L, or −1. */
  final int[] parent;

  /** The number of entries below the diagonal in each column of L. */
  final int[] count;

  EliminationTree(Graph graph, int[] order, BooleanSupplier stop) {
    int size = graph.nodes;
    int[] rank = inverse(order);
    int[] above = new int[size];
    Arrays.fill(above, -1);
    int[] entries = new int[size];
    int[] lastRow = new int[size];
    for (int k = 0; k < size; k++) {
      StoppedException.poll(stop, k);
      addRow(k, order[k], graph, rank, above, entries, lastRow);
    }
    node = new int[size];
    parent = new int[size];
    count = new int[size];
    renumber(postorder(above, entries), order, above, entries);
    column = inverse(node);
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int k = 0; k < permutation.length; k++) {
      inverse[permutation[k]] = k;
    }
    return inverse;
  }

  private void renumber(int[] number, int[] order, int[] above, int[] entries) {
    for (int k = 0; k < number.length; k++) {
      node[number[k]] = order[k];
      parent[number[k]] = above[k] < 0 ? -1 : number[above[k]];
      count[number[k]] = entries[k];
    }
  }

  /** An entry of the matrix fills its row of L in every column on the path up to that row. */
  private static void addRow(
      int row, int node, Graph graph, int[] rank, int[] above, int[] entries, int[] lastRow) {
    for (int p = graph.start[node]; p < graph.start[node + 1]; p++) {
      for (int j = rank[graph.neighbour[p]]; j < row && lastRow[j] != row; j = above[j]) {
        lastRow[j] = row;
        entries[j]++;
        if (above[j] < 0) {
          above[j] = row;
        }
      }
    }
  }

  /** Numbers children before parents, each parent straight after its longest child. */
  private static int[] postorder(int[] above, int[] entries) {
    int size = above.length;
    int[] descendants = new int[size];
    int[] longest = new int[size];
    Arrays.fill(longest, -1);
    for (int k = 0; k < size; k++) {
      int up = above[k];
      if (up >= 0) {
        descendants[up] += descendants[k] + 1;
        if (longest[up] < 0 || entries[k] >= entries[longest[up]]) {
          longest[up] = k;
        }
      }
    }
    int[] number = new int[size];
    int[] free = new int[size];
    int freeForRoots = size - 1;
    for (int k = size - 1; k >= 0; k--) {
      int up = above[k];
      if (up < 0) {
        number[k] = freeForRoots;
        freeForRoots -= descendants[k] + 1;
      } else if (longest[up] == k) {
        number[k] = number[up] - 1;
      } else {
        number[k] = free[up];
        free[up] -= descendants[k] + 1;
      }
      free[k] = number[k] - 1 - (longest[k] < 0 ? 0 : descendants[longest[k]] + 1);
    }
    return number;
  }
}
