package org.uavc.internal.barrier;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.uavc.backend.Request;

/**
 * A minimum-degree order, found by playing the elimination out on the graph. ojAlgo's own {@code
 * MinimumDegree} only sorts by the first degrees, which fills a trajectory's band.
 *
 * @param position each node's place in the order
 * @param fill a bound on the entries of the triangular factor
 */
record EliminationOrder(int[] position, int fill) {
  private static final long MAX_FILL = 10_000_000;
  private static final int BYTES_PER_ENTRY = 48;

  /** Orders a graph given by each node's sorted neighbours. It halts if the factor is too large. */
  static EliminationOrder of(int[][] graph, Request request) {
    int n = graph.length;
    // A node that touches much of the graph goes last unseen, or each elimination would copy it.
    int denseDegree = Math.max(60, (int) (2 * Math.sqrt(n)));
    IntPredicate sparse = node -> graph[node].length <= denseDegree;
    int[][] neighbours = new int[n][];
    PriorityQueue<Long> queue = new PriorityQueue<>();
    int[] position = new int[n];
    int end = n;
    for (int node = 0; node < n; node++) {
      if (sparse.test(node)) {
        neighbours[node] = Arrays.stream(graph[node]).filter(sparse).toArray();
        position[node] = -1;
        queue.add(key(neighbours[node].length, node));
      } else {
        position[node] = --end;
      }
    }
    long fill = 0;
    for (int next = 0; next < end; ) {
      long key = queue.remove();
      int node = (int) key;
      int[] clique = neighbours[node];
      if (position[node] < 0 && key == key(clique.length, node)) {
        if (next % 64 == 0) {
          EarlyExit.ifStopped(request);
        }
        position[node] = next++;
        fill += clique.length;
        refuseOver(fill + (long) clique.length * clique.length / 2);
        for (int other : clique) {
          neighbours[other] = SortedInts.unionWithout(neighbours[other], clique, node, other);
          queue.add(key(neighbours[other].length, other));
        }
        neighbours[node] = new int[0];
      }
    }
    return new EliminationOrder(position, count(graph, position));
  }

  /** Counts the factor's entries, by walking each row's paths up the elimination tree. */
  private static int count(int[][] graph, int[] position) {
    int n = graph.length;
    int[] nodeAt = new int[n];
    IntStream.range(0, n).forEach(node -> nodeAt[position[node]] = node);
    int[] parent = new int[n];
    int[] seenBy = new int[n];
    int entries = n;
    for (int row = 0; row < n; row++) {
      seenBy[row] = row;
      for (int other : graph[nodeAt[row]]) {
        for (int j = position[other]; j < row && seenBy[j] != row; j = parent[j]) {
          parent[j] = parent[j] == 0 ? row : parent[j];
          seenBy[j] = row;
          entries++;
        }
      }
      refuseOver(entries);
    }
    return entries;
  }

  private static void refuseOver(long entries) {
    EarlyExit.ifTooLarge("the factor of its Newton matrix", entries, MAX_FILL, BYTES_PER_ENTRY);
  }

  private static long key(int degree, int node) {
    return ((long) degree << 32) | node;
  }
}
