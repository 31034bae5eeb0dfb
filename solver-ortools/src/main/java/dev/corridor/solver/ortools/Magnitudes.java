package dev.corridor.solver.ortools;

import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseMatrix;
import java.util.Optional;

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
    return Math.max(program.rows().largest(), program.columns().largest()) >= LARGEST_LIMIT
        ? Optional.of(Solution.failed("a finite limit is 1e20 or larger"))
        : Optional.empty();
  }
}
