package dev.corridor.factorisation;

import java.util.Arrays;

/**
 * Where the numbers of a factor lie. Neighbouring columns with about the same rows form a
 * <i>panel</i>, a supernode, which is stored densely and by row. Its first rows are its own
 * columns.
 */
final class Supernodes {
  /** Wider panels would leave the cache, and put more work into their own unblocked elimination. */
  static final int WIDEST = 40;

  /** The share of zeros that a panel may store to become wider. */
  private static final double ZEROS = 0.1;

  /** A single column with at most so many entries below its pivot is <i>short</i>. */
  private static final int SHORT = 8;

  final int count;

  /**
   * For each panel: its first column, its first row in {@link #rows}, its first number, and its
   * first update.
   */
  final int[] first;

  final int[] rowStart;
  final int[] valueStart;
  final int[] updateStart;
  final int[] rows;

  /**
   * The earlier panels that update each, and the first of their rows that does, as a position in
   * {@link #rows}.
   */
  final int[] updater;

  final int[] updaterRow;

  /**
   * Where the product of each two entries of a short column goes, in the order of elimination.
   * Short columns are no updaters, since looking their targets up would take longer than the sums.
   */
  final int[] productPosition;

  private final int[] panelOf;
  private final boolean[] shortColumn;

  Supernodes(Graph graph, EliminationTree tree, int[] place) {
    first = boundaries(tree);
    count = first.length - 1;
    panelOf = new int[place.length];
    rowStart = new int[count + 1];
    valueStart = new int[count + 1];
    shortColumn = new boolean[count];
    for (int s = 0; s < count; s++) {
      Arrays.fill(panelOf, first[s], first[s + 1], s);
      int height = width(s) + tree.count[first[s + 1] - 1];
      shortColumn[s] = width(s) == 1 && height <= SHORT + 1;
      rowStart[s + 1] = rowStart[s] + height;
      valueStart[s + 1] = valueStart[s] + height * width(s);
    }
    rows = new int[rowStart[count]];
    updateStart = new int[count + 1];
    findRows(graph, tree, place);
    updater = new int[updateStart[count]];
    updaterRow = new int[updater.length];
    int[] next = updateStart.clone();
    int products = 0;
    for (int s = 0; s < count; s++) {
      if (isShort(s)) {
        int height = rowStart[s + 1] - rowStart[s];
        products = Math.addExact(products, height * (height - 1) / 2);
        continue;
      }
      for (int p = rowStart[s] + width(s); p < rowStart[s + 1]; p++) {
        if (panelOf[rows[p]] != panelOf[rows[p - 1]]) {
          updater[next[panelOf[rows[p]]]] = s;
          updaterRow[next[panelOf[rows[p]]]++] = p;
        }
      }
    }
    productPosition = new int[products];
    placeProducts();
  }

  private void placeProducts() {
    int next = 0;
    for (int s = 0; s < count; s++) {
      int end = isShort(s) ? rowStart[s + 1] : 0;
      for (int p = rowStart[s] + 1; p < end; p++) {
        for (int q = rowStart[s] + 1; q <= p; q++) {
          productPosition[next++] = position(rows[p], rows[q]);
        }
      }
    }
  }

  boolean isShort(int panel) {
    return shortColumn[panel];
  }

  int width(int panel) {
    return first[panel + 1] - first[panel];
  }

  private static int[] boundaries(EliminationTree tree) {
    int size = tree.count.length;
    int[] first = new int[size + 1];
    int count = 0;
    long entries = 0;
    for (int j = 0; j < size; j++) {
      long width = count == 0 ? 0 : j - first[count - 1] + 1;
      long stored = width * tree.count[j] + width * (width - 1) / 2;
      entries += tree.count[j];
      if (j == 0
          || tree.parent[j - 1] != j
          || width > WIDEST
          || stored - entries > ZEROS * stored) {
        first[count++] = j;
        entries = tree.count[j];
      }
    }
    first[count] = size;
    return Arrays.copyOf(first, count + 1);
  }

  /**
   * Row k is in the panels on the paths from its neighbours up to its own, so each panel's rows
   * come in order.
   */
  private void findRows(Graph graph, EliminationTree tree, int[] place) {
    int[] next = rowStart.clone();
    int[] mark = new int[count];
    for (int k = 0; k < place.length; k++) {
      rows[next[panelOf[k]]++] = k;
      mark[panelOf[k]] = k;
      for (int p = graph.start[tree.order[k]]; p < graph.start[tree.order[k] + 1]; p++) {
        for (int j = place[graph.neighbour[p]];
            j < k && mark[panelOf[j]] != k;
            j = tree.parent[first[panelOf[j] + 1] - 1]) {
          int s = panelOf[j];
          mark[s] = k;
          if (!isShort(s) && panelOf[rows[next[s] - 1]] != panelOf[k]) {
            updateStart[panelOf[k] + 1]++;
          }
          rows[next[s]++] = k;
        }
      }
    }
    for (int s = 0; s < count; s++) {
      updateStart[s + 1] += updateStart[s];
    }
  }

  /** Returns where the entry in a row and a column that is not after it is stored. */
  int position(int row, int column) {
    int s = panelOf[column];
    int low = rowStart[s] + column - first[s];
    for (int high = row == column ? low : rowStart[s + 1] - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (rows[middle] < row) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return valueStart[s] + (low - rowStart[s]) * width(s) + column - first[s];
  }
}
