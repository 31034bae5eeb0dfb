package dev.corridor.solver.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;

/** The linear program whose optimum is the least total by which another's rows must be broken. */
public final class LeastViolation {
  private LeastViolation() {}

  /** Returns it, with the same rows, and further columns after the program's own. */
  public static LinearProgram of(LinearProgram program) {
    int columns = program.columns().size();
    SparseMatrix.Builder matrix = SparseMatrix.builder();
    program.matrix().forEach(matrix::add);
    int size = columns;
    for (int i = 0; i < program.rows().size(); i++) {
      if (Double.isFinite(program.rows().low(i))) {
        matrix.add(i, size++, 1);
      }
      if (Double.isFinite(program.rows().high(i))) {
        matrix.add(i, size++, -1);
      }
    }
    Limits limits =
        new Limits(
            Vector.tabulate(size, j -> j < columns ? program.columns().low(j) : 0),
            Vector.tabulate(
                size, j -> j < columns ? program.columns().high(j) : POSITIVE_INFINITY));
    Vector cost = Vector.tabulate(size, j -> j < columns ? 0 : 1);
    return LinearProgram.minimize(
        cost, matrix.build(program.rows().size(), size), program.rows(), limits);
  }
}
