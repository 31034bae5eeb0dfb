package dev.corridor.bounds.integer;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Tolerances;
import java.util.BitSet;

/**
 * Relaxes a program so that λ does not move a big-M. A {@link Relaxation} puts the movement on a
 * continuous column, where a solver's tolerance times it would undo the row, and no branching
 * helps.
 *
 * <p>With e the column's limit at which the row is tightest, M(λ)·y = M(λ)·e + M(λ)·(y − e). The
 * first part goes into the row's limit, and the second takes the loosest M of the interval. That
 * loses nothing where M is larger than it has to be.
 */
final class MovingBigM {
  /** A movement above this is frozen. It is well below a big-M, since nothing tightens it later. */
  private static final double LARGEST_MOVE = Tolerances.BIG_M / 10;

  private final ParametricProgram program;
  private final Interval interval;
  private final SparseMatrix matrix;
  private final SparseMatrix delta;
  private final ProgramBuilder builder = ParametricProgram.builder();

  private MovingBigM(ParametricProgram program, Interval interval) {
    this.program = program;
    this.interval = interval;
    matrix = program.base().matrix().plus(0, program.delta()).transpose();
    delta = program.delta().transpose();
  }

  /** Returns the relaxation of a program that is not curved. It has the same columns. */
  static ParametricProgram frozen(ParametricProgram program, Interval interval) {
    BitSet rows = new BitSet();
    program
        .delta()
        .forEach(
            (i, j, slope) -> rows.set(i, rows.get(i) || movesFar(program, interval, j, slope)));
    return rows.isEmpty() ? program : new MovingBigM(program, interval).build(rows);
  }

  private static boolean movesFar(
      ParametricProgram program, Interval interval, int j, double slope) {
    return program.base().isInteger(j) && Math.abs(slope) * interval.width() > LARGEST_MOVE;
  }

  private ParametricProgram build(BitSet frozen) {
    LinearProgram base = program.base();
    builder.constant(base.constant(), program.constantSlope());
    for (int j = 0; j < program.columns(); j++) {
      builder.column("", base.columns().low(j), base.columns().high(j));
      builder.cost(j, base.cost().get(j), program.costSlope().get(j));
    }
    base.integers().stream().forEach(builder::integer);
    for (int i = 0; i < program.rows(); i++) {
      if (frozen.get(i)) {
        addSide(i, 1, base.rows().high(i), program.rowHighSlope().get(i));
        addSide(i, -1, base.rows().low(i), program.rowLowSlope().get(i));
        continue;
      }
      int row = builder.row("", base.rows().low(i), base.rows().high(i));
      builder.rowSlopes(row, program.rowLowSlope().get(i), program.rowHighSlope().get(i));
      for (int k = matrix.start(i); k < matrix.start(i + 1); k++) {
        builder.add(row, matrix.row(k), matrix.value(k), delta.get(matrix.row(k), i));
      }
    }
    return builder.build();
  }

  /** Adds sign × (row i) ≤ sign × limit. */
  private void addSide(int i, int sign, double limit, double limitSlope) {
    if (Double.isInfinite(limit)) {
      return;
    }
    int row = builder.row("", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    double high = sign * limit;
    double highSlope = sign * limitSlope;
    for (int k = matrix.start(i); k < matrix.start(i + 1); k++) {
      int j = matrix.row(k);
      double value = sign * matrix.value(k);
      double slope = sign * delta.get(j, i);
      double start = value + interval.from() * slope;
      double end = value + interval.to() * slope;
      Limits columns = program.base().columns();
      boolean isAtHigh = start + end > 0;
      double tightest = isAtHigh ? columns.high(j) : columns.low(j);
      if (movesFar(program, interval, j, slope) && Double.isFinite(tightest)) {
        double loosest = isAtHigh ? Math.max(start, end) : Math.min(start, end);
        high = high - value * tightest + loosest * tightest;
        highSlope -= slope * tightest;
        // The sum is rounded to a big-M's last digit, which must not tighten the row.
        high +=
            tightest == 0
                ? 0
                : 2 * Math.ulp(Math.abs(value * tightest) + Math.abs(loosest * tightest));
        builder.add(row, j, loosest);
      } else {
        builder.add(row, j, value, slope);
      }
    }
    builder.rowLimits(row, NEGATIVE_INFINITY, high).rowSlopes(row, 0, highSlope);
  }
}
