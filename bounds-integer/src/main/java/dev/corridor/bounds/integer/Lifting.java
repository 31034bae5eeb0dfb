package dev.corridor.bounds.integer;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Polynomial;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Side;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A relaxation of a program over a whole interval, in which t is a column and zⱼ stands for t·xⱼ.
 *
 * <p>Multiplying a column's limits by t and by 1 − t gives McCormick's inequalities, which are
 * exact for a binary column. With <i>products</i> the rows are multiplied too; a moving row then
 * needs qⱼ for t²xⱼ, whose limits are multiplied by t², t(1 − t) and (1 − t)².
 *
 * <p>A limit or a row with a big-M is not multiplied, which would put that on a continuous column.
 */
final class Lifting implements Relaxation {
  private static final int NONE = -1;

  /** The factors, as coefficients of 1, t and t². */
  private static final double[][] WHOLE = {{1, 0, 0}};

  private static final double[][] LINEAR = {{0, 1, 0}, {1, -1, 0}};
  private static final double[][] QUADRATIC = {{0, 0, 1}, {0, 1, -1}, {1, -2, 1}};

  private final ParametricProgram program;
  private final ProgramBuilder lifted = ParametricProgram.builder();

  /** The columns of tᵖ·xⱼ, by p and j; the last j stands for the number 1. */
  private final int[][] power;

  private final int one;
  private final double rise;
  private final LinearProgram relaxation;

  Lifting(
      ParametricProgram program, Limits columns, Interval interval, double rise, boolean products) {
    this.program = program;
    this.rise = rise;
    one = program.columns();
    power = new int[3][one + 1];
    Vector cost = program.costAt(interval.from());
    for (int j = 0; j < one; j++) {
      // Implied limits of continuous columns only serve the products; the solver finds them anyway.
      Limits own = program.base().isInteger(j) ? columns : program.base().columns();
      power[0][j] = lifted.column("", own.low(j), own.high(j));
      lifted.cost(j, cost.get(j));
    }
    program.base().integers().stream().forEach(lifted::integer);
    power[0][one] = NONE;
    power[1][one] = lifted.column("", 0, 1);
    power[2][one] = products ? lifted.column("", 0, 1) : NONE;
    lifted
        .constant(program.constantAt(interval.from()), 0)
        .cost(power[1][one], interval.width() * program.constantSlope() - rise);
    for (int j = 0; j < one; j++) {
      boolean moves = program.columnMoves(j);
      power[1][j] = moves || products ? lift(j, 1, columns) : NONE;
      power[2][j] = moves && products ? lift(j, 2, columns) : NONE;
      if (moves) {
        lifted.cost(power[1][j], interval.width() * program.costSlope().get(j));
      }
    }
    addRows(interval, products ? LINEAR : WHOLE);
    relaxation = lifted.build().base();
  }

  /** Returns whether McCormick's inequalities are exact for a column: it is binary, or fixed. */
  static boolean isExactFor(ParametricProgram program, Limits columns, int j) {
    return columns.high(j) - columns.low(j) <= (program.base().isInteger(j) ? 1 : 0);
  }

  boolean hasProducts() {
    return power[2][one] != NONE;
  }

  /** Adds the column of tᵖ·xⱼ, and ties it to the lower powers through xⱼ's limits. */
  private int lift(int j, int p, Limits columns) {
    power[p][j] = lifted.column("", Math.min(0, columns.low(j)), Math.max(0, columns.high(j)));
    for (double[] factor : p == 1 ? LINEAR : QUADRATIC) {
      for (Side side : Side.values()) {
        double limit = side == Side.LOWER ? columns.low(j) : columns.high(j);
        boolean isSign = limit == 0 && factor[0] == 0 && factor[p - 1] == 0;
        if (Math.abs(limit) <= Tolerances.BIG_M && !isSign) {
          int row = row(side == Side.LOWER, side == Side.UPPER, factor, limit, 0);
          addProduct(row, factor, 0, j, 1);
        }
      }
    }
    return power[p][j];
  }

  private void addRows(Interval interval, double[][] factors) {
    SparseMatrix matrix =
        program.base().matrix().plus(interval.from(), program.delta()).transpose();
    SparseMatrix delta = program.delta().transpose();
    Limits limits = program.rowsAt(interval.from());
    double width = interval.width();
    for (int i = 0; i < program.rows(); i++) {
      boolean equality = program.isEquality(i);
      for (double[] factor : hasBigM(matrix, limits, i) ? WHOLE : factors) {
        List<Integer> rows = new ArrayList<>();
        if (Double.isFinite(limits.low(i))) {
          rows.add(
              row(true, equality, factor, limits.low(i), width * program.rowLowSlope().get(i)));
        }
        if (Double.isFinite(limits.high(i)) && !equality) {
          rows.add(row(false, true, factor, limits.high(i), width * program.rowHighSlope().get(i)));
        }
        for (int row : rows) {
          for (int k = matrix.start(i); k < matrix.start(i + 1); k++) {
            addProduct(row, factor, 0, matrix.row(k), matrix.value(k));
          }
          for (int k = delta.start(i); k < delta.start(i + 1); k++) {
            addProduct(row, factor, 1, delta.row(k), width * delta.value(k));
          }
        }
      }
    }
  }

  private static boolean hasBigM(SparseMatrix byRow, Limits limits, int i) {
    return DoubleStream.concat(
            DoubleStream.of(limits.low(i), limits.high(i)).filter(Double::isFinite),
            IntStream.range(byRow.start(i), byRow.start(i + 1)).mapToDouble(byRow::value))
        .anyMatch(value -> Math.abs(value) > Tolerances.BIG_M);
  }

  /** Adds a row that compares what will be added to it with factor × (limit + t·limitRise). */
  private int row(
      boolean atLeast, boolean atMost, double[] factor, double limit, double limitRise) {
    double constant = factor[0] * limit;
    int row =
        lifted.row(
            "", atLeast ? constant : NEGATIVE_INFINITY, atMost ? constant : POSITIVE_INFINITY);
    addProduct(row, new double[] {0, factor[1], factor[2]}, 0, one, -limit);
    addProduct(row, factor, 1, one, -limitRise);
    return row;
  }

  /** Adds coefficient × factor × t^shift × xⱼ to a row. */
  private void addProduct(int row, double[] factor, int shift, int j, double coefficient) {
    for (int p = 0; p < factor.length; p++) {
      if (factor[p] != 0 && coefficient != 0) {
        lifted.add(row, power[p + shift][j], coefficient * factor[p]);
      }
    }
  }

  @Override
  public List<LinearProgram> programs() {
    return List.of(relaxation);
  }

  @Override
  public Polynomial line(double[] bounds) {
    return rise == 0 ? Polynomial.of(bounds) : Polynomial.of(bounds[0], bounds[0] + rise);
  }

  @Override
  public Vector point(Vector x, double t) {
    double[] point = new double[relaxation.columns().size()];
    for (int p = 0; p < power.length; p++) {
      for (int j = 0; j <= one; j++) {
        if (power[p][j] != NONE) {
          point[power[p][j]] = Math.pow(t, p) * (j == one ? 1 : x.get(j));
        }
      }
    }
    return Vector.of(point);
  }

  @Override
  public double t(int index, Vector point) {
    return Math.max(0, Math.min(1, point.get(power[1][one])));
  }
}
