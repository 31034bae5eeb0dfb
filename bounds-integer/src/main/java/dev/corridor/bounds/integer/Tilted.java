package dev.corridor.bounds.integer;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Subprogram;
import dev.corridor.toolkit.Tightening;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A line under f for a mixed-integer program, from the proven bound of a relaxation.
 *
 * <p>With t a column of a {@link Lifting}, the bound v on min c·x − σt gives lower(λ) = v + σt,
 * where the rise σ follows the upper bound found so far. That is the best line of its slope when λ
 * touches only binary columns. Otherwise it loses O(h), as does {@link Pricing}, and lifting with
 * row products loses O(h²) at about ten solves' cost. Each is tried on the best known assignment,
 * which takes an LP, and the one that promises to close the interval most cheaply is solved.
 *
 * <p>A monotone program needs none of them: one solve at its loosest end bounds the interval. Only
 * that is done on curved data; the relaxations work on its linear stand-in.
 */
final class Tilted implements BoundMethod {
  private static final int SAMPLES = 9;

  /** The share of the tolerance that a relaxation may lose and still close its interval. */
  private static final double AFFORDABLE_LOSS = 0.5;

  /** Products pay if the other relaxations would need this many intervals in place of one. */
  private static final double WORTH_PRODUCTS = 4;

  /** The share of the unpriced loss that remains, because other assignments have other prices. */
  private static final double PRICE_ERROR = 0.1;

  /**
   * Beyond this share of the range, a relaxation's search takes far longer than those of the
   * interval's parts together.
   */
  private static final double WIDE = 0.2;

  /**
   * The search nodes for an interval that will be split anyway: enough for a bound and some new
   * assignments.
   */
  private static final long SHORT_SEARCH = 1;

  private final BoundMethod linear;
  private final boolean takesCurvedData;

  Tilted(BoundMethod linear, boolean takesCurvedData) {
    this.linear = linear;
    this.takesCurvedData = takesCurvedData;
  }

