package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.corridor.analysis.Corridor;
import dev.corridor.analysis.Sweep;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Stop;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Outcome;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Oracle;
import dev.corridor.fixtures.Programs;
import dev.corridor.fixtures.internal.Truth;
import dev.corridor.solver.Sense;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Units do not matter. */
class OtherUnitsTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Interval UNIT = new Interval(0, 1);

  private final Corridor corridor = Corridor.create();

  static Stream<String> solvers() {
    return Corridor.create().solvers().keySet().stream();
  }

  private Result band(Case subject, String solver, int threads) {
    return corridor
        .analysis(subject.program(), subject.range())
        .solver(solver)
        .threads(threads)
        .resolution(1e-3)
        .run();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aRandomProgramInRandomUnitsIsEnclosedAndCloses(String solver) {
    Random random = new Random(solver.hashCode());
    int tries = 36 * Integer.getInteger("corridor.effort", 1);
    double closed = 0;
    for (int k = 0; k < tries; k++) {
      long seed = random.nextInt(1 << 30);
      Case plain =
          List.<LongFunction<Case>>of(Programs::lp, Programs::milp, Programs::degenerateLp)
              .get(k % 3)
              .apply(seed);
      double unit = Math.scalb(random.nextInt(8, 16) / 8.0, random.nextInt(-40, 31));
      Case subject = Programs.inOtherUnits(plain, seed, unit);
      Result band = band(subject, solver, k % 2 == 0 ? 1 : 3);
      new Truth(subject, unit).requireEnclosedBy(band, solver);
      closed += band.closedShare() / tries;
    }
    assertThat(closed).isGreaterThan(0.95);
  }

  /** A knapsack whose capacity grows with λ, with values in some unit. */
  private static Case knapsack(double unit) {
    Random random = new Random(3);
    ProgramBuilder model = ParametricProgram.builder().sense(Sense.MAX);
    int row = model.row("capacity", -INF, 120.5);
    for (int j = 0; j < 8; j++) {
      int weight = random.nextInt(10, 50);
      model
          .integer(model.column("", 0, 1))
          .cost(j, unit * (weight + random.nextDouble(9)))
          .add(row, j, weight);
    }
    return new Case("knapsack", model.rowSlopes(row, 0, 8).build(), UNIT);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void tinyCostsAreNotPrunedAway(String solver) {
    Case subject = knapsack(1e-11);
    Result band = band(subject, solver, 1);
    new Truth(subject, 1e-11).requireEnclosedBy(band, solver);
    assertThat(band.closedShare()).isGreaterThan(0.98);
    double f = Oracle.value(subject.program(), 1);
    Solver alone = corridor.solver(solver, warning -> {});
    assertThat(alone.solve(subject.program().at(1), SolveOptions.unlimited()).objective())
        .isCloseTo(f, withinPercentage(1e-6));
    List<Double> swept = new ArrayList<>();
    Sweep.run(
        alone,
        subject.program(),
        UNIT,
        2,
        SolveOptions.unlimited(),
        (lambda, solution) -> swept.add(solution.objective()));
    assertThat(swept.get(1)).isCloseTo(f, withinPercentage(1e-6));
  }

  /**
   * min y with y + entry·x ≥ 5, where x reaches 3/entry by its own limit or by another column's.
   */
  private static ProgramBuilder tinyEntry(double entry, boolean integer, boolean ownLimit) {
    ProgramBuilder model = ParametricProgram.builder();
    int y = model.column("y", 0, 10);
    int x = model.column("x", 0, ownLimit ? 3 / entry : INF);
    int w = model.column("w", 0, 3 / entry);
    model.cost(y, 1).add(model.row("", 4.5, INF), y, 1).add(0, x, entry);
    if (!ownLimit) {
      model.add(model.row("", -INF, 0), x, 1).add(1, w, -1);
    }
    return integer ? model.integer(y) : model;
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aTinyEntryOfAHugeColumnCountsOrGivesNoBound(String solver) {
    for (double entry : new double[] {1e-7, 1e-8, 1e-10, 1e-13, 1e-17}) {
      for (int kind = 0; kind < 4; kind++) {
        boolean integer = kind % 2 == 0;
        double f = integer ? 2 : 1.5;
        ProgramBuilder model = tinyEntry(entry, integer, kind < 2);
        Result band = band(new Case("", model.build(), UNIT), solver, 1);
        assertThat(List.of(band.lower(0.5), band.upper(0.5)))
            .allSatisfy(bound -> assertThat(bound).isCloseTo(f, within(1e-6)));
        // No units suit a column that other rows use at a size of 1.
        for (int rows = 0; rows < 12; rows++) {
          int row = model.row("", 1, INF);
          model.add(row, 0, 1).add(row, 1, 1 + rows).add(row, model.column("", 0, 1), 1);
        }
        Case mixed = new Case("entry " + entry + " of kind " + kind, model.build(), UNIT);
        new Truth(mixed)
            .requireEnclosedBy(
                corridor.analysis(mixed.program(), UNIT).solver(solver).intervals(1).run(), solver);
      }
    }
  }

  @Test
  void aPluginWorksInTheUsersUnitsUnlessItAsksForNaturalOnes() {
    Case subject = knapsack(1e-11);
    double f = Oracle.value(subject.program(), 0);
    List<Double> seen = new ArrayList<>();
    BoundMethod inUserUnits =
        new Claiming(
            (side, task) -> {
              seen.add(task.program().base().cost().get(0));
              seen.add(task.solve(task.program().at(0)).objective());
              seen.add(task.optimum(0).objective());
              return Outcome.of(Claim.provenLower(task.interval(), Polynomial.of(-1e-8)));
            });
    Result band =
        corridor
            .analysis(subject.program(), UNIT)
            .method("own", inUserUnits)
            .upper("own")
            .lower("none")
            .intervals(1)
            .run();
    assertThat(band.upper(0.5)).isCloseTo(1e-8, withinPercentage(1e-3));
    assertThat(seen.get(0)).isEqualTo(-subject.program().base().cost().get(0));
    assertThat(seen.subList(1, 3))
        .allSatisfy(value -> assertThat(value).isCloseTo(-f, withinPercentage(1e-6)));
  }

  @Test
  void anAssignmentThatFitsAtZeroAloneIsNotStretchedByRounding() {
    Case subject = Programs.inOtherUnits(Programs.milp(162778237), 162778237, 1.375);
    new Truth(subject).requireEnclosedBy(band(subject, "ortools-clp", 1), "ortools-clp");
  }

  /** Buys goods in a chain, where most columns are spare ones with an extreme cost or limit. */
  private static Case amongExtremes(double spareCost, double spareLimit, double dust) {
    ProgramBuilder model = ParametricProgram.builder();
    int x = model.column("x", 0, INF);
    int y = model.column("y", 0, INF);
    model.cost(x, 3).cost(y, 5).add(model.row("", 10, INF), x, 1, 1).add(0, y, 2);
    model.add(model.row("", 1, 1), x, 1).add(1, y, -0.5, -0.25);
    for (int k = 0; k < 9; k++) {
      int spare = model.column("", 0, spareLimit);
      model.cost(spare, spareCost).add(k % 2, spare, spareCost > 1 ? 1 : dust * (k - 4));
      model.add(model.row("", 0, INF), x, 1 + k).add(2 + k, spare, -1);
    }
    return new Case("spares at " + spareCost + " up to " + spareLimit, model.build(), UNIT);
  }

  @Test
  void penaltiesTieBreakersPlaceholdersAndDustDoNotSetTheUnits() {
    for (double cost : new double[] {0, 1e-12, 1e-7, 1e6, 1e10}) {
      for (double limit : new double[] {1e-9, 1e9, 1e15, INF}) {
        Case subject = amongExtremes(cost, limit, limit == INF ? 1e-16 : 0);
        Result band = band(subject, "highs", 1);
        new Truth(subject).requireEnclosedBy(band, "highs");
        assertThat(band.stop()).as("%s", subject).isEqualTo(Stop.CONVERGED);
        assertThat(band.tolerance()).as("%s", subject).isLessThan(0.1);
      }
    }
  }

  /** Four depots of capacity λ serve twelve customers, with the capacity rows in some unit. */
  private static ParametricProgram depots(double unit) {
    Random random = new Random(6);
    ProgramBuilder model = ParametricProgram.builder();
    int[] need = random.ints(12, 10, 50).toArray();
    IntStream.of(need).forEach(unused -> model.row("", 1, 1));
    for (int depot = 0; depot < 4; depot++) {
      int open = model.column("", 0, 1);
      int capacity = model.row("", -INF, 0);
      model.integer(open).cost(open, 30).add(capacity, open, 0, -unit);
      for (int customer = 0; customer < need.length; customer++) {
        int serves = model.column("", 0, 1);
        int link = model.row("", -INF, 0);
        model.integer(serves).cost(serves, random.nextInt(10, 500)).add(customer, serves, 1);
        model.add(capacity, serves, need[customer] * unit).add(link, serves, 1).add(link, open, -1);
      }
    }
    return model.build();
  }

  /**
   * Given these rows as they stand, HiGHS's presolve finds 1425 just below each of these
   * capacities.
   */
  @Test
  void smallIntegerRowsBesideAJumpDoNotMisleadThePresolve() {
    Solver solver = corridor.solver("highs", warning -> {});
    for (int capacity : new int[] {145, 152, 180}) {
      Interval below = new Interval(capacity - 0.5, capacity - 1e-4);
      assertThat(solver.solve(depots(1).at(below.from()), SolveOptions.unlimited()).objective())
          .isCloseTo(1395, within(1e-6));
      assertThat(solver.solve(depots(0x1p-12).at(below.to()), SolveOptions.unlimited()).objective())
          .isCloseTo(1395, within(1e-6));
      assertThat(corridor.analysis(depots(0x1p-12), below).run().lower(below.to()))
          .isBetween(1394.9, 1395.0);
    }
  }

  @Test
  void anUnusedColumnWithAHugeLimitChangesNothing() {
    for (double limit : new double[] {1e9, 1e19, Double.MAX_VALUE}) {
      ProgramBuilder model = amongExtremes(0, INF, 0).program().toBuilder();
      model.cost(model.column("unused", 0, limit), 1).columnLimits(0, 0, limit);
      Case subject = new Case("a limit of " + limit, model.build(), UNIT);
      Result band = band(subject, "highs", 1);
      new Truth(subject).requireEnclosedBy(band, "highs");
      assertThat(band.stop()).as("%s", subject).isEqualTo(Stop.CONVERGED);
      assertThat(band.tolerance()).as("%s", subject).isLessThan(0.1);
    }
  }
}
