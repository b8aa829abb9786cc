package org.uavc.internal.barrier;

import java.util.Arrays;
import org.uavc.backend.Request;
import org.uavc.ir.SparseMatrix;

/**
 * The Hessian κ·I + Σ weight·r·rᵀ in a form that factors sparsely. Short terms are added up. Each
 * long one borders the matrix with a row √|weight|·r and a diagonal entry of −sign(weight), whose
 * elimination gives the term back. The result is ordered, and scaled to a diagonal of 1 or −1.
 */
final class NewtonMatrix {
  private static final int LONGEST_SHORT = 32;
  private static final long MAX_PRODUCTS = 40_000_000;
  private static final int BYTES_PER_PRODUCT = 16;

  final EliminationOrder order;
  final SparseMatrix lower;

  /** What each row and column has been multiplied by. */
  final double[] scale;

  private final HessianTerms terms;
  private final SparseMatrix r;

  /** For each product that {@link #assemble} forms, in its order, the entry that it adds to. */
  private final int[] target;

  NewtonMatrix(HessianTerms terms, Request request) {
    this.terms = terms;
    r = terms.vectors;
    long products = 0;
    int size = r.columns();
    for (int term = 0; term < r.rows(); term++) {
      long length = (long) r.rowStart()[term + 1] - r.rowStart()[term];
      products += isLong(term) ? length + 1 : length * (length + 1) / 2;
      size += isLong(term) ? 1 : 0;
    }
    refuseIfTooLarge(r, products);
    int[] from = new int[(int) products];
    int[] to = new int[from.length];
    listProducts(from, to);
    int[][] graph = graph(size, from, to);
    order = EliminationOrder.of(graph, request);
    lower = pattern(graph, order.position());
    scale = new double[size];
    target = new int[from.length];
    Arrays.setAll(target, p -> entry(order.position()[from[p]], order.position()[to[p]]));
  }

  /** Halts unless this many products fit, beside the vectors that go with the matrix's sides. */
  static void refuseIfTooLarge(SparseMatrix matrix, long products) {
    long vectors = 16L * matrix.rows() + 16L * matrix.columns();
    EarlyExit.ifTooLarge("its Newton matrix", products + vectors, MAX_PRODUCTS, BYTES_PER_PRODUCT);
  }

  /** Writes the present values, with the diagonal raised by the given share of the Hessian's. */
  void assemble(double shift) {
    terms.update();
    double[] value = lower.value();
    double[] entries = r.value();
    double[] diagonal = new double[r.columns()];
    Arrays.fill(value, 0);
    for (int term = 0, p = 0; term < r.rows(); term++) {
      int first = r.rowStart()[term];
      int end = r.rowStart()[term + 1];
      double weight = terms.weight[term];
      boolean bordered = isLong(term);
      for (int e = first; e < end; e++) {
        double weighted = weight * entries[e];
        diagonal[r.column()[e]] += Math.max(0, weighted * entries[e]);
        if (bordered) {
          value[target[p++]] = Math.sqrt(Math.abs(weight)) * entries[e];
        } else {
          for (int f = first; f <= e; f++) {
            value[target[p++]] += weighted * entries[f];
          }
        }
      }
      if (bordered) {
        value[target[p++]] = weight < 0 ? 1 : -1;
      }
    }
    for (int j = 0; j < diagonal.length; j++) {
      value[lower.rowStart()[order.position()[j] + 1] - 1] +=
          NewtonSystem.KAPPA + shift * diagonal[j];
    }
    for (int i = 0; i < scale.length; i++) {
      scale[i] = 1 / Math.sqrt(Math.abs(value[lower.rowStart()[i + 1] - 1]));
      for (int e = lower.rowStart()[i]; e < lower.rowStart()[i + 1]; e++) {
        value[e] *= scale[i] * scale[lower.column()[e]];
      }
    }
  }

  private boolean isLong(int term) {
    return r.rowStart()[term + 1] - r.rowStart()[term] > LONGEST_SHORT;
  }

  private void listProducts(int[] from, int[] to) {
    int border = r.columns();
    for (int term = 0, p = 0; term < r.rows(); term++) {
      int first = r.rowStart()[term];
      for (int e = first; e < r.rowStart()[term + 1]; e++) {
        for (int f = isLong(term) ? e : first; f <= e; f++) {
          from[p] = r.column()[e];
          to[p++] = isLong(term) ? border : r.column()[f];
        }
      }
      if (isLong(term)) {
        from[p] = border;
        to[p++] = border++;
      }
    }
  }

  private int entry(int i, int j) {
    int row = Math.max(i, j);
    return Arrays.binarySearch(
        lower.column(), lower.rowStart()[row], lower.rowStart()[row + 1], Math.min(i, j));
  }

  private static int[][] graph(int size, int[] from, int[] to) {
    int[] degree = new int[size];
    for (int p = 0; p < from.length; p++) {
      if (from[p] != to[p]) {
        degree[from[p]]++;
        degree[to[p]]++;
      }
    }
    int[][] graph = new int[size][];
    Arrays.setAll(graph, node -> new int[degree[node]]);
    for (int p = 0; p < from.length; p++) {
      if (from[p] != to[p]) {
        graph[from[p]][--degree[from[p]]] = to[p];
        graph[to[p]][--degree[to[p]]] = from[p];
      }
    }
    Arrays.setAll(graph, node -> SortedInts.distinct(graph[node]));
    return graph;
  }

  private static SparseMatrix pattern(int[][] graph, int[] position) {
    int n = graph.length;
    int[] start = new int[n + 1];
    for (int node = 0; node < n; node++) {
      for (int other : graph[node]) {
        start[position[node] + 1] += position[other] < position[node] ? 1 : 0;
      }
    }
    for (int i = 0; i < n; i++) {
      start[i + 1] += start[i] + 1;
    }
    int[] column = new int[start[n]];
    for (int node = 0; node < n; node++) {
      int row = position[node];
      int next = start[row];
      for (int other : graph[node]) {
        if (position[other] < row) {
          column[next++] = position[other];
        }
      }
      Arrays.sort(column, start[row], next);
      column[next] = row;
    }
    return new SparseMatrix(n, n, start, column, new double[column.length]);
  }
}
