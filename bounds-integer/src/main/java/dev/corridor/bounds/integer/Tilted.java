package dev.corridor.bounds.integer;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Forecast;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.toolkit.Tightening;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A line under f for a mixed-integer program, from the proven bound of a relaxation.
 *
 * <p>With t a column of a {@link Lifting}, the bound v on min c·x − σt gives lower(λ) = v + σt,
 * where the rise σ follows the upper bound found so far. That is the best line of its slope when λ
 * touches only binary columns. Otherwise it loses O(h), as does {@link Pricing}, and lifting with
 * row products loses O(h²) at about ten solves' cost. Each is tried on the best known assignment,
 * which takes an LP, and the one that promises to close the interval most cheaply is solved. Where
 * the searches belie that promise, a {@link ProductTrial} chooses.
 *
 * <p>Where {@link Scaling} moves λ out of the continuous columns, only O(h²) is lost, and moving
 * costs are taken at {@linkplain EndCosts each end}.
 *
 * <p>A monotone program needs none of them: one solve at its loosest end bounds the interval. Only
 * that is done on curved data; the relaxations work on its linear stand-in.
 *
 * <p>If λ is in the costs alone, the line joins the proven bounds at two points, which neighbouring
 * intervals share. On fixed intervals of a monotone program, where no step can be split off, σ is
 * the rise from end to end. Every relaxation is weak where λ multiplies general integers with wide
 * ranges.
 *
 * <p>Column limits are first tightened by propagation. HiGHS's presolve cuts off optima when a
 * limit is within 1e-9 of an implied one, so derived limits stay 0.1% away, and are not put on the
 * model's own continuous columns.
 */
final class Tilted implements BoundMethod {
  private static final int SAMPLES = 9;

  private static final double EXACT_SEARCHES = 1;
  private static final double INEXACT_SEARCHES = 6;
  private static final double MOST_PARTS = 20;

  /** Costs at each end take two searches, and lose more than one assignment shows. */
  private static final double SCALED_DOUBT = 4;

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

  /** Where lifting is exact an interval takes a search or two, and otherwise it has to be split. */
  @Override
  public Forecast forecast(Task task) {
    ParametricProgram program = task.program();
    boolean isExact = RelaxationChoice.hasExactRows(program, program.base().columns());
    double parts =
        Losses.of(task).on(task.interval()) / (RelaxationChoice.AFFORDABLE_LOSS * task.tolerance());
    double inexact = INEXACT_SEARCHES * (parts > 1 ? Math.min(parts, MOST_PARTS) : 1);
    return new Forecast(OptionalDouble.empty(), isExact ? EXACT_SEARCHES : inexact);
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
      boolean isFlat =
          Math.abs(rise)
              <= (task.isFinal() ? 0 : RelaxationChoice.AFFORDABLE_LOSS * task.tolerance());
      if (isFlat || task.isFinal()) {
        Solution solution = task.optimum(loosest.getAsDouble());
        outcome =
            solution.bound().isEmpty()
                ? LineSearch.withoutBound(interval, solution)
                : Outcome.of(
                    Claim.provenLower(interval, Polynomial.of(solution.bound().getAsDouble())));
      }
      if (isFlat) {
        return outcome;
      }
    }
    ParametricProgram program = task.program();
    if (isCurved) {
      return outcome.and(
          throughScaling(task, columns, rise, POSITIVE_INFINITY)
              .orElseGet(() -> task.apply(new Tilted(linear, false), side)));
    }
    if (IntStream.range(0, program.rows()).noneMatch(program::rowMoves)) {
      return outcome.and(betweenPoints(task));
    }
    boolean willSplit = willSplit(task, columns, rise);
    RelaxationChoice.Tried plain =
        new RelaxationChoice(task, program, columns, rise).best(willSplit);
    // The stand-in of a curved program comes here too, and has had its chance.
    Optional<Outcome> scaled =
        takesCurvedData && !plain.isAffordable(task)
            ? throughScaling(task, columns, rise, plain.loss())
            : Optional.empty();
    return outcome.and(
        scaled.orElseGet(() -> search(task, program, plain.relaxation(), rise, willSplit)));
  }

  private Outcome search(
      Task task, ParametricProgram relaxed, Relaxation relaxation, double rise, boolean willSplit) {
    boolean isPlain = !willSplit && !(relaxation instanceof EndCosts) && ProductTrial.isFor(task);
    ProductTrial trial = isPlain ? ProductTrial.of(task) : null;
    return new LineSearch(task, linear, relaxed.columns(), rise)
        .solve(relaxation, willSplit ? SHORT_SEARCH : Long.MAX_VALUE, trial);
  }

  /** With λ in the costs alone f is concave, and neighbouring intervals share their points. */
  private static Outcome betweenPoints(Task task) {
    Interval interval = task.interval();
    Solution start = task.optimum(interval.from());
    Solution end = start.bound().isEmpty() ? start : task.optimum(interval.to());
    return end.bound().isEmpty()
        ? LineSearch.withoutBound(interval, end)
        : Outcome.of(
            Claim.provenLower(
                interval, Polynomial.of(start.bound().orElseThrow(), end.bound().orElseThrow())));
  }

  /**
   * Bounds the scaled program through its linear stand-in, with the band and the solutions of the
   * task. It does not if there is none, or if it would lose too much beside another relaxation.
   */
  private Optional<Outcome> throughScaling(Task task, Limits columns, double rise, double rival) {
    Interval interval = task.interval();
    return Scaling.of(task.program(), interval)
        .flatMap(scaled -> StandIn.of(task, scaled))
        .flatMap(
            standIn -> {
              RelaxationChoice.Tried tried =
                  new RelaxationChoice(task, standIn, Tightening.of(standIn, interval), rise)
                      .withEndCosts();
              double searches = tried.relaxation().programs().size();
              return SCALED_DOUBT * (searches - 1) * tried.loss() > rival || tried.loss() > rival
                  ? Optional.empty()
                  : Optional.of(
                      search(
                          task, standIn, tried.relaxation(), rise, willSplit(task, columns, rise)));
            });
  }

  private static boolean willSplit(Task task, Limits columns, double rise) {
    ParametricProgram program = task.program();
    return !IntStream.range(0, program.columns())
            .filter(program::columnMoves)
            .allMatch(j -> Lifting.isExactFor(program, columns, j))
        && isWideAndBent(task, rise);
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
}
