package dev.corridor.solver;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Reads the typical size of each row's activity and each continuous column off a program's data.
 *
 * <p>The matrix tells the sizes within a <i>block</i>, the rows and columns that its continuous
 * entries connect, up to one factor. That factor comes from the block's <i>anchors</i>: its limits,
 * and the entries of integer columns, whose unit is given.
 *
 * <p>The sizes are a least-squares fit to the logarithms of the coefficients, without those that
 * are {@linkplain Tolerances#OUTLIER outliers}.
 */
final class UnitFit {
  /** Anchors and costs only keep sizes from drifting along a chain of rows, such as a store's. */
  private static final float WEAK = 1f / 16;

  /** By how many bits a limit that may be a placeholder can make its block's costs the largest. */
  private static final int COST_REACH = 10;

  /** The kinds of anchor, then the costs. Each is a node, so no kind pulls at another. */
  private static final int FORCING = 0;

  private static final int ROW_ROOM = 1;
  private static final int COLUMN_ROOM = 2;
  private static final int INTEGER = 3;
  private static final int COST = 4;
  private static final int FIRST_ROW = 5;

  private final LinearProgram program;
  private final int firstColumn;
  private final int[] parent;

  private final double[] size;

  @FunctionalInterface
  private interface AnchorVisitor {
    void visit(int node, int kind, double value);
  }

  UnitFit(LinearProgram program, double dust) {
    this.program = program;
    firstColumn = FIRST_ROW + program.rows().size();
    parent = IntStream.range(0, firstColumn + program.columns().size()).toArray();

    size = balance(dust);
    anchor();
  }

  /** Returns the typical size of a row's activity, in bits. */
  double row(int i) {
    return size[FIRST_ROW + i];
  }

  /** Returns the typical size of a continuous column, in bits. */
  double column(int j) {
    return size[firstColumn + j];
  }

  private double[] balance(double dust) {
    SparseMatrix matrix = program.matrix();
    Balance balance = new Balance(parent.length, matrix.entries() + 3 * parent.length);
    double[] largest = new double[parent.length];
    matrix.forEach(
        (i, j, value) -> {
          largest[FIRST_ROW + i] = Math.max(largest[FIRST_ROW + i], Math.abs(value));
          largest[firstColumn + j] = Math.max(largest[firstColumn + j], Math.abs(value));
        });
    matrix.forEach(
        (i, j, value) -> {
          int row = FIRST_ROW + i;
          int column = firstColumn + j;
          if (!program.isInteger(j)
              && Math.abs(value) > dust * Math.min(1, Math.min(largest[row], largest[column]))) {
            balance.add(row, column, value, 1);
            parent[block(row)] = block(column);
          }
        });
    forEachAnchor((node, kind, value) -> balance.add(node, kind, value, WEAK));
    forEachCost(
        (node, kind, value) -> {
          if (kind == COST) {
            balance.add(COST, node, value, WEAK);
          }
        });
    return balance.solve(WEAK);
  }

  private int block(int node) {
    int root = node;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  private void forEachAnchor(AnchorVisitor visitor) {
    for (int i = 0; i < program.rows().size(); i++) {
      visitLimits(program.rows(), i, FIRST_ROW + i, ROW_ROOM, visitor);
    }
    SparseMatrix matrix = program.matrix();

    for (int j = 0; j < matrix.columns(); j++) {
      if (!program.isInteger(j)) {
        visitLimits(program.columns(), j, firstColumn + j, COLUMN_ROOM, visitor);
        continue;
      }
      for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
        if (matrix.value(k) != 0) {
          visitor.visit(FIRST_ROW + matrix.row(k), INTEGER, matrix.value(k));
        }
      }
    }
  }

  /** A limit that rules out 0 is a size that solutions reach; any other may never be met. */
  private void visitLimits(Limits limits, int index, int node, int room, AnchorVisitor visitor) {
    double low = limits.low(index);
    double high = limits.high(index);
    if (Double.isFinite(low) && low != 0) {
      visitor.visit(node, low > 0 || low == high ? FORCING : room, low);
    }
    if (Double.isFinite(high) && high != 0 && high != low) {
      visitor.visit(node, high < 0 ? FORCING : room, high);
    }
  }

  private void forEachCost(AnchorVisitor visitor) {
    Vector cost = program.cost();

    for (int j = 0; j < cost.size(); j++) {
      if (cost.get(j) != 0) {
        visitor.visit(firstColumn + j, program.isInteger(j) ? INTEGER : COST, cost.get(j));
      }
    }
  }

  /**
   * Moves each block to its anchors. One with none moves to where its costs are like the rest, and
   * one that nothing forces to be large stays within reach of that.
   */
  private void anchor() {
    Map<Integer, Sizes> anchors = new HashMap<>();
    BitSet forced = new BitSet();
    forEachAnchor(
        (node, kind, value) -> {
          Sizes sizes = anchors.computeIfAbsent(block(node), unused -> new Sizes());
          double bits = Balance.bits(value) - size[node];
          sizes.add(kind, bits, value);
          if (kind == FORCING) {
            sizes.reach(bits);
            forced.set(block(node));
          }
        });
    move(anchors, (block, typical) -> typical);
    Sizes terms = new Sizes();
    Map<Integer, Sizes> unforced = new HashMap<>();
    forEachCost(
        (node, kind, value) -> {
          double term = Balance.bits(value) + (kind == INTEGER ? 0 : size[node]);
          if (kind == INTEGER || anchors.containsKey(block(node))) {
            terms.add(kind == INTEGER || forced.get(block(node)) ? kind : COLUMN_ROOM, term, value);
          }
          if (kind == COST && !forced.get(block(node))) {
            unforced.computeIfAbsent(block(node), unused -> new Sizes()).add(kind, -term, value);
          }
        });
    double term =
        terms.typical().orElse(program.constant() == 0 ? 0 : Balance.bits(program.constant()));
    move(
        unforced,
        (block, typical) ->
            anchors.containsKey(block) ? Math.min(0, term + typical + COST_REACH) : term + typical);
  }

  /** Shifts blocks, each by a function of its typical size. */
  private void move(Map<Integer, Sizes> blocks, BiFunction<Integer, Double, Double> rule) {
    double[] shift = new double[size.length];
    blocks.forEach(
        (block, sizes) -> shift[block] = rule.apply(block, sizes.typical().orElseThrow()));
    for (int node = FIRST_ROW; node < size.length; node++) {
      size[node] += shift[block(node)];
    }
  }
}
