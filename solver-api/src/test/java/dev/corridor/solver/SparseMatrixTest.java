package dev.corridor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SparseMatrixTest {
  private static final int ROWS = 4;
  private static final int COLUMNS = 5;

  /** Adds entries in any order, some in one place; a place with none is NaN in {@code dense}. */
  private static SparseMatrix random(SplittableRandom random, double[] dense) {
    Arrays.fill(dense, Double.NaN);
    SparseMatrix.Builder builder = SparseMatrix.builder();
    for (int count = random.nextInt(30); count > 0; count--) {
      int place = random.nextInt(dense.length);
      int value = random.nextInt(-3, 4);
      builder.add(place / COLUMNS, place % COLUMNS, value);
      dense[place] = orZero(dense[place]) + value;
    }
    return builder.build(ROWS, COLUMNS);
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }

  @Property(seed = "1", tries = 200)
  void agreesWithDenseArithmetic(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] one = new double[ROWS * COLUMNS];
    double[] other = new double[one.length];
    SparseMatrix a = random(random, one);
    SparseMatrix b = random(random, other);
    for (int place = 0; place < one.length; place++) {
      int i = place / COLUMNS;
      int j = place % COLUMNS;
      double entry = orZero(one[place]);
      Vector row = Vector.tabulate(ROWS, k -> k == i ? 2 : 0);
      Vector column = Vector.tabulate(COLUMNS, k -> k == j ? 2 : 0);
      assertThat(a.plus(3, b).get(i, j)).isEqualTo(entry + 3 * orZero(other[place]));
      assertThat(a.with(b).get(i, j)).isEqualTo(Double.isNaN(other[place]) ? entry : other[place]);
      assertThat(a.transpose().get(j, i)).isEqualTo(entry);
      assertThat(a.times(column).get(i)).isEqualTo(2 * entry);
      assertThat(a.transposeTimes(row).get(j)).isEqualTo(2 * entry);
      assertThat(a.get(i, j)).isEqualTo(entry);
    }
    assertThat((long) a.entries()).isEqualTo(Arrays.stream(one).filter(Double::isFinite).count());
  }

  @Test
  void visitsEntriesByColumnAndThenRow() {
    List<String> seen = new ArrayList<>();
    SparseMatrix.builder()
        .add(1, 2, 5)
        .add(0, 2, 0)
        .add(1, 0, 4)
        .build(2, 3)
        .forEach((i, j, value) -> seen.add(i + "," + j + "=" + value));
    assertThat(seen).containsExactly("1,0=4.0", "0,2=0.0", "1,2=5.0");
  }

  @Test
  void aSumThatCancelsIsRoundedOnce() {
    SparseMatrix a = SparseMatrix.builder().add(0, 0, -1).build(1, 1);
    SparseMatrix d = SparseMatrix.builder().add(0, 0, 10).build(1, 1);
    assertThat(a.plus(0.1, d).get(0, 0)).isEqualTo(0x1p-54);
  }

  @Test
  void refusesAnEntryOutsideItsShape() {
    assertThatThrownBy(() -> SparseMatrix.builder().add(2, 0, 1).build(2, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> SparseMatrix.builder().add(0, 2, 1).build(2, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
