package org.uavc.internal.sparse.ldl;

import java.util.Arrays;

/**
 * The graph of a symmetric pattern: a node for each row, an edge for each place off the diagonal.
 * Node i's neighbours are {@code neighbour[start[i]]} to {@code neighbour[start[i + 1] - 1]}.
 */
final class Graph {
  final int nodes;
  final int[] start;
  final int[] neighbour;

  /** The edge that leads to each neighbour. Edges are numbered from {@code nodes}. */
  final int[] edge;

  /** For each term of the pattern its edge, or its node if it lies on the diagonal. */
  final int[] placeOfTerm;

  private int places;

  Graph(int nodes, SparsityPattern pattern) {
    this.nodes = nodes;
    placeOfTerm = new int[pattern.terms()];
    start = new int[nodes + 1];
    int[] lowEnd = new int[nodes + pattern.terms()];
    int[] firstEdge = numberEdges(pattern, lowEnd);
    for (int i = 0; i < nodes; i++) {
      start[i + 1] += start[i];
    }
    neighbour = new int[start[nodes]];
    edge = new int[start[nodes]];
    int[] end = Arrays.copyOf(start, nodes);
    for (int i = 0; i < nodes; i++) {
      link(i, firstEdge[i], firstEdge[i + 1], lowEnd, end);
    }
  }

  int places() {
    return places;
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }

  /** Gives terms at the same place the same edge, and returns the first edge of each high end. */
  private int[] numberEdges(SparsityPattern pattern, int[] lowEnd) {
    int[] firstTerm = new int[nodes];
    Arrays.fill(firstTerm, -1);
    int[] nextTerm = placeOfTerm; // Each link is read just before its place overwrites it.
    for (int term = pattern.terms() - 1; term >= 0; term--) {
      int high = pattern.high(term);
      if (high == pattern.low(term)) {
        placeOfTerm[term] = high;
      } else {
        nextTerm[term] = firstTerm[high];
        firstTerm[high] = term;
      }
    }
    int[] firstEdge = new int[nodes + 1];
    int[] latestEdge = new int[nodes];
    places = nodes;
    for (int i = 0; i < nodes; i++) {
      firstEdge[i] = places;
      numberEdgesOf(i, firstTerm[i], pattern, latestEdge, lowEnd);
    }
    firstEdge[nodes] = places;
    return firstEdge;
  }

  private void numberEdgesOf(
      int high, int first, SparsityPattern pattern, int[] latest, int[] lowEnd) {
    int firstEdge = places;
    int term = first;
    while (term >= 0) {
      int low = pattern.low(term);
      if (latest[low] < firstEdge) {
        lowEnd[places] = low;
        latest[low] = places++;
        start[low + 1]++;
      }
      int next = placeOfTerm[term];
      placeOfTerm[term] = latest[low];
      term = next;
    }
    start[high + 1] += places - firstEdge;
  }

  private void link(int high, int from, int to, int[] lowEnd, int[] end) {
    for (int e = from; e < to; e++) {
      int low = lowEnd[e];
      neighbour[end[high]] = low;
      edge[end[high]++] = e;
      neighbour[end[low]] = high;
      edge[end[low]++] = e;
    }
  }
}
