package dev.corridor.solver.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Puts back what a solver overlooks of a tiny coefficient.
 *
 * <p>With s − 10⁻¹²·x = 0 a solver leaves s at 0. That is within its tolerance, but the row is then
 * broken by all of its terms, and no check can tell that from dust that matters. So an entry that
 * is 0 takes up the difference, within its own limits, and so on along the rows that this breaks.
 * Duals are mended in the same way, with the columns in the place of the rows.
 */
final class DustRepair {
  /** The least violation that a witness may not always have. */
  private static final double LEAST = Tolerances.ABSOLUTE * Tolerances.LEAST_UNIT / 4;

  private final SparseMatrix byEntry;
  private final SparseMatrix bySum;
  private final Limits sums;
  private final Limits entries;
  private final double[] values;
  private final Deque<Integer> broken = new ArrayDeque<>();

  /** Takes the problem of keeping values within their limits, and matrix × values within others. */
  private DustRepair(SparseMatrix matrix, Limits sums, Limits entries, Vector start) {
    byEntry = matrix;
    bySum = matrix.transpose();
    this.sums = sums;
    this.entries = entries;
    values = start.toArray();
  }

  /** Returns a point that meets the rows in which only dust is in use, as far as one is found. */
  static Vector point(LinearProgram program, Vector x) {
    if (!hasDust(program)) {
      return x;
    }
    DustRepair repair = new DustRepair(program.matrix(), program.rows(), program.columns(), x);
    boolean unused = repair.run(LEAST);
    return Vector.of(repair.values);
  }

  /**
   * Returns duals under which no column gains by dust alone, or else the given ones. A distant
   * limit counts as none, since a tiny gain on the way to it adds up.
   */
  static Vector duals(LinearProgram program, Vector y) {
    if (!hasDust(program)) {
      return y;
    }
    double sign = program.sense().sign();
    Limits rows = program.rows();
    Limits columns = program.columns();
    Vector cost = program.cost().times(sign);
    Limits prices =
        new Limits(
            Vector.tabulate(
                cost.size(), j -> isNear(columns.low(j)) ? NEGATIVE_INFINITY : cost.get(j)),
            Vector.tabulate(
                cost.size(), j -> isNear(columns.high(j)) ? POSITIVE_INFINITY : cost.get(j)));
    Limits signs =
        new Limits(
            Vector.tabulate(rows.size(), i -> isNear(rows.high(i)) ? NEGATIVE_INFINITY : 0),
            Vector.tabulate(rows.size(), i -> isNear(rows.low(i)) ? POSITIVE_INFINITY : 0));
    DustRepair repair = new DustRepair(program.matrix().transpose(), prices, signs, y.times(sign));
    return repair.run(0) ? Vector.of(repair.values).times(sign) : y;
  }

  private static boolean isNear(double limit) {
    return Math.abs(limit) <= Tolerances.COUNTED;
  }

  private static boolean hasDust(LinearProgram program) {
    SparseMatrix matrix = program.matrix();
    for (int k = 0; k < matrix.entries(); k++) {
      if (isDust(matrix.value(k))) {
        return true;
      }
    }
    // Dust on an integer column that was fixed has gone into the limits.
    Limits rows = program.rows();
    return IntStream.range(0, rows.size()).anyMatch(i -> isDust(rows.clamp(i, 0)));
  }

  private static boolean isDust(double value) {
    return value != 0 && Math.abs(value) <= Tolerances.TINY;
  }

  /**
   * Mends the sums that only dust breaks, by more than some least amount, and returns whether all
   * hold.
   */
  private boolean run(double least) {
    for (int i = 0; i < sums.size(); i++) {
      if (Math.abs(shortfall(i)) > Math.max(least, Tolerances.ABSOLUTE * unit(i) / 4)) {
        broken.add(i);
      }
    }
    boolean isMended = true;
    while (!broken.isEmpty()) {
      int i = broken.remove();
      double shortfall = shortfall(i);
      isMended &= shortfall == 0 || takeUp(i, shortfall);
    }
    return isMended;
  }

  /** Returns the largest coefficient of an entry in use. */
  private double unit(int i) {
    double unit = 0;
    for (int k = bySum.start(i); k < bySum.start(i + 1); k++) {
      unit = values[bySum.row(k)] == 0 ? unit : Math.max(unit, Math.abs(bySum.value(k)));
    }
    return unit;
  }

  /**
   * Returns what a sum lacks, unless that is a small part of its terms or more than dust explains.
   */
  private double shortfall(int i) {
    double sum = 0;
    double terms = 0;
    for (int k = bySum.start(i); k < bySum.start(i + 1); k++) {
      double term = bySum.value(k) * values[bySum.row(k)];
      sum += term;
      terms += Math.abs(term);
    }
    double shortfall = sums.clamp(i, sum) - sum;
    double size = Math.abs(shortfall);
    return size > Tolerances.UNEXPLAINED * terms && size <= Tolerances.RESIDUAL ? shortfall : 0;
  }

  /** Moves the entry at 0 that has to move least. None moves twice, so the repair ends. */
  private boolean takeUp(int i, double shortfall) {
    int chosen = -1;
    double step = Tolerances.RESIDUAL;
    for (int k = bySum.start(i); k < bySum.start(i + 1); k++) {
      int j = bySum.row(k);
      double needed = shortfall / bySum.value(k);
      if (values[j] == 0
          && needed != 0
          && Math.abs(needed) < Math.abs(step)
          && entries.clamp(j, needed) == needed) {
        chosen = j;
        step = needed;
      }
    }
    if (chosen < 0) {
      return false;
    }
    values[chosen] = step;
    for (int k = byEntry.start(chosen); k < byEntry.start(chosen + 1); k++) {
      broken.add(byEntry.row(k));
    }
    return true;
  }
}
