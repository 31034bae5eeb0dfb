package dev.corridor.gate.internal.exact;

import dev.corridor.core.Bends;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Tolerances;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The exact products of a curve with the rows of a program's matrix, or with its columns. */
final class MovingMatrix {
  /** Makes up for rounding in a sum of errors, which are doubles. */
  private static final double UP = 1 + 1e-6;

  private final boolean byRow;
  private final SparseMatrix values;
  private final SparseMatrix slopes;

  MovingMatrix(ParametricProgram program, boolean byRow) {
    this.byRow = byRow;
    values = oriented(program.base().matrix());
    slopes = oriented(program.delta());
  }

  private SparseMatrix oriented(SparseMatrix matrix) {
    return byRow ? matrix.transpose() : matrix;
  }

  /**
   * Returns each row's or column's inner product with the entries, computed when it is asked for.
   * For −1 it gives the product with the bends of the costs, or else of the limits.
   *
   * @param one the entry that the bends of the limits, or else of the costs, are multiplied by
   */
  IntFunction<Quantity> products(Section section, Quantity[] entries, double one) {
    Interval interval = section.interval;
    Line lambda = Line.across(interval, 0, 1);
    SparseMatrix atStart = oriented(section.program.at(interval.from()).matrix());
    SparseMatrix atEnd = oriented(section.program.at(interval.to()).matrix());
    Bends bends = section.bends;
    Map<Integer, List<Integer>> curved =
        IntStream.range(0, bends.size())
            .boxed()
            .collect(
                Collectors.groupingBy(datum -> byRow ? bends.row(datum) : bends.column(datum)));
    return line -> {
      Series sum =
          line < 0
              ? Series.ZERO
              : dot(values, line, entries).plus(dot(slopes, line, entries).times(lambda));
      double error = 0;
      for (int datum : curved.getOrDefault(line, List.of())) {
        int index = byRow ? bends.column(datum) : bends.row(datum);
        Quantity entry = index < 0 ? Quantity.of(one) : entries[index];
        if (!entry.value().isZero()) {
          Series bend = section.bend(datum);
          sum =
              sum.plus(
                  entry
                      .value()
                      .times(
                          line < 0 || index < 0
                              ? bend
                              : bend.plus(Series.of(section.ends(datum)))));
          error += UP * bends.error(datum) * entry.size() + Double.MIN_NORMAL;
        }
      }
      return line < 0
          ? new Quantity(sum, 1, 1, 0, 0, error)
          : sized(sum, error, atStart, atEnd, line, entries);
    };
  }

  private Quantity sized(
      Series sum,
      double error,
      SparseMatrix atStart,
      SparseMatrix atEnd,
      int line,
      Quantity[] entries) {
    double startUnit = 0;
    double endUnit = 0;
    double counted = 0;
    double size = 0;
    for (int k = atStart.start(line); k < atStart.start(line + 1); k++) {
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
    return new Quantity(sum, unit(startUnit), unit(endUnit), counted, size, error);
  }

  private static Series dot(SparseMatrix matrix, int line, Quantity[] entries) {
    Series sum = Series.ZERO;
    for (int k = matrix.start(line); k < matrix.start(line + 1); k++) {
      Series entry = entries[matrix.row(k)].value();
      if (!entry.isZero()) {
        sum = sum.plus(entry.times(Dyadic.of(matrix.value(k))));
      }
    }
    return sum;
  }

  private double unit(double coefficient) {
    return coefficient == 0
        ? Tolerances.LEAST_UNIT
        : Math.min(1, Math.max(byRow ? Tolerances.LEAST_UNIT : 0, coefficient));
  }
}
