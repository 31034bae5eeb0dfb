package dev.corridor.gate.internal.check;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.internal.Tolerances;
import dev.corridor.solver.SparseMatrix;
import java.util.Arrays;

/**
 * The matrix A + λD by column, as plain arrays: every witness and every solve is multiplied by it.
 */
final class Pencil {
  final int rows;
  final int[] start;
  final int[] row;
  final double[] value;
  final double[] slope;

  /** The least unit of a row of this matrix that a witness uses. */
  final double leastUnit;

  /** Takes A and D with the same entries stored for both. */
  private Pencil(SparseMatrix values, SparseMatrix slopes, double leastUnit) {
    this.leastUnit = leastUnit;
    rows = values.rows();
    start = new int[values.columns() + 1];
    Arrays.setAll(start, values::start);
    row = new int[values.entries()];
    value = new double[row.length];
    slope = new double[row.length];
    for (int k = 0; k < row.length; k++) {
      row[k] = values.row(k);
      value[k] = values.value(k);
      slope[k] = slopes.value(k);
    }
  }

  /**
   * The matrix that gives the rows' activities, and its transpose, which prices the columns. A
   * column can be huge where its coefficients are tiny, so no least unit excuses its reduced cost.
   */
  record Both(Pencil activities, Pencil pricing) {
    static Both of(ParametricProgram program) {
      SparseMatrix values = program.base().matrix().plus(0, program.delta());
      SparseMatrix slopes = program.delta().plus(0, program.base().matrix());
      return new Both(
          new Pencil(values, slopes, Tolerances.LEAST_UNIT),
          new Pencil(values.transpose(), slopes.transpose(), 0));
    }
  }
}
