package dev.corridor.bounds.central;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Shape;
import dev.corridor.core.method.Curve;
import dev.corridor.fixtures.Oracle;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReductionTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Interval RANGE = new Interval(0.5, 1);
  private static final int TRIES = 40 * Integer.getInteger("corridor.effort", 1);

  static Stream<Named<Function<ParametricProgram, Reduction>>> reductions() {
    return Stream.of(
        Named.of("forcing", program -> new Forcing(program, RANGE)),
        Named.of("substitution", Substitution::new),
        Named.of("all", program -> Reduction.of(program, RANGE)));
  }

  /** Holds at 0 throughout. It has a chain of forcing rows, and columns that equalities define. */
  private static ParametricProgram program(Random random) {
    ProgramBuilder model = ParametricProgram.builder().constant(3, 1);
    int[] plain =
        IntStream.range(0, 5).map(j -> model.column("", 0, 1 + random.nextInt(4))).toArray();
    int first = model.column("", 0, 5);
    int second = model.column("", -3, 0);
    int third = model.column("", 0, INF);
    int fixed = model.column("", 0, 0);
    int free = model.column("", -INF, INF);
    int implied = model.column("", 0, INF);
    int empty = model.column("", -1, 2);
    // The later row forces first, and only then does the earlier one.
    int follower = model.row("", 0, INF);
    model.add(follower, third, -1, -1).add(follower, first, 1 + random.nextInt(3));
    int leader = model.row("", -INF, 0);
    model.add(leader, first, 1, random.nextInt(2)).add(leader, second, -2);
    int sum = model.row("", 0, 0);
    model.add(sum, implied, -2).add(sum, plain[0], 1).add(sum, plain[1], 2);
    int balance = model.row("", 0, 0);
    model
        .add(balance, free, 1)
        .add(balance, plain[2], -1)
        .add(balance, implied, random.nextInt(-1, 2));
    int[] moving = {plain[3], plain[4], first, second, third, fixed, plain[0]};
    for (int i = 0; i < 3; i++) {
      int row = model.row("", -1 - random.nextInt(4), 1 + random.nextInt(4));
      model.add(row, i == 0 ? free : implied, random.nextInt(-1, 2));
      for (int j : moving) {
        model.add(row, j, random.nextInt(-2, 3), random.nextInt(-1, 2));
      }
      model.add(row, moving[random.nextInt(moving.length)], Shape.parse("1/x"), random.nextInt(2));
    }
    for (int j = 0; j <= empty; j++) {
      model.cost(j, random.nextInt(-4, 5), j == free || j == implied ? 0 : random.nextInt(-1, 2));
    }
    return model.build();
  }

  /** Random duals give a finite bound only between finite limits. */
  private static ParametricProgram boxed(ParametricProgram program) {
    Limits limits = program.base().columns();
    return program.withColumns(
        new Limits(
            Vector.tabulate(limits.size(), j -> Math.max(-100, limits.low(j))),
            Vector.tabulate(
                limits.size(), j -> Math.min(limits.low(j) == 0 ? 20 : 100, limits.high(j)))));
  }

  /** A curve of two levels that keeps within some limits. */
  private static Curve curve(Random random, Limits limits) {
    Supplier<Vector> end =
        () -> Vector.tabulate(limits.size(), k -> limits.clamp(k, random.nextDouble(-3, 3)));
    Vector start = end.get();
    Vector last = end.get();
    // The Bézier curve whose control point is within the limits too.
    Vector bend = end.get().times(2).plus(-1, start).plus(-1, last);
    return new Curve(List.of(start, bend), List.of(last, bend));
  }

  /** Returns the signs that the rows' duals may have. */
  private static Limits signs(Limits rows) {
    return new Limits(
        Vector.tabulate(rows.size(), i -> Double.isFinite(rows.high(i)) ? -INF : 0),
        Vector.tabulate(rows.size(), i -> Double.isFinite(rows.low(i)) ? INF : 0));
  }

  private static double violation(Limits limits, Vector values) {
    return IntStream.range(0, values.size())
        .mapToDouble(k -> Math.abs(values.get(k) - limits.clamp(k, values.get(k))))
        .sum();
  }

  private static double leastProduct(Limits limits, Vector factors) {
    return IntStream.range(0, factors.size())
        .filter(k -> Math.abs(factors.get(k)) > 1e-11)
        .mapToDouble(k -> factors.get(k) * (factors.get(k) > 0 ? limits.low(k) : limits.high(k)))
        .sum();
  }

  private static double dualBound(ParametricProgram program, double lambda, Vector y) {
    LinearProgram at = program.at(lambda);
    return at.constant()
        + leastProduct(at.rows(), y)
        + leastProduct(at.columns(), program.reducedCosts(lambda, y));
  }

  @ParameterizedTest
  @MethodSource("reductions")
  void theSmallerProgramHasTheSameOptimum(Function<ParametricProgram, Reduction> reduce) {
    for (int seed = 0; seed < TRIES; seed++) {
      ParametricProgram whole = program(new Random(seed));
      ParametricProgram rest = reduce.apply(whole).rest();
      assertThat(rest.columns()).isLessThan(whole.columns() - 1);
      assertThat(rest.rows()).isLessThan(whole.rows() - 1);
      for (double lambda : List.of(0.5, 0.8125)) {
        assertThat(Oracle.value(rest, lambda))
            .as("seed %d", seed)
            .isFinite()
            .isCloseTo(Oracle.value(whole, lambda), within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("reductions")
  void aPointMapsBackWithItsCostAndNoNewViolation(Function<ParametricProgram, Reduction> reduce) {
    for (int seed = 0; seed < TRIES; seed++) {
      Random random = new Random(seed);
      ParametricProgram whole = program(random);
      Reduction reduction = reduce.apply(whole);
      Curve small = curve(random, reduction.rest().base().columns());
      Curve large = reduction.primal(small);
      for (double t : List.of(0.0, 0.3, 1.0)) {
        LinearProgram before = whole.at(RANGE.at(t));
        LinearProgram after = reduction.rest().at(RANGE.at(t));
        assertThat(before.objective(large.at(t)))
            .isCloseTo(after.objective(small.at(t)), within(1e-9));
        assertThat(violation(before.columns(), large.at(t))).isLessThan(1e-12);
        assertThat(violation(before.rows(), before.matrix().times(large.at(t))))
            .isCloseTo(violation(after.rows(), after.matrix().times(small.at(t))), within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("reductions")
  void dualsMapBackWithTheirBound(Function<ParametricProgram, Reduction> reduce) {
    for (int seed = 0; seed < TRIES; seed++) {
      Random random = new Random(seed);
      ParametricProgram whole = boxed(program(random));
      Reduction reduction = reduce.apply(whole);
      Curve small = curve(random, signs(reduction.rest().base().rows()));
      Curve large = reduction.dual(small, RANGE);
      for (double t : List.of(0.0, 0.3, 1.0)) {
        double bound = dualBound(reduction.rest(), RANGE.at(t), small.at(t));
        assertThat(dualBound(whole, RANGE.at(t), large.at(t)))
            .as("seed %d", seed)
            .isFinite()
            .isCloseTo(bound, within(1e-8));
      }
    }
  }

  @Test
  void aRowForcesOnlyIfItDoesSoOnTheWholeRange() {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 0, 1);
    int y = model.column("y", 0, 1);
    int row = model.row("row", -INF, 0);
    ParametricProgram changesSign = model.add(row, x, 1).add(row, y, -0.75, 1).cost(x, -1).build();
    assertThat(new Forcing(changesSign, RANGE).rest().columns()).isEqualTo(2);
    assertThat(new Forcing(changesSign, new Interval(0.8, 1)).rest().columns()).isZero();
    ParametricProgram limitMoves = model.rowSlopes(row, 0, 1).build();
    assertThat(new Forcing(limitMoves, new Interval(0.8, 1)).rest().columns()).isEqualTo(2);
  }

  @Test
  void anEmptyRowThatFailsStays() {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 1, 1);
    ParametricProgram rest =
        new Forcing(model.add(model.row("row", 2, INF), x, 1).build(), RANGE).rest();
    assertThat(Oracle.value(rest, 0.5)).isEqualTo(INF);
  }

  private static ProgramBuilder defined(double high, double slope) {
    ProgramBuilder model = ParametricProgram.builder();
    int total = model.column("total", 0, high);
    int part = model.column("part", -1, 4);
    int sum = model.row("sum", 1, 1);
    int cap = model.row("cap", -INF, 3);
    return model.add(sum, total, 1).add(sum, part, -1, slope).add(cap, total, 1).cost(total, -1);
  }

  @Test
  void aColumnStaysIfItsLimitIsNotImpliedOrItsRowMoves() {
    assertThat(new Substitution(defined(5, 0).build()).rest().rows()).isEqualTo(1);
    assertThat(new Substitution(defined(5, 0.1).build()).rest().rows()).isEqualTo(2);
    ParametricProgram neither = defined(4.5, 0).columnLimits(1, -0.5, 4).build();
    assertThat(new Substitution(neither).rest().rows()).isEqualTo(2);
  }

  @Test
  void whatASubstitutionAddsToIsMarkedAsMixed() {
    assertThat(Reduction.of(defined(5, 0).build(), RANGE).mixed(new BitSet()).stream())
        .containsExactly(0, 1);
    assertThat(Reduction.of(defined(5, 0.1).build(), RANGE).mixed(new BitSet()).isEmpty()).isTrue();
  }
}
