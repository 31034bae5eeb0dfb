package dev.corridor.solver;

import dev.corridor.solver.backend.Deadline;
import dev.corridor.solver.internal.AnswerCheck;
import org.jspecify.annotations.Nullable;

/**
 * What can be done about a mixed-integer search, whose bound and "infeasible" no check can test.
 */
final class SearchCheck {
  private SearchCheck() {}

  /** Removes what cancellations left, unless the program's limits are huge enough to match it. */
  static LinearProgram withoutOverlooked(LinearProgram program) {
    double largestLimit = Math.max(program.rows().largest(), program.columns().largest());
    double most = Math.min(Tolerances.DUST, Tolerances.HARMLESS / largestLimit);
    SparseMatrix matrix = program.matrix();
    SparseMatrix.Builder zeros = SparseMatrix.builder();
    matrix.forEach(
        (i, j, value) -> {
          if (Math.abs(value) <= most) {
            zeros.add(i, j, 0);
          }
        });
    return program.withMatrix(matrix.with(zeros.build(matrix.rows(), matrix.columns())));
  }

  /**
   * Searches, and asks for a second opinion on "infeasible". A fresh search with no presolve and no
   * objective then looks for any point, and if there is one the program is solved from it. A search
   * that reaches its cutoff without a point may have thought the same, and is treated alike.
   */
  static Solution confirmed(
      Solver backEnd, LinearProgram program, @Nullable Vector start, Deadline deadline) {
    Solution first = once(backEnd, program, start, deadline.remaining());
    if (!findsNothing(first, program, deadline.options()) || !deadline.options().presolve()) {
      return first;
    }
    LinearProgram anyPoint = program.withCost(Vector.zeros(program.cost().size()), 0);
    Solution search =
        once(
            backEnd, anyPoint, null, deadline.remaining().withoutPresolve().withCutoff(Double.NaN));
    if (search.primal().isEmpty()) {
      return search.withBound(Double.NaN).withWork(first.work() + search.work());
    }
    Solution again =
        once(backEnd, program, search.primal().get(), deadline.remaining().withoutPresolve());
    return (again.status() == Status.INFEASIBLE
            ? Solution.failed("the back end calls a program infeasible that has a feasible point")
            : again)
        .withWork(first.work() + search.work() + again.work());
  }

  private static boolean findsNothing(
      Solution answer, LinearProgram program, SolveOptions options) {
    double beyond = answer.bound().orElse(Double.NaN) - options.cutoff().orElse(Double.NaN);
    return answer.status() == Status.INFEASIBLE
        || (answer.primal().isEmpty() && program.sense().sign() * beyond >= 0);
  }

  /** Has the back end solve a program afresh, and checks the answer. */
  static Solution once(
      Solver backEnd, LinearProgram program, @Nullable Vector start, SolveOptions options) {
    Deadline deadline = new Deadline(options);
    if (deadline.isOver()) {
      return deadline.cutShort();
    }
    try (IncrementalSolver fresh = backEnd.open(program)) {
      if (start != null) {
        fresh.setStart(start);
      }
      return AnswerCheck.check(program, fresh.solve(options), options);
    } catch (RuntimeException e) {
      return Solution.failed("the back end threw " + e);
    }
  }

  /** Returns whether some lower limit is above its upper one. */
  static boolean cross(Limits limits) {
    for (int i = 0; i < limits.size(); i++) {
      if (limits.low(i) > limits.high(i)) {
        return true;
      }
    }
    return false;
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
    return Tolerances.ABSOLUTE + Math.min(0.25, 4 * Math.ulp(limit));
  }
}
