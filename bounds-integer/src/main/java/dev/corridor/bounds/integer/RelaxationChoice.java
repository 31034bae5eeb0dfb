package dev.corridor.bounds.integer;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.method.Incumbents;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Subprogram;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tries the relaxations of a linear program on the best known assignment, which takes an LP each,
 * to find the one that promises to close an interval most cheaply.
 */
final class RelaxationChoice {
  /** The share of the tolerance that a relaxation may lose and still close its interval. */
  static final double AFFORDABLE_LOSS = 0.5;

  /** The share that is not worth a second search. */
  private static final double NEGLIGIBLE_LOSS = 0.1;

  /** Products pay if the other relaxations would need this many intervals in place of one. */
  private static final double WORTH_PRODUCTS = 4;

  /** The share of the unpriced loss that remains, because other assignments have other prices. */
  private static final double PRICE_ERROR = 0.1;

  private final Task task;
  private final ParametricProgram program;
  private final Limits columns;
  private final double rise;
  private final Interval interval;

  /** A relaxation and its loss, which is +∞ if there is no assignment to try it on. */
  record Tried(Relaxation relaxation, double loss) {
    boolean isAffordable(Task task) {
      return loss <= AFFORDABLE_LOSS * task.tolerance();
    }
  }

  /** Takes the task's program or a relaxation of it, whose integer columns are the same. */
  RelaxationChoice(Task task, ParametricProgram program, Limits columns, double rise) {
    this.task = task;
    interval = task.interval();
    this.program = MovingBigM.frozen(program, interval);
    this.columns = columns;
    this.rise = rise;
  }

  /** Returns whether λ is in no coefficient that lifting would lose on. */
  static boolean hasExactRows(ParametricProgram program, Limits columns) {
    SparseMatrix delta = program.delta();
    return IntStream.range(0, program.columns())
        .filter(j -> delta.start(j + 1) > delta.start(j))
        .allMatch(j -> Lifting.isExactFor(program, columns, j));
  }

  /** Row products are left out for an interval that will be split anyway. */
  Tried best(boolean willSplit) {
    if (hasExactRows(program, columns)) {
      return new Tried(endCosts(), 0);
    }
    if (!willSplit && ProductTrial.isFor(task) && ProductTrial.of(task).favoursProducts()) {
      return new Tried(new Lifting(program, columns, interval, rise, true), 0);
    }
    Relaxation lifting = new Lifting(program, columns, interval, rise, false);
    Solution sample = sample(program).orElse(null);
    if (sample == null) {
      return new Tried(lifting, POSITIVE_INFINITY);
    }
    Tried lifted = tried(lifting, sample);
    if (lifted.isAffordable(task)) {
      return lifted;
    }
    Relaxation pricing = new Pricing(program, columns, interval, sample.duals().orElseThrow());
    Relaxation unpriced = new Pricing(program, columns, interval, Vector.zeros(program.rows()));
    Tried priced =
        new Tried(
            pricing, tried(pricing, sample).loss + PRICE_ERROR * tried(unpriced, sample).loss);
    Tried better = priced.loss < lifted.loss ? priced : lifted;
    double affordable = AFFORDABLE_LOSS * task.tolerance();
    if (!willSplit && better.loss > WORTH_PRODUCTS * affordable) {
      Tried multiplied = tried(new Lifting(program, columns, interval, rise, true), sample);
      if (multiplied.loss <= (task.isFinal() ? better.loss / 2 : 2 * affordable)) {
        // It is as large as several searches, so another with its loss would be better.
        return new Tried(multiplied.relaxation, WORTH_PRODUCTS * multiplied.loss);
      }
    }
    return better;
  }

  /** Returns the relaxation for a program whose rows are linear in binaries and limits alone. */
  Tried withEndCosts() {
    Relaxation relaxation = endCosts();
    return sample(task.program())
        .map(sample -> tried(relaxation, sample))
        .orElse(new Tried(relaxation, POSITIVE_INFINITY));
  }

  private Relaxation endCosts() {
    Vector typical =
        task.incumbents().best(interval.middle()).map(Incumbents.Incumbent::x).orElse(Vector.of());
    double negligible = task.isFinal() ? 0 : NEGLIGIBLE_LOSS * task.tolerance();
    return new EndCosts(program, columns, interval, rise, padded(typical), negligible);
  }

  private Vector padded(Vector x) {
    return Vector.tabulate(program.columns(), j -> j < x.size() ? x.get(j) : 0);
  }

  private Optional<Solution> sample(ParametricProgram source) {
    return task.incumbents()
        .best(interval.middle())
        .map(best -> task.solve(Subprogram.withIntegersAt(source.at(interval.middle()), best.x())))
        .filter(Solution::isOptimal);
  }

  /** Finds how far below a solution at the middle a relaxation lies, with its integers. */
  private Tried tried(Relaxation relaxation, Solution sample) {
    Vector point = relaxation.point(padded(sample.primal().orElseThrow()), 0.5);
    double[] bounds =
        relaxation.programs().stream()
            .map(relaxed -> task.solve(Subprogram.withIntegersAt(relaxed, point)))
            .mapToDouble(solution -> solution.bound().orElse(Double.NaN))
            .toArray();
    double loss = sample.objective() - relaxation.line(bounds).at(0.5);
    return new Tried(relaxation, Double.isNaN(loss) ? POSITIVE_INFINITY : loss);
  }
}
