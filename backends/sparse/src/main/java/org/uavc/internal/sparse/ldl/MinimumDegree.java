package org.uavc.internal.sparse.ldl;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The approximate minimum degree ordering of Amestoy, Davis and Duff (1996), dense rows last.
 *
 * <p>Elimination runs on a quotient graph. An eliminated node becomes an <i>element</i>, which
 * lists the variables of the clique that it leaves behind. A variable lists its elements and then
 * the variables that it still touches directly. Variables with equal lists merge into one.
 */
final class MinimumDegree {
  private final int nodes;
  private int[] lists;
  private int listsEnd;
  private final int[] start;
  private final int[] length;
  private final int[] elementCount;

  /** How many nodes a variable stands for; 0 once it is merged, eliminated or set aside. */
  private final int[] weight;

  /** A bound on a variable's external degree, or an element's weight: 0 once it is absorbed. */
  private final int[] degree;

  /** For an element that meets the pivot's clique, its weight outside that clique. */
  private final int[] outside;

  /** The last pivot whose clique held this variable or met this element, plus 1. */
  private final int[] metBy;

  /** Rings of the nodes that a variable stands for. */
  private final int[] nextMember;

  private final int[] hash;
  private final int[] firstWithHash;
  private final int[] nextWithHash;
  private final int[] listedBy;
  private int comparisons;

  private final DegreeQueue queue;
  private final int[] order;
  private int ordered;
  private int sparseNodes;

  private MinimumDegree(Graph graph) {
    nodes = graph.nodes;
    listsEnd = graph.neighbour.length;
    lists = Arrays.copyOf(graph.neighbour, 2 * listsEnd + nodes);
    start = Arrays.copyOf(graph.start, nodes);
    length = new int[nodes];
    elementCount = new int[nodes];
    weight = new int[nodes];
    degree = new int[nodes];
    outside = new int[nodes];
    metBy = new int[nodes];
    nextMember = new int[nodes];
    hash = new int[nodes];
    firstWithHash = new int[Integer.highestOneBit(nodes + 1)];
    Arrays.fill(firstWithHash, -1);
    nextWithHash = new int[nodes];
    listedBy = new int[nodes];
    queue = new DegreeQueue(nodes);
    order = new int[nodes];
  }

  /** Returns the nodes in the order in which to eliminate them. */
  static int[] order(Graph graph, BooleanSupplier stop) {
    MinimumDegree state = new MinimumDegree(graph);
    state.setDenseNodesAside(graph);
    for (int i = 0; i < graph.nodes; i++) {
      state.enqueue(i);
    }
    for (int step = 0; state.ordered < state.sparseNodes; step++) {
      StoppedException.poll(stop, step);
      state.eliminate(state.queue.removeLeast());
    }
    return state.order;
  }

  private void setDenseNodesAside(Graph graph) {
    double dense = Math.max(40, 10 * Math.sqrt(nodes));
    sparseNodes = nodes;
    for (int i = 0; i < nodes; i++) {
      length[i] = graph.degree(i);
      nextMember[i] = i;
      if (length[i] > dense) {
        order[--sparseNodes] = i;
      } else {
        weight[i] = 1;
      }
    }
  }

  private void enqueue(int variable) {
    if (weight[variable] > 0) {
      for (int p = start[variable]; p < start[variable] + length[variable]; p++) {
        degree[variable] += weight[lists[p]];
      }
      queue.add(variable, degree[variable]);
    }
  }

  private void eliminate(int pivot) {
    emit(pivot);
    formClique(pivot);
    int from = start[pivot];
    int to = listsEnd;
    for (int p = from; p < to; p++) {
      weighElements(lists[p], pivot);
    }
    for (int p = from; p < to; p++) {
      prune(lists[p], pivot);
    }
    for (int p = from; p < to; p++) {
      mergeTwins(lists[p]);
    }
    requeueClique(pivot);
  }

  private void emit(int variable) {
    int member = variable;
    do {
      order[ordered++] = member;
      member = nextMember[member];
    } while (member != variable);
    weight[variable] = 0;
  }

