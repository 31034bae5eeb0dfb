package dev.corridor.bounds.chord;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Incumbents;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A line under f for a mixed-integer program: with t a column of a {@link Lifting}, the proven
 * bound v on min c·x − σt gives lower(λ) = v + σt. The rise σ follows the upper bound found so far.
 *
 * <p>It is the best line of that slope when λ touches only binary columns. Otherwise the rows are
 * also multiplied by t and 1 − t, if that lifts the linear relaxation enough to pay for a program
 * three times the size. A monotone program needs neither: one solve at its loosest end bounds the
 * interval.
 */
final class Tilted implements BoundMethod {
  /** The share of the tolerance by which products must lift the linear relaxation. */
  private static final double WORTH_PRODUCTS = 0.5;

  private static final int SLOPE_SAMPLES = 9;

  @Override
  public String summary() {
    return "a sloped line from one relaxation in which the parameter is a variable";
  }

  @Override
  public Support support(Side side, boolean integers) {
    return side == Side.LOWER && integers ? Support.DIRECT : Support.NONE;
  }

  @Override
  public double cost() {
    return 3;
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    ParametricProgram program = task.program();
    Interval interval = task.interval();
    Limits columns = Tightening.of(program, interval);
    double rise = rise(task);
    OptionalDouble loosest =
        interval.width() == 0
            ? OptionalDouble.of(interval.from())
            : Monotony.loosestEnd(program, columns, interval);
    if (loosest.isPresent() && Math.abs(rise) <= task.tolerance() / 2) {
      return line(interval, task.optimum(loosest.getAsDouble()), 0);
    }
    Lifting lifting = lifting(task, columns, rise);
    Solution solution;
    try (IncrementalSolver solver = task.solver().open(lifting.relaxation())) {
      start(task, rise)
          .ifPresent(
              start ->
                  solver.setStart(
                      lifting.point(
                          start.x(), Math.max(0, Math.min(1, interval.share(start.lambda()))))));
      solution = solver.solve(task.options());
    }
    solution
        .primal()
        .ifPresent(
            point -> task.incumbents().offer(interval.at(lifting.t(point)), lifting.x(point)));
    return line(interval, solution, rise);
  }

  private static Outcome line(Interval interval, Solution solution, double rise) {
    if (solution.status() == Status.INFEASIBLE) {
      return Outcome.of(Claim.infeasible(interval));
    }
    if (solution.bound().isEmpty()) {
      return Outcome.none("the relaxation is " + solution.describe());
    }
    double bound = solution.bound().getAsDouble();
    return Outcome.of(
        Claim.provenLower(
            interval, rise == 0 ? Polynomial.of(bound) : Polynomial.of(bound, bound + rise)));
  }

  /**
   * The median slope of the upper bound, which its jumps do not distort; or else the ends' rise.
   */
  private static double rise(Task task) {
    ParametricProgram program = task.program();
    Interval interval = task.interval();
    if (program.base().integers().cardinality() == program.columns() && !program.objectiveMoves()) {
      return 0;
    }
    double[] rises =
        interval.split(SLOPE_SAMPLES).stream()
            .mapToDouble(
                part ->
                    SLOPE_SAMPLES
                        * (task.known(Side.UPPER, part.to()) - task.known(Side.UPPER, part.from())))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (rises.length > 0) {
      return rises[rises.length / 2];
    }
    double rise =
        task.optimum(interval.to()).objective() - task.optimum(interval.from()).objective();
    return Double.isFinite(rise) ? rise : 0;
  }

  /** Returns the known solution that does best in the tilted objective, at a λ of the interval. */
  private static Optional<Incumbents.Incumbent> start(Task task, double rise) {
    Interval interval = task.interval();
    double lambda =
        IntStream.rangeClosed(0, SLOPE_SAMPLES)
            .mapToObj(k -> interval.at((double) k / SLOPE_SAMPLES))
            .min(
                Comparator.comparingDouble(
                    at -> task.known(Side.UPPER, at) - rise * interval.share(at)))
            .orElseThrow();
    return task.incumbents().best(lambda).map(best -> new Incumbents.Incumbent(lambda, best.x()));
  }

  private static Lifting lifting(Task task, Limits columns, double rise) {
    ParametricProgram program = task.program();
    Lifting plain = new Lifting(program, columns, task.interval(), rise, false);
    boolean exact =
        IntStream.range(0, program.columns())
            .filter(program::columnMoves)
            .allMatch(
                j -> columns.high(j) - columns.low(j) <= (program.base().isInteger(j) ? 1 : 0));
    if (exact) {
      return plain;
    }
    Lifting multiplied = new Lifting(program, columns, task.interval(), rise, true);
    return linearBound(task, multiplied)
            > linearBound(task, plain) + WORTH_PRODUCTS * task.tolerance()
        ? multiplied
        : plain;
  }

  private static double linearBound(Task task, Lifting lifting) {
    Solution solution = task.solve(lifting.relaxation().withIntegers(new BitSet()));
    return solution.status() == Status.INFEASIBLE
        ? POSITIVE_INFINITY
        : solution.bound().orElse(NEGATIVE_INFINITY);
  }
}