  @Override
  public String summary() {
    return "a sloped line from a relaxation in which the parameter is a variable";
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
  public boolean usesNaturalUnits() {
    return true;
  }

  @Override
  public boolean takesCurvedData() {
    return takesCurvedData;
  }

  @Override
  public Outcome bound(Side side, Task task) {
    Interval interval = task.interval();
    boolean isCurved = task.program().isCurved();
    Limits columns = Tightening.of(task.program(), interval);
    double rise = rise(task);
    OptionalDouble loosest =
        interval.width() == 0
            ? OptionalDouble.of(interval.from())
            : Monotony.loosestEnd(task.program(), columns, interval);
    Outcome outcome = Outcome.of();
    if (loosest.isPresent()) {
      boolean isFlat = Math.abs(rise) <= (task.isFinal() ? 0 : AFFORDABLE_LOSS * task.tolerance());
      if (isFlat || task.isFinal()) {
        Solution solution = task.optimum(loosest.getAsDouble());
        outcome =
            solution.bound().isEmpty()
                ? withoutBound(interval, solution)
                : Outcome.of(
                    Claim.provenLower(interval, Polynomial.of(solution.bound().getAsDouble())));
      }
      if (isFlat) {
        return outcome;
      }
    }
    if (isCurved) {
      return outcome.and(task.apply(new Tilted(linear, false), side));
    }
    ParametricProgram program = MovingBigM.frozen(task.program(), interval);
    boolean isExact = isExact(program, columns);
    boolean willSplit = !isExact && isWideAndBent(task, rise);
    Relaxation relaxation =
        isExact
            ? new Lifting(program, columns, interval, rise, false)
            : choose(task, program, columns, rise, willSplit);
    return outcome.and(solve(task, relaxation, rise, willSplit ? SHORT_SEARCH : Long.MAX_VALUE));
  }

  private static boolean isExact(ParametricProgram program, Limits columns) {
    return IntStream.range(0, program.columns())
        .filter(program::columnMoves)
        .allMatch(j -> columns.high(j) - columns.low(j) <= (program.base().isInteger(j) ? 1 : 0));
  }

  /**
   * Whether the interval is one of the first, and the upper bound shows that no line closes most of
   * it.
   */
  private static boolean isWideAndBent(Task task, double rise) {
    Interval interval = task.interval();
    if (task.isFinal() || interval.width() <= WIDE * task.range().width()) {
      return false;
    }
    double[] heights =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(k -> (double) k / SAMPLES)
            .map(t -> task.known(Side.UPPER, interval.at(t)) - rise * t)
            .sorted()
            .toArray();
    return heights[3 * SAMPLES / 4] - heights[0] > task.tolerance();
  }

  private Outcome solve(Task task, Relaxation relaxation, double rise, long nodes) {
    Interval interval = task.interval();
    List<LinearProgram> programs = relaxation.programs();
    double[] bounds = new double[programs.size()];
    for (int k = 0; k < bounds.length; k++) {
      double t = bounds.length == 1 ? mostPromising(task, rise) : k;
      Solution solution;
      try (IncrementalSolver solver = task.solver().open(programs.get(k))) {
        task.incumbents()
            .best(interval.at(t))
            .ifPresent(best -> solver.setStart(relaxation.point(best.x(), t)));
        SolveOptions options = task.options();
        solution = solver.solve(options.withNodes(Math.min(nodes, options.nodes())));
      }
      Vector point = solution.primal().orElse(null);
      if (point != null) {
        task.incumbents()
            .offer(
                interval.at(relaxation.t(k, point)),
                Vector.tabulate(task.program().columns(), point::get));
      }
      if (solution.bound().isEmpty()) {
        Outcome outcome = withoutBound(interval, solution);
        // A moving column with no sign or limit can undo a whole row. Dropping the integers is then
        // all that is left.
        return solution.status() == Status.UNBOUNDED
            ? outcome.and(
                task.derive(task.program().relaxed(), relaxed -> relaxed.apply(linear, Side.LOWER)))
            : outcome;
      }
      bounds[k] = solution.bound().getAsDouble();
    }
    return Outcome.of(Claim.provenLower(interval, relaxation.line(bounds)));
  }

  private static Outcome withoutBound(Interval interval, Solution solution) {
    return solution.status() == Status.INFEASIBLE
        ? Outcome.of(Claim.infeasible(interval))
        : Outcome.none("the relaxation is " + solution.describe());
  }

  /**
   * While jumps can still be split off, the median slope of the upper bound, which they do not
   * distort. Otherwise the rise from end to end.
   */
  private static double rise(Task task) {
    ParametricProgram program = task.program();
    Interval interval = task.interval();
    if (task.isFinal()) {
      return riseOfEnds(task);
    }
    if (program.base().integers().cardinality() == program.columns() && !program.objectiveMoves()) {
      return 0;
    }
    double[] rises =
        interval.split(SAMPLES).stream()
            .mapToDouble(
                part ->
                    SAMPLES
                        * (task.known(Side.UPPER, part.to()) - task.known(Side.UPPER, part.from())))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return rises.length > 0 ? rises[rises.length / 2] : riseOfEnds(task);
  }

  private static double riseOfEnds(Task task) {
    Interval interval = task.interval();
    double rise =
        task.optimum(interval.to()).objective() - task.optimum(interval.from()).objective();
    return Double.isFinite(rise) ? rise : 0;
  }

  /** Returns the t at which the known solutions do best in the tilted objective. */
  private static double mostPromising(Task task, double rise) {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToObj(k -> (double) k / SAMPLES)
        .min(
            Comparator.comparingDouble(
                t -> task.known(Side.UPPER, task.interval().at(t)) - rise * t))
        .orElseThrow();
  }

  private static Relaxation choose(
      Task task, ParametricProgram program, Limits columns, double rise, boolean willSplit) {
    Interval interval = task.interval();
    Relaxation lifted = new Lifting(program, columns, interval, rise, false);
    Solution sample =
        task.incumbents()
            .best(interval.middle())
            .map(
                best ->
                    task.solve(Subprogram.withIntegersAt(program.at(interval.middle()), best.x())))
            .filter(Solution::isOptimal)
            .orElse(null);
    if (sample == null) {
      return lifted;
    }
    double affordable = AFFORDABLE_LOSS * task.tolerance();
    double liftedLoss = loss(task, lifted, sample);
    if (liftedLoss <= affordable) {
      return lifted;
    }
    Relaxation priced = new Pricing(program, columns, interval, sample.duals().orElseThrow());
    double unpricedLoss =
        loss(task, new Pricing(program, columns, interval, Vector.zeros(program.rows())), sample);
    double pricedLoss = loss(task, priced, sample) + PRICE_ERROR * unpricedLoss;
    if (!willSplit && Math.min(liftedLoss, pricedLoss) > WORTH_PRODUCTS * affordable) {
      Relaxation multiplied = new Lifting(program, columns, interval, rise, true);
      if (loss(task, multiplied, sample)
          <= (task.isFinal() ? Math.min(liftedLoss, pricedLoss) / 2 : 2 * affordable)) {
        return multiplied;
      }
    }
    return pricedLoss < liftedLoss ? priced : lifted;
  }

  /**
   * Returns how far below a solution at the middle a relaxation lies, with that solution's
   * integers.
   */
  private static double loss(Task task, Relaxation relaxation, Solution sample) {
    Vector point = relaxation.point(sample.primal().orElseThrow(), 0.5);
    double[] bounds =
        relaxation.programs().stream()
            .mapToDouble(
                program ->
                    task.solve(Subprogram.withIntegersAt(program, point))
                        .bound()
                        .orElse(Double.NaN))
            .toArray();
    double loss = sample.objective() - relaxation.line(bounds).at(0.5);
    return Double.isNaN(loss) ? POSITIVE_INFINITY : loss;
  }
}