  /** Turns the pivot into an element that absorbs its elements. */
  private void formClique(int pivot) {
    if (listsEnd + nodes > lists.length) {
      lists = Arrays.copyOf(lists, 2 * lists.length);
    }
    int clique = listsEnd;
    int variables = start[pivot] + elementCount[pivot];
    for (int p = start[pivot]; p < variables; p++) {
      int element = lists[p];
      if (degree[element] > 0) {
        addToClique(start[element], start[element] + length[element], pivot);
        degree[element] = 0;
      }
    }
    addToClique(variables, start[pivot] + length[pivot], pivot);
    start[pivot] = clique;
  }

  private void addToClique(int from, int to, int pivot) {
    for (int p = from; p < to; p++) {
      int variable = lists[p];
      if (weight[variable] > 0 && metBy[variable] != pivot + 1) {
        metBy[variable] = pivot + 1;
        lists[listsEnd++] = variable;
        queue.remove(variable);
      }
    }
  }

  private void weighElements(int variable, int pivot) {
    int to = start[variable] + elementCount[variable];
    for (int p = start[variable]; p < to; p++) {
      int element = lists[p];
      if (metBy[element] != pivot + 1) {
        metBy[element] = pivot + 1;
        outside[element] = degree[element];
      }
      outside[element] -= weight[variable];
    }
  }

  /** Drops from a variable's list all that the new clique covers, and lists the clique instead. */
  private void prune(int variable, int pivot) {
    int from = start[variable];
    int variables = from + elementCount[variable];
    int to = from + length[variable];
    int end = from;
    int external = 0;
    int sum = 0;
    for (int p = from; p < variables; p++) {
      int element = lists[p];
      if (outside[element] > 0) {
        external += outside[element];
        sum += element;
        lists[end++] = element;
      } else {
        degree[element] = 0;
      }
    }
    int elementsEnd = end;
    for (int p = variables; p < to; p++) {
      int other = lists[p];
      if (weight[other] > 0 && metBy[other] != pivot + 1) {
        external += weight[other];
        sum += other;
        lists[end++] = other;
      }
    }
    if (external == 0) {
      emit(variable); // It touches the clique alone, so it causes no fill.
      return;
    }
    // There is room: the list has lost the pivot or one of the pivot's elements.
    lists[end] = lists[elementsEnd];
    lists[elementsEnd] = pivot;
    elementCount[variable] = elementsEnd + 1 - from;
    length[variable] = end + 1 - from;
    degree[variable] = Math.min(degree[variable], external);
    hash[variable] = sum & (firstWithHash.length - 1);
    nextWithHash[variable] = firstWithHash[hash[variable]];
    firstWithHash[hash[variable]] = variable;
  }

  /** Merges the variables with equal lists among those that share this one's hash. */
  private void mergeTwins(int variable) {
    int first = firstWithHash[hash[variable]];
    firstWithHash[hash[variable]] = -1;
    for (int i = first; i >= 0 && nextWithHash[i] >= 0; i = nextWithHash[i]) {
      if (weight[i] > 0) {
        absorbTwinsOf(i);
      }
    }
  }

  private void absorbTwinsOf(int variable) {
    comparisons++;
    for (int p = start[variable]; p < start[variable] + length[variable]; p++) {
      listedBy[lists[p]] = comparisons;
    }
    for (int twin = nextWithHash[variable]; twin >= 0; twin = nextWithHash[twin]) {
      if (weight[twin] > 0 && length[twin] == length[variable] && isAllListed(twin)) {
        weight[variable] += weight[twin];
        weight[twin] = 0;
        int member = nextMember[variable];
        nextMember[variable] = nextMember[twin];
        nextMember[twin] = member;
      }
    }
  }

  private boolean isAllListed(int variable) {
    for (int p = start[variable]; p < start[variable] + length[variable]; p++) {
      if (listedBy[lists[p]] != comparisons) {
        return false;
      }
    }
    return true;
  }

  private void requeueClique(int pivot) {
    int end = start[pivot];
    int total = 0;
    for (int p = start[pivot]; p < listsEnd; p++) {
      if (weight[lists[p]] > 0) {
        total += weight[lists[p]];
        lists[end++] = lists[p];
      }
    }
    listsEnd = end;
    length[pivot] = end - start[pivot];
    degree[pivot] = total;
    for (int p = start[pivot]; p < end; p++) {
      int variable = lists[p];
      degree[variable] =
          Math.min(degree[variable] + total, sparseNodes - ordered) - weight[variable];
      queue.add(variable, degree[variable]);
    }
  }
}
