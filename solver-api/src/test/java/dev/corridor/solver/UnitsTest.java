package dev.corridor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UnitsTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** A store over some steps: level = 0.9 × the last level + bought − demand, bought at a cost. */
  private static LinearProgram store(int steps, IntToDoubleFunction demand, double most) {
    SparseMatrix.Builder matrix = SparseMatrix.builder();
    for (int t = 0; t < steps; t++) {
      matrix.add(t, t, 1).add(t, steps + t, -1);
      if (t > 0) {
        matrix.add(t, steps + t - 1, 0.9);
      }
    }
    Vector needs = Vector.tabulate(steps, demand);
    return LinearProgram.minimize(
        Vector.tabulate(2 * steps, j -> j < steps ? 3 + j % 5 : 0),
        matrix.build(steps, 2 * steps),
        new Limits(needs, needs),
        new Limits(Vector.zeros(2 * steps), Vector.tabulate(2 * steps, j -> most)));
  }

  private static double[] rowLimits(LinearProgram program) {
    return Units.of(program).program(program).rows().low().toArray();
  }

  @Property(tries = 50, seed = "1")
  void theNaturalFormIsTheSameInAnyUnits(@ForAll long seed) {
    Random random = new Random(seed);
    LinearProgram own = store(12, t -> random.nextInt(3) * random.nextDouble(1, 100), 500);
    Vector rows = Vector.tabulate(12, i -> Math.scalb(1.0, random.nextInt(-15, 16)));
    Vector columns = Vector.tabulate(24, j -> Math.scalb(1.0, random.nextInt(-15, 16)));
    double objective = Math.scalb(1.0, random.nextInt(-15, 40));
    Vector needs = Vector.tabulate(12, i -> own.rows().low(i) * rows.get(i));
    LinearProgram other =
        LinearProgram.minimize(
            Vector.tabulate(24, j -> objective * own.cost().get(j) * columns.get(j)),
            own.matrix().scaled(rows, columns),
            new Limits(needs, needs),
            new Limits(Vector.zeros(24), Vector.tabulate(24, j -> 500 / columns.get(j))));
    assertThat(Units.of(other).program(other))
        .usingRecursiveComparison()
        .isEqualTo(Units.of(own).program(own));
  }

  @Test
  void unitsDoNotDriftAlongAChain() {
    LinearProgram year = store(8760, t -> t == 0 ? 7 : 0, INF);
    Units units = Units.of(year);
    for (int j = 0; j < 2 * 8760; j++) {
      assertThat(7 * units.column(j)).isBetween(Units.TYPICAL / 8, Units.TYPICAL * 8);
    }
  }

  @Test
  void placeholdersForNoLimitDoNotShrinkTheDemands() {
    for (double placeholder : new double[] {1e6, 1e12, 1e19}) {
      assertThat(DoubleStream.of(rowLimits(store(50, t -> 10, placeholder))))
          .allMatch(need -> need > 0.1 && need < 100);
    }
  }

  @Test
  void manyTinyDemandsDoNotInflateTheRealOnes() {
    for (double tiny : new double[] {1e-6, 1e-9, 1e-17}) {
      assertThat(DoubleStream.of(rowLimits(store(50, t -> t % 10 == 0 ? 1e3 : tiny, INF))))
          .allMatch(need -> need < 1e7);
    }
  }

  @Test
  void aBigMDoesNotSetTheUnitOfWhatItSwitches() {
    LinearProgram program =
        LinearProgram.minimize(
                Vector.of(1, 1),
                SparseMatrix.builder().add(0, 0, 1).add(1, 0, 1).add(1, 1, -1e9).build(2, 2),
                new Limits(Vector.of(5, -INF), Vector.of(INF, 0)),
                new Limits(Vector.zeros(2), Vector.of(INF, 1)))
            .withIntegers(BitSet.valueOf(new long[] {2}));
    Units units = Units.of(program);
    assertThat(5 * units.column(0)).isBetween(0.01, 100.0);
    assertThat(units.column(1)).isEqualTo(1);
  }

  @Test
  void dustOfABillionthLeavesTheUnitsAsTheyAre() {
    DoubleFunction<LinearProgram> with =
        dust -> {
          SparseMatrix.Builder matrix =
              SparseMatrix.builder().add(0, 0, 1).add(0, 1, 1).add(1, 0, 1).add(1, 2, -1);
          matrix.add(2, 1, 1).add(2, 2, -dust);
          return LinearProgram.minimize(
              Vector.of(1, 2, 3),
              matrix.build(3, 3),
              new Limits(Vector.of(50, 0, 0), Vector.of(50, 0, 0)),
              new Limits(Vector.zeros(3), Vector.of(90, 90, 90)));
        };
    Vector ones = Vector.of(1, 1, 1);
    Vector clean = Units.of(with.apply(0)).point(ones);
    assertThat(Units.of(with.apply(1e-9)).point(ones)).isEqualTo(clean);
    assertThat(Units.former(with.apply(1e-9)).point(ones)).isNotEqualTo(clean);
  }
}
