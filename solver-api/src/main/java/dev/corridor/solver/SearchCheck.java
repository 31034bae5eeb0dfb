package dev.corridor.solver;

import dev.corridor.solver.backend.Deadline;
import java.util.Optional;

/**
 * What can be done about a mixed-integer search, whose bound and "infeasible" no check can test.
 */
final class SearchCheck {
  /** Searches take a coefficient up to this size for 0. */
  private static final double DROPPED = 1e-9;

  /** Dropping one may take this much from a row, which is far within any search's tolerance. */
  private static final double HARMLESS = 1e-9;

  /** How far an integer column may pass its limit: the allowance of a witness. */
  private static final double NEARLY_WHOLE = 1e-7;

  private SearchCheck() {}

  /** Returns whether dropping the tiny coefficients could cut off a feasible point. */
  static boolean needsTinyEntry(LinearProgram program) {
    return needsTinyEntry(program, program.columns()) && needsTinyEntry(program, implied(program));
  }

  private static boolean needsTinyEntry(LinearProgram program, Limits columns) {
    SparseMatrix matrix = program.matrix();
    double largestLimit = Math.max(program.rows().largest(), program.columns().largest());
    // Dust matters only in a program whose limits are huge enough to match it.
    for (int j = 0; j < matrix.columns(); j++) {
      for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
        double value = matrix.value(k);
        int i = matrix.row(k);
        if (Math.abs(value) <= DROPPED
            && !(Math.abs(value) <= AnswerCheck.DUST && Math.abs(value) * largestLimit <= HARMLESS)
            && ((Double.isFinite(program.rows().low(i)) && least(-value, columns, j) < -HARMLESS)
                || (Double.isFinite(program.rows().high(i))
                    && least(value, columns, j) < -HARMLESS))) {
          return true;
        }
      }
    }
    return false;
  }

  private static double least(double coefficient, Limits columns, int j) {
    return coefficient == 0
        ? 0
        : coefficient * (coefficient > 0 ? columns.low(j) : columns.high(j));
  }

  /** Returns the column limits that single rows imply, where all their terms have a least value. */
  private static Limits implied(LinearProgram program) {
    Limits columns = program.columns();
    double[] low = columns.low().toArray();
    double[] high = columns.high().toArray();
    for (double sign : new double[] {1, -1}) {
      double[] room =
          (sign > 0 ? program.rows().high() : program.rows().low()).times(sign).toArray();
      program.matrix().forEach((i, j, value) -> room[i] -= least(sign * value, columns, j));
      program
          .matrix()
          .forEach(
              (i, j, value) -> {
                if (Double.isFinite(room[i]) && sign * value > 0) {
                  high[j] = Math.min(high[j], columns.low(j) + Math.abs(room[i] / value));
                } else if (Double.isFinite(room[i]) && sign * value < 0) {
                  low[j] = Math.max(low[j], columns.high(j) - Math.abs(room[i] / value));
                }
              });
    }
    return new Limits(Vector.of(low), Vector.of(high));
  }

  /**
   * Answers a program that was called infeasible. A fresh search with no presolve and no objective
   * looks for any point, and if there is one the program is solved from it.
   */
  static Solution secondOpinion(Solver backEnd, LinearProgram program, Deadline deadline) {
    LinearProgram anyPoint = program.withCost(Vector.zeros(program.cost().size()), 0);
    Solution search = plainly(backEnd, anyPoint, Optional.empty(), deadline);
    if (search.primal().isEmpty()) {
      return search.withBound(Double.NaN);
    }
    Solution again = plainly(backEnd, program, search.primal(), deadline);
    return (again.status() == Status.INFEASIBLE
            ? Solution.failed("the back end calls a program infeasible that has a feasible point")
            : again)
        .withWork(search.work() + again.work());
  }

  private static Solution plainly(
      Solver backEnd, LinearProgram program, Optional<Vector> start, Deadline deadline) {
    if (deadline.isOver()) {
      return deadline.cutShort();
    }
    SolveOptions options = deadline.options().withSeconds(deadline.seconds()).withoutPresolve();
    try (IncrementalSolver fresh = backEnd.open(program)) {
      start.ifPresent(fresh::setStart);
      return AnswerCheck.check(program, fresh.solve(options), options);
    }
  }

  /**
   * Returns column limits with those of the integer columns drawn in to whole numbers, but for what
   * a solver would overlook. HiGHS's presolve takes a column between −1.75 and −0.75 for one with
   * two values, and cuts off optima.
   */
  static Limits wholeLimits(LinearProgram program, Limits columns) {
    return new Limits(
        Vector.tabulate(
            columns.size(),
            j ->
                program.isInteger(j)
                    ? Math.ceil(columns.low(j) - overlooked(columns.low(j))) + 0.0
                    : columns.low(j)),
        Vector.tabulate(
            columns.size(),
            j ->
                program.isInteger(j)
                    ? Math.floor(columns.high(j) + overlooked(columns.high(j))) + 0.0
                    : columns.high(j)));
  }

  /**
   * A large limit that was computed may miss a whole number by more than the allowance, through
   * rounding alone.
   */
  private static double overlooked(double limit) {
    return NEARLY_WHOLE + Math.min(0.25, 4 * Math.ulp(limit));
  }
}
