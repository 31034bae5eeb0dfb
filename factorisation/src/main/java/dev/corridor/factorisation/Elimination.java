package dev.corridor.factorisation;

import dev.corridor.solver.SparseMatrix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An order of elimination for the matrices [[−H, Aᵀ], [A, G]] with one pattern of A and positive
 * diagonals H and G. It tells what a factorisation costs before any is done. Immutable, and shared
 * by all {@link Factor}s made from it.
 *
 * <p>Such a matrix has an LDLᵀ in any order, but a row whose G is tiny loses digits if it precedes
 * its columns. So the short columns go first, which leaves the normal equations, and the rest is
 * ordered to keep the factor sparse.
 */
public final class Elimination {
  /** A longer column would fill the normal equations. */
  private static final int SHORT = 12;

  /** A node with more neighbours than this, and than a multiple of the mean, goes last. */
  private static final int DENSE = 200;

  private static final int DENSE_MULTIPLE = 10;

  /**
   * From this many operations for each entry of the graph, a dissection may well repay its time.
   */
  private static final double WORTH_DISSECTING = 300;

  /** The most entries of a factor, which one array holds. */
  private static final long MOST_ENTRIES = 1L << 29;

  final int columns;
  final int[] order;
  final int[] place;
  final Supernodes panels;

  /** Where each entry of A, and each of the diagonal, is stored. */
  final int[] entryPosition;

  final int[] diagonalPosition;

  private final double flops;

  private Elimination(SparseMatrix pattern, Graph graph, EliminationTree tree) {
    columns = pattern.columns();
    order = tree.order;
    flops = tree.flops;
    place = EliminationTree.inverse(order);
    panels = new Supernodes(graph, tree, place);
    entryPosition = new int[pattern.entries()];
    diagonalPosition = new int[order.length];
    for (int j = 0; j < columns; j++) {
      for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
        int row = place[columns + pattern.row(k)];
        entryPosition[k] = panels.position(Math.max(row, place[j]), Math.min(row, place[j]));
      }
    }
    for (int v = 0; v < order.length; v++) {
      diagonalPosition[v] = panels.position(place[v], place[v]);
    }
  }

  /**
   * Finds an order, unless every one that is found has a factor too large to hold.
   *
   * @param weak the columns whose H is next to 0, which then need not go first
   */
  public static Optional<Elimination> of(SparseMatrix pattern, BitSet weak) {
    Graph graph = bipartite(pattern);
    IntPredicate isEarly = v -> v < pattern.columns() && !weak.get(v) && graph.degree(v) <= SHORT;
    int[] early = IntStream.range(0, graph.size()).filter(isEarly).toArray();
    int[] others = IntStream.range(0, graph.size()).filter(isEarly.negate()).toArray();
    Graph normal = without(graph, others);
    int dense =
        Math.max(
            DENSE, DENSE_MULTIPLE * (normal.start[normal.size()] / Math.max(1, normal.size())));
    int[] sparse =
        IntStream.range(0, others.length).filter(v -> normal.degree(v) <= dense).toArray();
    int[] late =
        IntStream.range(0, others.length)
            .filter(v -> normal.degree(v) > dense)
            .map(v -> others[v])
            .toArray();
    Graph rest = normal.among(sparse, MinimumDegree.filled(others.length, -1));

    Function<int[], Optional<EliminationTree>> tree =
        middle ->
            EliminationTree.of(
                graph,
                IntStream.concat(
                        IntStream.concat(
                            IntStream.of(early), IntStream.of(middle).map(k -> others[sparse[k]])),
                        IntStream.of(late))
                    .toArray(),
                MOST_ENTRIES);

    Optional<EliminationTree> best = tree.apply(MinimumDegree.order(rest, rest.size()));

    if (best.filter(found -> found.flops <= WORTH_DISSECTING * graph.neighbour.length).isEmpty()) {
      best =
          Stream.concat(best.stream(), tree.apply(NestedDissection.order(rest)).stream())
              .min(Comparator.comparingDouble(found -> found.flops));
    }
    return best.map(found -> new Elimination(pattern, graph, found));
  }

  /** The nodes are the columns, and then the rows. */
  private static Graph bipartite(SparseMatrix pattern) {
    SparseMatrix byRow = pattern.transpose();
    int columns = pattern.columns();
    int entries = pattern.entries();
    int[] start = new int[columns + pattern.rows() + 1];
    int[] neighbour = new int[2 * entries];
    for (int v = 0; v < start.length; v++) {
      start[v] = v < columns ? pattern.start(v) : entries + byRow.start(v - columns);
    }
    for (int k = 0; k < entries; k++) {
      neighbour[k] = columns + pattern.row(k);
      neighbour[entries + k] = byRow.row(k);
    }
    return new Graph(start, neighbour);
  }

  /**
   * Returns the graph that is left among some nodes when all others, no two of them neighbours, are
   * eliminated.
   */
  private static Graph without(Graph graph, int[] kept) {
    int[] number = MinimumDegree.filled(graph.size(), -1);
    for (int k = 0; k < kept.length; k++) {
      number[kept[k]] = k;
    }
    int[] start = new int[kept.length + 1];
    int[] mark = MinimumDegree.filled(kept.length, -1);
    int[] neighbour = new int[graph.neighbour.length + SHORT];
    int size = 0;
    for (int k = 0; k < kept.length; k++) {
      mark[k] = k;
      for (int p = graph.start[kept[k]]; p < graph.start[kept[k] + 1]; p++) {
        int next = graph.neighbour[p];
        neighbour =
            size + SHORT > neighbour.length
                ? Arrays.copyOf(neighbour, 2 * neighbour.length)
                : neighbour;
        for (int q = number[next] < 0 ? graph.start[next] : p,
                end = number[next] < 0 ? graph.start[next + 1] : p + 1;
            q < end;
            q++) {
          int other = number[graph.neighbour[q]];
          if (mark[other] != k) {
            mark[other] = k;
            neighbour[size++] = other;
          }
        }
      }
      start[k + 1] = size;
    }
    return new Graph(start, neighbour);
  }

  /** Returns the number of floating-point operations in one factorisation. */
  public double flops() {
    return flops;
  }

  /** Returns how many numbers a factor stores. */
  public int entries() {
    return panels.valueStart[panels.count];
  }

  /** Returns whether a row is eliminated before a column. */
  public boolean isRowFirst(int row, int column) {
    return place[columns + row] < place[column];
  }

  /** Returns room for one factor. */
  public Factor newFactor() {
    return new Factor(this);
  }
}
