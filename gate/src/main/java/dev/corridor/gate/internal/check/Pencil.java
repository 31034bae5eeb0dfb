package dev.corridor.gate.internal.check;

import dev.corridor.core.Bends;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Tolerances;
import java.util.Arrays;

/**
 * The moving matrix, or its transpose, by column and as plain arrays: every witness and every solve
 * is multiplied by it. Its columns are called inputs here, and its rows outputs.
 */
final class Pencil {
  final int outputs;
  final int[] start;
  final int[] output;

  /** The least unit of an output that a witness uses. */
  final double leastUnit;

  /** The positions of the entries that move, and their inputs. */
  final int[] moving;

  final int[] movingInput;

  private final boolean isTransposed;
  private final double[] value;
  private final double[] slope;

  /** The matrix on one interval. */
  final class Section {
    final double[] atStart;
    final double[] atEnd;

    /** How much each moving entry rises from end to end. */
    final double[] rise = new double[moving.length];

    final Bends bends;

    private Section(Interval interval, Bends bends) {
      this.bends = bends;
      atStart = value.clone();
      atEnd = interval.width() == 0 ? atStart : value.clone();
      for (int k = 0; k < moving.length; k++) {
        int p = moving[k];
        // One rounding only: a + λd may cancel to almost nothing.
        atStart[p] = Math.fma(interval.from(), slope[k], value[p]);
        atEnd[p] = Math.fma(interval.to(), slope[k], value[p]);
        rise[k] = slope[k] * interval.width();
      }
      for (int datum = 0; datum < bends.size(); datum++) {
        int j = inputOf(datum);
        if (j >= 0 && outputOf(datum) >= 0) {
          int p = Arrays.binarySearch(output, start[j], start[j + 1], outputOf(datum));
          double last = atEnd[p] + bends.end(datum, 0);
          atStart[p] += bends.start(datum, 0);
          atEnd[p] = last;
          rise[Arrays.binarySearch(moving, p)] += bends.end(datum, 0) - bends.start(datum, 0);
        }
      }
    }

    Pencil pencil() {
      return Pencil.this;
    }

    /**
     * Returns a curved datum's input, which is negative for a row's limit or, if transposed, a
     * cost.
     */
    int inputOf(int datum) {
      return isTransposed ? bends.row(datum) : bends.column(datum);
    }

    /**
     * Returns a curved datum's output, which is negative for a cost or, if transposed, a row's
     * limit.
     */
    int outputOf(int datum) {
      return isTransposed ? bends.column(datum) : bends.row(datum);
    }
  }

  /** Takes a matrix with an entry wherever its slopes have one. */
  private Pencil(SparseMatrix values, SparseMatrix slopes, boolean isTransposed) {
    this.isTransposed = isTransposed;
    // A column can be huge where its coefficients are tiny, so no least unit excuses its reduced
    // cost.
    leastUnit = isTransposed ? 0 : Tolerances.LEAST_UNIT;
    outputs = values.rows();
    start = new int[values.columns() + 1];
    output = new int[values.entries()];
    value = new double[output.length];
    for (int p = 0; p < output.length; p++) {
      output[p] = values.row(p);
      value[p] = values.value(p);
    }
    moving = new int[slopes.entries()];
    movingInput = new int[moving.length];
    slope = new double[moving.length];
    for (int j = 0; j < values.columns(); j++) {
      start[j + 1] = values.start(j + 1);
      for (int k = slopes.start(j); k < slopes.start(j + 1); k++) {
        moving[k] = Arrays.binarySearch(output, start[j], start[j + 1], slopes.row(k));
        movingInput[k] = j;
        slope[k] = slopes.value(k);
      }
    }
  }

  Section on(Interval interval, Bends bends) throws Rejection {
    for (int datum = 0; datum < bends.size(); datum++) {
      Rejection.require(
          Double.isFinite(bends.error(datum)),
          "the curved data changes too fast for so long an interval");
    }
    return new Section(interval, bends);
  }

  /** The matrix that gives the rows' activities, and its transpose, which prices the columns. */
  record Both(Pencil activities, Pencil pricing) {
    static Both of(ParametricProgram program) {
      SparseMatrix values = program.base().matrix().plus(0, program.delta());
      return new Both(
          new Pencil(values, program.delta(), false),
          new Pencil(values.transpose(), program.delta().transpose(), true));
    }
  }
}
