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

  private Magnitudes() {}

  /** Returns the failure for a program that is out of range. */
  static Optional<Solution> refusal(LinearProgram program) {
    SparseMatrix matrix = program.matrix();
    double largest = program.cost().norm();
    for (int k = 0; k < matrix.entries(); k++) {
      largest = Math.max(largest, Math.abs(matrix.value(k)));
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
