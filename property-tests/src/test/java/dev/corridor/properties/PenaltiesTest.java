package dev.corridor.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Result;
import dev.corridor.core.Shape;
import dev.corridor.core.Stop;
import dev.corridor.formats.Certificate;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Vector;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models with penalties and with rays that cost nothing close, and give plans to act on. */
class PenaltiesTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Corridor CORRIDOR = Corridor.create();
  private static final Solver HIGHS = Registered.highs();
  private static final Interval RANGE = new Interval(0.4, 0.9);
  private static final int EFFORT = Integer.getInteger("corridor.effort", 1);

  /** A solver's usual tolerance. */
  private static final double USUAL = 1e-6;

  /** A plan's largest entry is absurd at this multiple of an optimal vertex's. */
  private static final double ABSURD = 10;

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 18 * EFFORT);
  }

  static IntStream fewSeeds() {
    return IntStream.range(0, 3 * EFFORT);
  }

  /**
   * Plants of efficiency λ meet demands. Shortage and banned modes carry a penalty, directly or
   * through a row of accounts, and in some models the shortage is real. Some capacities cost
   * nothing, and neither does a flow round a loop.
   */
  private static ParametricProgram random(int seed, boolean integers, boolean isHard) {
    Random random = new Random(31L * seed + 7);
    double penalty = Math.pow(10, 3 + seed % 6);
    boolean isShort = random.nextInt(4) == 0;
    boolean isCurved = random.nextBoolean();
    // With no interior as well, a larger penalty leaves too few digits for interior points alone.
    boolean isTight = (random.nextBoolean() && penalty <= 1e6) || isHard;
    double unlimited = random.nextInt(3) == 0 ? 1e7 : INF;
    double size = Math.pow(10, random.nextInt(3));
    ProgramBuilder model = ParametricProgram.builder();
    int fines = model.column("fines", random.nextBoolean() ? -INF : 0, INF);
    int accounts = model.row("accounts", 0, 0);
    model.cost(fines, 1).add(accounts, fines, -1);
    List<Integer> penalised = new ArrayList<>();
    int[] needs = new int[integers ? 3 : random.nextInt(3, 12)];
    for (int t = 0; t < needs.length; t++) {
      double demand = size * random.nextDouble(1, 5) * (isShort && t == 0 ? 30 : 1);
      needs[t] = model.row("need" + t, demand, random.nextBoolean() ? demand : INF);
      int shortage = model.column("shortage" + t, 0, INF);
      penalised.add(shortage);
      model.add(needs[t], shortage, 1);
    }
    for (int t = 0; t < needs.length; t++) {
      int there = model.column("there" + t, 0, INF);
      int back = model.column("back" + t, 0, INF);
      // Two inequalities that make an equality leave no interior.
      int store = model.row("store" + t, 0, isTight ? INF : 0);
      model
          .add(store, there, 1)
          .add(store, back, -1)
          .add(needs[t], there, -1)
          .add(needs[t], back, 1);
      if (isTight) {
        model
            .add(model.row("kept" + t, -INF, 0), there, 1)
            .add(store + 1, back, -1)
            .cost(there, 0.5);
      }
    }
    for (int p = random.nextInt(2, 5); p >= 0; p--) {
      int capacity = model.column("capacity" + p, 0, isShort ? 6 * size : unlimited);
      model.cost(capacity, p % 2 == 1 ? 0 : random.nextDouble(1, 20));
      if (integers && p % 2 == 0) {
        model.integer(capacity);
      }
      double price = random.nextDouble(1, 10);
      for (int t = 0; t < needs.length; t++) {
        int run = model.column("run" + p + "_" + t, 0, INF);
        int banned = model.column("banned" + p + "_" + t, 0, INF);
        int fits = model.row("fits" + p + "_" + t, -INF, 0);
        penalised.add(banned);
        model.cost(run, price * random.nextDouble(0.5, 1.5));
        model
            .add(fits, run, 1)
            .add(fits, banned, 1)
            .add(fits, capacity, -random.nextDouble(0.3, 1));
        model.add(needs[t], banned, 0.3);
        if (isCurved) {
          model.add(needs[t], run, Shape.parse("sqrt(x)"), 1);
        } else {
          model.add(needs[t], run, 0, 1);
        }
      }
    }
    boolean isDirect = random.nextBoolean() || (isTight && !isHard);
    for (int j : penalised) {
      if (isDirect) {
        model.cost(j, penalty);
      } else {
        model.add(accounts, j, penalty);
      }
    }
    return model.build();
  }

  /**
   * Pumps of efficiency λ water fields for years. Wells cost nothing to dig, and tankers are
   * banned.
   */
  private static ParametricProgram irrigation(double penalty) {
    ProgramBuilder model = ParametricProgram.builder();
    List<Integer> wells = new ArrayList<>();
    for (int year = 0; year < 6; year++) {
      double discount = Math.pow(1.06, -year);
      wells.add(model.column("wells" + year, 0, INF));
      int pumps = model.column("pumps" + year, 0, INF);
      model.cost(pumps, 40 * discount);
      for (int month = 0; month < 12; month++) {
        String when = year + "_" + month;
        int water = model.column("water" + when, 0, INF);
        int power = model.column("power" + when, 0, INF);
        int need = model.row("need" + when, 900 + 400 * Math.sin(month) + 30 * year, INF);
        int lift = model.row("lift" + when, 0, INF);
        int dug = model.row("dug" + when, -INF, 0);
        int fits = model.row("fits" + when, -INF, 0);
        model.add(need, water, 1).add(lift, power, 1).add(lift, water, Shape.parse("1/x"), -0.002);
        model.add(dug, water, 1).add(fits, power, 1).add(fits, pumps, -1).cost(power, 3 * discount);
        wells.forEach(earlier -> model.add(dug, earlier, -25));
        for (int row : List.of(need, lift, dug)) {
          int banned = model.column("banned" + row, 0, INF);
          model.cost(banned, penalty * discount).add(row, banned, 1);
        }
      }
    }
    return model.build();
  }

  private Result requireClosedWithRealPlans(ParametricProgram program, String lower, String upper) {
    Path file = folder.resolve("proof.jsonl");
    Analysis analysis = CORRIDOR.analysis(program, RANGE).lower(lower).upper(upper);
    Result band = analysis.threads(1).timeLimit(Duration.ofSeconds(60)).certificate(file).run();
    assertThat(band.stop()).as("%s: %s", upper, band.notes()).isEqualTo(Stop.CONVERGED);
    Certificate certificate = Certificate.open(file);
    for (double share : List.of(0.0, 0.23, 0.5, 0.81, 1.0)) {
      double lambda = RANGE.at(share);
      LinearProgram at = program.at(lambda);
      Solution optimum = HIGHS.solve(at, SolveOptions.unlimited());
      // The direct solve of a mixed-integer program is only as good as its own gap.
      double noise = (program.hasIntegers() ? 1e-4 : 1e-9) * Math.abs(optimum.objective());
      assertThat(optimum.objective())
          .isBetween(band.lower(lambda) - noise, band.upper(lambda) + noise);
      List<String> warnings = new ArrayList<>();
      for (Vector plan :
          List.of(
              certificate.solutionAt(band, lambda, warnings::add),
              certificate.solutionAt(band, lambda, program))) {
        requireFeasible(at, plan);
        double slack = USUAL * Math.abs(optimum.objective());
        assertThat(at.objective(plan))
            .isBetween(band.lower(lambda) - slack, band.upper(lambda) + slack);
        assertThat(largest(program, plan))
            .as(upper)
            .isLessThan(ABSURD * largest(program, optimum.primal().orElseThrow()));
      }
      assertThat(warnings).isEmpty();
    }
    return band;
  }

  /** The fines are a part of the objective, and may be as large as the band is wide. */
  private static double largest(ParametricProgram program, Vector x) {
    return IntStream.range(0, x.size())
        .filter(j -> !program.columnName(j).equals("fines"))
        .mapToDouble(j -> Math.abs(x.get(j)))
        .max()
        .orElseThrow();
  }

  private static void requireFeasible(LinearProgram program, Vector x) {
    for (int j = 0; j < x.size(); j++) {
      assertThat(x.get(j)).isBetween(program.columns().low(j), program.columns().high(j));
      assertThat(!program.isInteger(j) || x.get(j) == Math.rint(x.get(j))).isTrue();
    }
    Vector activity = program.matrix().times(x);
    double[] terms = new double[activity.size()];
    program.matrix().forEach((i, j, value) -> terms[i] += Math.abs(value * x.get(j)));
    for (int i = 0; i < terms.length; i++) {
      double slack = USUAL * Math.max(1, terms[i]);
      assertThat(activity.get(i))
          .as("row %d", i)
          .isBetween(program.rows().low(i) - slack, program.rows().high(i) + slack);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void centralClosesARandomProgramWithNoSolve(int seed) {
    Result band = requireClosedWithRealPlans(random(seed, false, false), "central", "central");
    assertThat(band.stats().solves()).as("%s", band.notes()).isZero();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theDefaultsCloseIt(int seed) {
    requireClosedWithRealPlans(random(seed, false, false), "auto", "auto");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theDefaultsCloseOneWithNoInteriorAtAnyPenalty(int seed) {
    requireClosedWithRealPlans(random(seed, false, true), "auto", "auto");
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void plansWithIntegersAreRealToo(int seed) {
    requireClosedWithRealPlans(random(5 * seed + 1, true, false), "auto", "auto");
  }

  @ParameterizedTest
  @ValueSource(doubles = {999_999, 1e8})
  void bannedModesAndFreeWellsCloseInAFewIntervals(double penalty) {
    Result band = requireClosedWithRealPlans(irrigation(penalty), "central", "central");
    assertThat(band.stats().solves()).isZero();
    assertThat(band.stats().intervals()).isLessThan(12);
  }
}
