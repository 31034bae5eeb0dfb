package dev.corridor.benchmark.internal;

import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.report.Figures;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Units;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The recipe of Derval, Ernst, Louveaux and Miftari for making a parametric program from any model:
 * in each of some random rows, three random coefficients a become a(1 + λs), with |s| uniform on
 * [0.1, 0.9] and a random sign.
 *
 * @param rows the kind of row to perturb
 * @param count how many rows to perturb at first
 * @param draws how often to draw before halving the number of rows
 * @param seed fixes every draw, on any machine
 */
public record Recipe(Rows rows, int count, int draws, long seed) {
  static final Interval RANGE = new Interval(-1, 1);

  private static final int ENTRIES = 3;
  private static final double LEAST = 0.1;
  private static final double MOST = 0.9;

  /** The kinds of row. One with two different limits is an inequality. */
  public enum Rows {
    INEQ,
    EQ
  }

  /** A draw that passed the filters, with its number of rows and its place among all draws. */
  record Draw(ParametricProgram program, int rows, int number) {}

  public Recipe {
    if (count < 1 || draws < 1) {
      throw new InputException("--count and --draws must be at least 1");
    }
  }

  /** Returns the first draw that has an optimum at −1, 0 and 1, and not the same at all three. */
  Draw apply(ParametricProgram model, Solver solver) {
    SparseMatrix byRow = model.base().matrix().transpose();
    int[] eligible =
        IntStream.range(0, model.rows())
            .filter(row -> isEligible(model, row) && nonzeros(byRow, row).length > 0)
            .toArray();
    if (eligible.length == 0) {
      throw new InputException(
          "the model has no "
              + (rows == Rows.EQ
                  ? "equality row; try --rows ineq"
                  : "inequality row; try --rows eq"));
    }
    Solution nominal = solver.solve(model.base(), SolveOptions.unlimited());
    if (!nominal.isOptimal()) {
      throw new InputException("the model itself has no optimum: " + nominal.describe());
    }
    RandomGenerator random = new MersenneTwister(seed);
    Map<String, Integer> rejected = new TreeMap<>();
    int number = 0;
    int most = Math.min(count, eligible.length);
    for (int size = most; size >= 1; size /= 2) {
      for (int k = 0; k < draws; k++) {
        number++;
        ParametricProgram program = perturb(model, byRow, sample(eligible, size, random), random);
        Optional<String> flaw = flaw(program, nominal.objective(), solver);
        if (flaw.isEmpty()) {
          return new Draw(program, size, number);
        }
        rejected.merge(flaw.get(), 1, Integer::sum);
      }
    }
    throw new InputException(
        "none of "
            + number
            + " draws on up to "
            + Figures.count(most, "row", "rows")
            + " passed the filters ("
            + rejected.entrySet().stream()
                .map(flaw -> flaw.getValue() + " " + flaw.getKey())
                .collect(Collectors.joining(", "))
            + "); try another --seed, more --draws or the other kind of --rows");
  }

  private boolean isEligible(ParametricProgram model, int row) {
    Limits limits = model.base().rows();
    return model.isEquality(row) == (rows == Rows.EQ)
        && (Double.isFinite(limits.low(row)) || Double.isFinite(limits.high(row)));
  }

  private static int[] nonzeros(SparseMatrix byRow, int row) {
    return IntStream.range(byRow.start(row), byRow.start(row + 1))
        .filter(position -> byRow.value(position) != 0)
        .toArray();
  }

  private static ParametricProgram perturb(
      ParametricProgram model, SparseMatrix byRow, int[] chosen, RandomGenerator random) {
    ProgramBuilder builder = model.toBuilder();
    for (int row : chosen) {
      for (int position : sample(nonzeros(byRow, row), ENTRIES, random)) {
        double size = LEAST + (MOST - LEAST) * random.nextDouble();
        builder.add(
            row,
            byRow.row(position),
            0,
            byRow.value(position) * (random.nextBoolean() ? size : -size));
      }
    }
    return builder.build();
  }

  /** The first steps of a Fisher–Yates shuffle. */
  private static int[] sample(int[] population, int size, RandomGenerator random) {
    int[] pool = population.clone();
    int taken = Math.min(size, pool.length);
    for (int k = 0; k < taken; k++) {
      int other = k + random.nextInt(pool.length - k);
      int value = pool[other];
      pool[other] = pool[k];
      pool[k] = value;
    }
    return Arrays.copyOf(pool, taken);
  }

  private static Optional<String> flaw(ParametricProgram program, double nominal, Solver solver) {
    boolean moves = false;
    for (double end : new double[] {RANGE.from(), RANGE.to()}) {
      LinearProgram atEnd = program.at(end);
      Solution solution = solver.solve(atEnd, SolveOptions.unlimited());
      if (!solution.isOptimal()) {
        return Optional.of(solution.status().name().toLowerCase(Locale.ROOT) + " at an end");
      }
      moves |=
          Math.abs(solution.objective() - nominal)
              > References.slack(nominal, Units.OBJECTIVE / Units.of(atEnd).objective());
    }
    return moves ? Optional.empty() : Optional.of("constant");
  }
}
