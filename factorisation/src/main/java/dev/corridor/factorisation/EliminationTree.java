package dev.corridor.factorisation;

import java.util.Optional;

/** The elimination tree of a graph in some order, and the length of each column of its factor. */
final class EliminationTree {
  /** The nodes in an order with the same factor, in which each subtree is one stretch. */
  final int[] order;

  /** By place in that order: the parent, or −1, and the number of entries below the diagonal. */
  final int[] parent;

  final int[] count;
  final double flops;

  private EliminationTree(int[] order, int[] parent, int[] count) {
    this.order = order;
    this.parent = parent;
    this.count = count;
    double sum = 0;
    for (int length : count) {
      sum += (double) length * length;
    }
    flops = sum;
  }

  /** Returns the tree, unless the factor has more entries than a limit. */
  static Optional<EliminationTree> of(Graph graph, int[] given, long mostEntries) {
    int[] first = parents(graph, given, inverse(given));
    int[] visits = postorder(first);
    int[] place = inverse(visits);
    int[] order = new int[given.length];
    int[] parent = new int[given.length];
    for (int k = 0; k < order.length; k++) {
      order[k] = given[visits[k]];
      parent[k] = first[visits[k]] < 0 ? -1 : place[first[visits[k]]];
    }
    place = inverse(order);
    int[] count = new int[order.length];
    int[] mark = new int[order.length];
    long entries = 0;
    // Row k of the factor is the paths from its neighbours up to k.
    for (int k = 0; k < order.length && entries <= mostEntries; k++) {
      mark[k] = k;
      for (int p = graph.start[order[k]]; p < graph.start[order[k] + 1]; p++) {
        for (int j = place[graph.neighbour[p]]; j < k && mark[j] != k; j = parent[j]) {
          mark[j] = k;
          count[j]++;
          entries++;
        }
      }
    }
    return entries > mostEntries
        ? Optional.empty()
        : Optional.of(new EliminationTree(order, parent, count));
  }

  static int[] inverse(int[] order) {
    int[] place = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      place[order[k]] = k;
    }
    return place;
  }

  private static int[] parents(Graph graph, int[] order, int[] place) {
    int[] parent = MinimumDegree.filled(order.length, -1);
    int[] ancestor = MinimumDegree.filled(order.length, -1);
    for (int k = 0; k < order.length; k++) {
      for (int p = graph.start[order[k]]; p < graph.start[order[k] + 1]; p++) {
        int j = place[graph.neighbour[p]];
        while (j >= 0 && j < k) {
          int above = ancestor[j];
          ancestor[j] = k;
          parent[j] = above < 0 ? k : parent[j];
          j = above;
        }
      }
    }
    return parent;
  }

  /**
   * A parent comes after its children, so one pass finds the subtrees' sizes and one their places.
   */
  private static int[] postorder(int[] parent) {
    int[] size = MinimumDegree.filled(parent.length, 1);
    for (int k = 0; k < parent.length; k++) {
      if (parent[k] >= 0) {
        size[parent[k]] += size[k];
      }
    }
    int[] visits = new int[parent.length];
    int[] free = new int[parent.length];
    int top = parent.length;
    for (int k = parent.length - 1; k >= 0; k--) {
      int end = parent[k] < 0 ? top : free[parent[k]];
      if (parent[k] < 0) {
        top -= size[k];
      } else {
        free[parent[k]] -= size[k];
      }
      visits[end - 1] = k;
      free[k] = end - 1;
    }
    return visits;
  }
}
