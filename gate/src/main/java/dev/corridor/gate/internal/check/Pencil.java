package dev.corridor.gate.internal.check;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.internal.Tolerances;
import dev.corridor.solver.SparseMatrix;

/**
 * The matrix A + λD, with the same entries stored for both.
 *
 * @param leastUnit the least unit of a row of this matrix that a witness uses
 */
record Pencil(SparseMatrix values, SparseMatrix slopes, double leastUnit) {
  /** Returns the matrix that gives the rows' activities. */
  static Pencil of(ParametricProgram program) {
    SparseMatrix matrix = program.base().matrix();
    return new Pencil(
        matrix.plus(0, program.delta()), program.delta().plus(0, matrix), Tolerances.LEAST_UNIT);
  }

  /**
   * Returns the matrix that prices the columns. A column can be huge where its coefficients are
   * tiny, so no least unit excuses its reduced cost.
   */
  Pencil transpose() {
    return new Pencil(values.transpose(), slopes.transpose(), 0);
  }
}
