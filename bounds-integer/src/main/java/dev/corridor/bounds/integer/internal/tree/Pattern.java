package dev.corridor.bounds.integer.internal.tree;

import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.SparseMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where a program's coefficients are, as plain arrays. It is the same at every λ. */
final class Pattern {
  final ParametricProgram program;
  final int rows;
  final int columns;
  final int[] integers;

  /** The entries by row, with the column of each. */
  final int[] rowStart;

  final int[] column;

  /** The entries by column, with the row of each and its place among those by row. */
  final int[] columnStart;

  final int[] row;
  final int[] place;

  Pattern(ParametricProgram program) {
    this.program = program;
    rows = program.rows();
    columns = program.columns();
    integers = program.base().integers().stream().toArray();
    SparseMatrix matrix = program.base().matrix().plus(0, program.delta());
    columnStart = IntStream.rangeClosed(0, columns).map(matrix::start).toArray();
    row = IntStream.range(0, matrix.entries()).map(matrix::row).toArray();
    rowStart = new int[rows + 1];
    for (int i : row) {
      rowStart[i + 1]++;
    }
    for (int i = 0; i < rows; i++) {
      rowStart[i + 1] += rowStart[i];
    }
    column = new int[row.length];
    place = new int[row.length];
    int[] next = rowStart.clone();
    for (int j = 0; j < columns; j++) {
      for (int k = columnStart[j]; k < columnStart[j + 1]; k++) {
        place[k] = next[row[k]]++;
        column[place[k]] = j;
      }
    }
  }

  /** Returns the place of an entry among those by row. */
  int placeOf(int i, int j) {
    return Arrays.binarySearch(column, rowStart[i], rowStart[i + 1], j);
  }
}
