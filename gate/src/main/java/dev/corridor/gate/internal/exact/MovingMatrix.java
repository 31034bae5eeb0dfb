package dev.corridor.gate.internal.exact;

import dev.corridor.core.Interval;
import dev.corridor.core.internal.Tolerances;
import dev.corridor.solver.SparseMatrix;
import java.util.function.IntFunction;

/** The exact products of a curve with the columns of a matrix M + λ·slopes. */
final class MovingMatrix {
  private final SparseMatrix values;
  private final SparseMatrix slopes;
  private final double leastUnit;

  MovingMatrix(SparseMatrix values, SparseMatrix slopes, double leastUnit) {
    this.leastUnit = leastUnit;
    this.values = values;
    this.slopes = slopes;
  }

  /** Returns each column's inner product with the entries, computed when it is asked for. */
  IntFunction<Quantity> products(Interval interval, Quantity[] entries) {
    Line lambda = Line.across(interval, 0, 1);
    SparseMatrix atStart = values.plus(interval.from(), slopes);
    SparseMatrix atEnd = values.plus(interval.to(), slopes);
    return column -> {
      double startUnit = 0;
      double endUnit = 0;
      double counted = 0;
      double size = 0;
      for (int k = atStart.start(column); k < atStart.start(column + 1); k++) {
        Quantity entry = entries[atStart.row(k)];
        if (entry.size() > 0) {
          double first = Math.abs(atStart.value(k));
          double last = Math.abs(atEnd.value(k));
          startUnit = Math.max(startUnit, first);
          endUnit = Math.max(endUnit, last);
          counted += Math.max(Tolerances.LEAST_UNIT, Math.max(first, last)) * entry.counted();
          size += Math.max(first, last) * entry.size();
        }
      }
      return new Quantity(
          dot(values, column, entries).plus(dot(slopes, column, entries).times(lambda)),
          unit(startUnit),
          unit(endUnit),
          counted,
          size);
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

  private double unit(double coefficient) {
    return coefficient == 0 ? Tolerances.LEAST_UNIT : Math.min(1, Math.max(leastUnit, coefficient));
  }
}
