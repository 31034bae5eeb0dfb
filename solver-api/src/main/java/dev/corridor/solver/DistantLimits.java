package dev.corridor.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Solves without the row limits that a big-M leaves once it is switched on, and with them only if
 * they turn out to matter. A solver would otherwise send a column that costs nothing all the way
 * there, and have no digits left for the rest.
 */
final class DistantLimits {
  private DistantLimits() {}

  static Solution solve(LinearProgram program, Function<LinearProgram, Solution> solver) {
    Limits rows = program.rows();
    Limits near =
        new Limits(
            Vector.tabulate(
                rows.size(),
                i -> rows.low(i) < -Tolerances.BIG_M ? NEGATIVE_INFINITY : rows.low(i)),
            Vector.tabulate(
                rows.size(),
                i -> rows.high(i) > Tolerances.BIG_M ? POSITIVE_INFINITY : rows.high(i)));
    if (near.equals(rows)) {
      return solver.apply(program);
    }
    Solution without = solver.apply(program.withRows(near));
    boolean holds =
        switch (without.status()) {
          case OPTIMAL ->
              keepsTo(rows, near, program.matrix().times(without.primal().orElseThrow()));
          case INFEASIBLE, LIMIT, CANCELLED -> true;
          case UNBOUNDED, FAILED -> false;
        };
    if (holds) {
      return without;
    }
    Solution with = solver.apply(program);
    return with.withWork(with.work() + without.work());
  }

  private static boolean keepsTo(Limits rows, Limits near, Vector activity) {
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.clamp(i, activity.get(i)) == near.clamp(i, activity.get(i)));
  }
}
