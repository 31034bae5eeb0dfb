package dev.corridor.bounds.central;

import dev.corridor.core.Bends;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Term;
import dev.corridor.solver.SparseMatrix;
import java.util.Arrays;
import java.util.List;

/**
 * The data that moves on one interval, each as a polynomial in τ = 2t − 1. A cost or a limit is
 * taken as an entry whose row or column is a constant, so that rows and columns are treated alike.
 */
final class MovingData {
  private static final int CONSTANT = -1;

  /** Each entry's row and column, as variables. */
  private final int[] row;

  private final int[] column;
  private final double[] rise;

  /** The coefficients of each entry's bend in τ, by power. */
  private final double[][] bend;

  /** The coefficients of each entry itself, by power, from 1 up. */
  private final double[][] powers;

  MovingData(StandardForm form, Interval interval) {
    ParametricProgram program = form.program;
    SparseMatrix delta = program.delta();
    Bends bends = program.bends(interval);
    int columns = form.columns;
    int size = delta.entries() + bends.size();
    row = new int[size];
    column = new int[size];
    rise = new double[size];
    bend = new double[2 * (bends.levels() - 1)][size];
    for (int j = 0; j < columns; j++) {
      for (int k = delta.start(j); k < delta.start(j + 1); k++) {
        row[k] = columns + delta.row(k);
        column[k] = j;
        rise[k] = interval.width() * delta.value(k);
      }
    }
    for (int datum = 0, k = delta.entries(); k < size; datum++, k++) {
      row[k] = bends.row(datum) == Term.OBJECTIVE ? CONSTANT : columns + bends.row(datum);
      column[k] = bends.column(datum) == Term.ONE ? CONSTANT : bends.column(datum);
      rise[k] = bends.end(datum, 0) - bends.start(datum, 0);
      for (int level = bends.levels() - 1; level > 0; level--) {
        for (int power = bend.length - 1; power >= 0; power--) {
          bend[power][k] = (bend[power][k] - (power < 2 ? 0 : bend[power - 2][k])) / 4;
        }
        bend[0][k] += (bends.end(datum, level) + bends.start(datum, level)) / 2;
        bend[1][k] += (bends.end(datum, level) - bends.start(datum, level)) / 2;
      }
    }
    powers = new double[bend.length + 2][size];
    for (int power = 1; power < powers.length; power++) {
      for (int k = 0; k < size; k++) {
        powers[power][k] =
            (power == 1 ? rise[k] / 2 : 0) + (bendAt(power, k) - bendAt(power - 2, k)) / 4;
      }
    }
  }

  private double bendAt(int power, int k) {
    return power >= 0 && power < bend.length ? bend[power][k] : 0;
  }

  /**
   * Finds one coefficient in τ of what a repair t(1 − t)·Σ τᵏδₖ of a chord has yet to make up: of
   * the rows' activities, and of the columns' prices.
   *
   * @param primal δ of the columns so far, one for each lower power
   * @param dual δ of the duals so far
   */
  void lack(
      int power,
      InteriorPoint start,
      InteriorPoint end,
      List<double[]> primal,
      List<double[]> dual,
      double[] lack) {
    Arrays.fill(lack, 0);
    for (int k = 0; k < row.length; k++) {
      int i = row[k];
      int j = column[k];
      if (i != CONSTANT) {
        lack[i] += j == CONSTANT ? -bendAt(power, k) : ofChord(power, k, start.v[j], end.v[j]);
      }
      if (j != CONSTANT) {
        lack[j] += i == CONSTANT ? bendAt(power, k) : ofChord(power, k, start.y[i], end.y[i]);
      }
    }
    for (int order = Math.max(0, power - powers.length + 1);
        order < Math.min(power, primal.size());
        order++) {
      double[] coefficients = powers[power - order];
      double[] dv = primal.get(order);
      double[] dy = dual.get(order);
      for (int k = 0; k < row.length; k++) {
        if (row[k] != CONSTANT && column[k] != CONSTANT) {
          lack[row[k]] -= coefficients[k] * dv[column[k]];
          lack[column[k]] -= coefficients[k] * dy[row[k]];
        }
      }
    }
  }

  /**
   * Two lines multiply to the line through their ends' products, less t(1 − t) times both rises.
   */
  private double ofChord(int power, int k, double first, double last) {
    return (power == 0 ? rise[k] * (last - first) : 0)
        - (bendAt(power, k) * (first + last) + bendAt(power - 1, k) * (last - first)) / 2;
  }

  /** Returns whether one power's lack can be small by chance while the next is not. */
  boolean isCurved() {
    return bend.length > 0;
  }
}
