package dev.corridor.gate.internal.check;

import static dev.corridor.gate.internal.check.Rejection.require;

import dev.corridor.core.Bends;
import dev.corridor.core.Side;
import dev.corridor.core.Term;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseVector;
import dev.corridor.solver.Tolerances;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One limit of a row, or a cutoff on the objective, written as a·x ≤ limit at both ends of an
 * interval. It implies a column's limit if every point of a box beyond that breaks it at both ends.
 * A curved datum counts with the most that it strays from the line between its ends.
 */
final class Implication {
  /** The share of its terms by which the row must be broken, far above the rounding of its sum. */
  private static final double CLEARLY = Tolerances.PROPAGATION / 4;

  private final LinearProgram program;
  private final int[] columns;

  /** The coefficients and the limit, for each end. */
  private final double[][] coefficients;

  private final double[] limit;

  /** How far each coefficient may lie below and above its line. */
  private final double[] below;

  private final double[] above;

  private Implication(LinearProgram program, int[] columns) {
    this.program = program;
    this.columns = columns;
    coefficients = new double[2][columns.length];
    limit = new double[2];
    below = new double[columns.length];
    above = new double[columns.length];
  }

  static Implication ofRow(LinearProgram program, DualCheck.OnInterval data, int row, Side side) {
    Pencil pencil = data.matrix.pencil();
    int first = pencil.start[row];
    Implication result =
        new Implication(program, Arrays.copyOfRange(pencil.output, first, pencil.start[row + 1]));
    double sign = side.outward();
    for (int k = 0; k < result.columns.length; k++) {
      result.coefficients[0][k] = sign * data.matrix.atStart[first + k];
      result.coefficients[1][k] = sign * data.matrix.atEnd[first + k];
    }
    Limits start = data.rows.start();
    Limits end = data.rows.end();
    result.limit[0] = side == Side.UPPER ? start.high(row) : -start.low(row);
    result.limit[1] = side == Side.UPPER ? end.high(row) : -end.low(row);
    result.addStrays(data.matrix.bends, row, side);
    return result;
  }

  static Implication ofCutoff(LinearProgram program, DualCheck.OnInterval data, double cutoff) {
    Implication result =
        new Implication(program, IntStream.range(0, data.startCost.size()).toArray());
    result.coefficients[0] = data.startCost.toArray();
    result.coefficients[1] = data.endCost.toArray();
    result.limit[0] = cutoff - data.startConstant;
    result.limit[1] = cutoff - data.endConstant;
    result.addStrays(data.matrix.bends, Term.OBJECTIVE, Side.UPPER);
    return result;
  }

  private void addStrays(Bends bends, int row, Side side) {
    for (int datum = 0; datum < bends.size(); datum++) {
      if (bends.row(datum) == row && bends.column(datum) == Term.ONE) {
        limit[0] += stray(bends, datum, side.opposite());
        limit[1] += stray(bends, datum, side.opposite());
      } else if (bends.row(datum) == row) {
        int k = Arrays.binarySearch(columns, bends.column(datum));
        below[k] = stray(bends, datum, side.opposite());
        above[k] = stray(bends, datum, side);
      }
    }
  }

  private static double stray(Bends bends, int datum, Side side) {
    return Math.max(0, side.outward() * bends.extreme(datum, side)) / 4 + bends.error(datum);
  }

  /** Requires each of some limits to follow within a box, and then adds them to it. */
  void apply(SparseVector limits, Box box) throws Rejection {
    int[] places = new int[limits.size()];
    for (int n = 0; n < places.length; n++) {
      places[n] = Arrays.binarySearch(columns, limits.index(n));
      require(places[n] >= 0, "the tree limits a column by a row that does not hold it");
    }
    for (int end = 0; end < 2; end++) {
      requireAt(end, limits, places, box);
    }
    for (int n = 0; n < places.length; n++) {
      box.tighten(limits.index(n), side(places[n]), limits.value(n));
    }
  }

  private Side side(int k) {
    return coefficients[0][k] > 0 ? Side.UPPER : Side.LOWER;
  }

  private void requireAt(int end, SparseVector limits, int[] places, Box box) throws Rejection {
    double[] least = new double[columns.length];
    double sum = 0;
    double size = Math.abs(limit[end]);
    int unlimited = 0;
    for (int k = 0; k < least.length; k++) {
      least[k] = least(end, k, box.low(columns[k]), box.high(columns[k]));
      boolean isFinite = Double.isFinite(least[k]);
      unlimited += isFinite ? 0 : 1;
      sum += isFinite ? least[k] : 0;
      size += isFinite ? Math.abs(least[k]) : 0;
    }
    for (int n = 0; n < places.length; n++) {
      int k = places[n];
      double outward = side(k).outward();
      double smallest = outward * coefficients[end][k] - (outward > 0 ? below[k] : above[k]);
      boolean isInteger = program.isInteger(columns[k]);
      double value = limits.value(n);
      double beyond = isInteger ? value + outward : value;
      boolean isFinite = Double.isFinite(least[k]);
      double excess = sum - (isFinite ? least[k] : 0) + least(end, k, beyond, beyond) - limit[end];
      require(
          smallest > Tolerances.TINY
              && unlimited == (isFinite ? 0 : 1)
              && (!isInteger || TreeCheck.isWhole(value))
              && Double.isFinite(size)
              && excess >= (isInteger ? Tolerances.allowance(1, size) : CLEARLY * size),
          "a column's limit in the tree does not follow from its row");
    }
  }

  private double least(int end, int k, double low, double high) {
    return Math.min(
        least(coefficients[end][k] - below[k], low, high),
        least(coefficients[end][k] + above[k], low, high));
  }

  private static double least(double coefficient, double low, double high) {
    return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? low : high);
  }
}
