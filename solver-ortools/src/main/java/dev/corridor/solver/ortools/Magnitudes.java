package dev.corridor.solver.ortools;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseMatrix;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the numbers that these libraries would misread, complain about aloud, or abort on. */
final class Magnitudes {
  private static final double LARGEST_COEFFICIENT = 1e15;

  /** SCIP takes this for infinite. */
  private static final double LARGEST_LIMIT = 1e20;

  /** A search drops coefficients below this, and no check can tell that its bound is then wrong. */
  private static final double DROPPED = 1e-9;

  /** The most that dropping a coefficient may move a row. */
  private static final double HARMLESS = 1e-7;

  private Magnitudes() {}

  /** Returns the failure for a program that is out of range. */
  static Optional<Solution> refusal(LinearProgram program) {
    SparseMatrix matrix = program.matrix();
    double largest = program.cost().norm();
    for (int j = 0; j < matrix.columns(); j++) {
      for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
        double size = Math.abs(matrix.value(k));
        largest = Math.max(largest, size);
        if (size <= DROPPED
            && program.hasIntegers()
            && size * reach(program.columns(), j) > HARMLESS) {
          return Optional.of(Solution.failed("a coefficient of at most 1e-9 would be dropped"));
        }
      }
    }
    if (largest > LARGEST_COEFFICIENT) {
      return Optional.of(Solution.failed("a coefficient or cost is larger than 1e15"));
    }
    return isHuge(program.rows()) || isHuge(program.columns())
        ? Optional.of(Solution.failed("a finite limit is 1e20 or larger"))
        : Optional.empty();
  }

  private static boolean isHuge(Limits limits) {
    return IntStream.range(0, limits.size()).anyMatch(k -> reach(limits, k) >= LARGEST_LIMIT);
  }

  private static double reach(Limits limits, int index) {
    return Math.max(finiteSize(limits.low(index)), finiteSize(limits.high(index)));
  }

  private static double finiteSize(double limit) {
    return Double.isFinite(limit) ? Math.abs(limit) : 0;
  }
}
