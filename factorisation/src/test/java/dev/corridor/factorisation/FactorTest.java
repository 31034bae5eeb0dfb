package dev.corridor.factorisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FactorTest {
  /** Returns the largest residual of a solve with a random side, over the size of its terms. */
  private static double error(SparseMatrix matrix, BitSet weak, Random random) {
    int columns = matrix.columns();
    double[] diagonal = new double[columns + matrix.rows()];
    Arrays.setAll(diagonal, v -> (v < columns ? -1 : 1) * Math.pow(10, random.nextDouble(-2, 2)));
    double[] side = random.doubles(diagonal.length, -1, 1).toArray();
    Factor factor = Elimination.of(matrix, weak).orElseThrow().newFactor();
    double[] entries = IntStream.range(0, matrix.entries()).mapToDouble(matrix::value).toArray();
    // A factor is used again and again.
    factor.factorise(new double[entries.length], diagonal);
    factor.factorise(entries, diagonal);
    double[] x = side.clone();
    factor.solve(x);
    double[] residual = new double[x.length];
    Arrays.setAll(residual, v -> diagonal[v] * x[v] - side[v]);
    matrix.forEach(
        (i, j, value) -> {
          residual[columns + i] += value * x[j];
          residual[j] += value * x[columns + i];
        });
    return Vector.of(residual).norm() / (1 + Vector.of(x).norm());
  }

  /** A row for each node of a grid, and a column for each edge. */
  private static SparseMatrix grid(int width, int length) {
    SparseMatrix.Builder edges = SparseMatrix.builder();
    int column = 0;
    for (int node = 0; node < width * length; node++) {
      for (int next : new int[] {(node + 1) % width == 0 ? -1 : node + 1, node + width}) {
        if (next >= 0 && next < width * length) {
          edges.add(node, column, 1).add(next, column++, -1);
        }
      }
    }
    return edges.build(width * length, column);
  }

  @Property(tries = 150, seed = "1")
  void solvesRandomSystems(@ForAll long seed, @ForAll @IntRange(min = 0, max = 150) int rows) {
    Random random = new Random(seed);
    int columns = random.nextInt(200);
    double density = Math.pow(10, random.nextDouble(-2.2, -0.3));
    SparseMatrix.Builder matrix = SparseMatrix.builder();
    BitSet weak = new BitSet();
    for (int j = 0; j < columns; j++) {
      weak.set(j, random.nextInt(8) == 0);
      for (int i = 0; i < rows; i++) {
        if (random.nextDouble() < (j % 40 == 0 ? 0.9 : density)) {
          matrix.add(i, j, random.nextGaussian());
        }
      }
    }
    assertThat(error(matrix.build(rows, columns), weak, random)).isLessThan(1e-9);
  }

  @Example
  void aChainHasNoFill() {
    SparseMatrix chain = grid(1, 5000);
    assertThat(Elimination.of(chain, new BitSet()).orElseThrow().flops()).isLessThan(20.0 * 5000);
  }

  @Example
  void aColumnInEveryRowDoesNotFillTheFactor() {
    int rows = 3000;
    SparseMatrix.Builder matrix = SparseMatrix.builder();
    for (int i = 0; i < rows; i++) {
      matrix.add(i, 0, 1).add(i, 1 + i, 1).add((i + 1) % rows, 1 + i, -1);
    }
    SparseMatrix storage = matrix.build(rows, rows + 1);
    assertThat(Elimination.of(storage, new BitSet()).orElseThrow().entries()).isLessThan(12 * rows);
    assertThat(error(storage, new BitSet(), new Random(1))).isLessThan(1e-9);
  }

  @Example
  void aLongGridIsCutAcross() {
    int width = 20;
    int length = 700;
    int[] start = new int[width * length + 1];
    IntStream.Builder neighbours = IntStream.builder();
    for (int node = 0; node < width * length; node++) {
      start[node + 1] = start[node];
      for (int next :
          new int[] {
            node - width,
            node % width == 0 ? -1 : node - 1,
            (node + 1) % width == 0 ? -1 : node + 1,
            node + width
          }) {
        if (next >= 0 && next < width * length) {
          neighbours.add(next);
          start[node + 1]++;
        }
      }
    }
    int[] order = NestedDissection.order(new Graph(start, neighbours.build().toArray()));
    assertThat(IntStream.of(order).sorted().toArray())
        .isEqualTo(IntStream.range(0, order.length).toArray());
    int[] cut = Arrays.copyOfRange(order, order.length - width, order.length);
    assertThat(IntStream.of(cut).map(node -> node % width).distinct()).hasSize(width);
    assertThat(IntStream.of(cut).map(node -> node / width))
        .allMatch(along -> along > length / 4 && along < 3 * length / 4);
  }

  @Example
  void solvesAGridWithWidePanels() {
    assertThat(error(grid(90, 90), new BitSet(), new Random(2))).isLessThan(1e-9);
  }

  @Example
  void rowsThatRepeatEachOtherLeaveAFiniteSolution() {
    SparseMatrix twice = SparseMatrix.builder().add(0, 0, 1).add(1, 0, 1).build(2, 1);
    Factor factor = Elimination.of(twice, new BitSet()).orElseThrow().newFactor();
    factor.factorise(new double[] {1, 1}, new double[] {-1, 1e-30, 1e-30});
    double[] x = {0, 3, 3};
    factor.solve(x);
    assertThat(x[0]).isCloseTo(3, within(1e-12));
    assertThat(x[1] + x[2]).isCloseTo(3, within(1e-12));
  }
}
