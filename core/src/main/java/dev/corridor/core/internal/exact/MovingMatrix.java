package dev.corridor.core.internal.exact;

import dev.corridor.core.Interval;
import dev.corridor.solver.SparseMatrix;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** The exact products of a curve with the columns of a matrix M + λ·slopes. */
final class MovingMatrix {
  private final SparseMatrix values;
  private final SparseMatrix slopes;

  MovingMatrix(SparseMatrix values, SparseMatrix slopes) {
    this.values = values;
    this.slopes = slopes;
  }

  /** Returns each column's inner product with the entries, computed when it is asked for. */
  IntFunction<Quantity> products(Interval interval, Quantity[] entries) {
    Line lambda = Line.across(interval, 0, 1);
    SparseMatrix atStart = values.plus(interval.from(), slopes);
    SparseMatrix atEnd = values.plus(interval.to(), slopes);
    return column -> {
      double largest = Math.max(largest(atStart, column), largest(atEnd, column));
      return new Quantity(
          dot(values, column, entries).plus(dot(slopes, column, entries).times(lambda)),
          largest > 0 && largest < 1 ? largest : 1,
          size(atStart, column, i -> entries[i].startSize()),
          size(atEnd, column, i -> entries[i].endSize()));
    };
  }

  private static Series dot(SparseMatrix matrix, int column, Quantity[] entries) {
    Series sum = Series.ZERO;
    for (int k = matrix.start(column); k < matrix.start(column + 1); k++) {
      Series entry = entries[matrix.row(k)].value();
      if (!entry.isZero()) {
        sum = sum.plus(entry.times(Dyadic.of(matrix.value(k))));
      }
    }
    return sum;
  }

  private static double largest(SparseMatrix matrix, int column) {
    double largest = 0;
    for (int k = matrix.start(column); k < matrix.start(column + 1); k++) {
      largest = Math.max(largest, Math.abs(matrix.value(k)));
    }
    return largest;
  }

  private static double size(SparseMatrix matrix, int column, IntToDoubleFunction sizes) {
    double size = 0;
    for (int k = matrix.start(column); k < matrix.start(column + 1); k++) {
      size += Math.abs(matrix.value(k)) * sizes.applyAsDouble(matrix.row(k));
    }
    return size;
  }
}
