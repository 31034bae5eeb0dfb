package dev.corridor.bounds.central;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.Side;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.toolkit.ComputeOnce;
import dev.corridor.toolkit.Extremes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A program as min c·x with A·x − r = b, in which each row has a variable r that is 0 at one of its
 * limits. The variables v are the columns and then the rows. Each finite limit of one, unless it is
 * an equality's, is a <i>wall</i> with a slack s = sign·(v − limit) and a multiplier z.
 */
final class StandardForm {
  /** The largest entry of a witness that is sure to pass the check, with its rounding. */
  private static final double LARGEST = 5e7;

  /** The unit of a row or column whose coefficients may all be 0. */
  private static final double LEAST_UNIT = 1e-5;

  /**
   * What the terms of a {@linkplain Reduction#mixed mixed} row or column count for: enough for
   * their rounding.
   */
  private static final double MIXED_CREDIT = 1e-3;

  final ParametricProgram program;
  final Interval range;
  final int columns;
  final int rows;
  final int size;
  final int walls;

  /** The matrix's pattern by column. */
  final SparseMatrix pattern;

  final int[] start;

  /** Each entry's row, as a variable. */
  final int[] row;

  /**
   * The walls of variable v are those from {@code firstWall[v]} to {@code firstWall[v + 1]}, a
   * lower one first.
   */
  final int[] firstWall;

  final int[] owner;
  final double[] sign;

  /**
   * The largest size that a coefficient of each row and column keeps throughout, which sets its
   * allowance.
   */
  final double[] unit;

  /** The share of each one's terms that counts towards its allowance. */
  final double[] credit;

  /** The factor with which each variable's cost takes the {@link Damping}. */
  final double[] damped;

  /** The {@linkplain Penalties penalty} that presses each wall's column on it, or 0. */
  final double[] penalty;

  /** The largest finite limit of a row or column. */
  final double largestLimit;

  /** The number of free columns and equalities. */
  final int unwalled;

  StandardForm(Reduction reduction, Interval range) {
    program = reduction.rest();
    this.range = range;
    columns = program.columns();
    rows = program.rows();
    size = columns + rows;
    pattern = program.at(range.from()).matrix();
    SparseMatrix least = Extremes.coefficients(program, range, Side.LOWER);
    SparseMatrix most = Extremes.coefficients(program, range, Side.UPPER);
    start = new int[columns + 1];
    row = new int[pattern.entries()];
    unit = new double[size];
    Arrays.fill(unit, LEAST_UNIT);
    for (int j = 0; j < columns; j++) {
      start[j + 1] = pattern.start(j + 1);
      for (int k = start[j]; k < start[j + 1]; k++) {
        row[k] = columns + pattern.row(k);
        double coefficient = Math.max(least.value(k), -most.value(k));
        unit[j] = Math.max(unit[j], coefficient);
        unit[row[k]] = Math.max(unit[row[k]], coefficient);
      }
    }
    credit = new double[size];
    BitSet mixed = reduction.mixed(new BitSet());
    Arrays.setAll(credit, v -> mixed.get(v) ? MIXED_CREDIT : 1);
    firstWall = new int[size + 1];
    int[] owners = new int[2 * size];
    double[] signs = new double[2 * size];
    int count = 0;
    for (int v = 0; v < size; v++) {
      Limits limits = v < columns ? program.base().columns() : program.base().rows();
      int index = v < columns ? v : v - columns;
      for (int side = 1; side >= -1 && (v < columns || !program.isEquality(index)); side -= 2) {
        if (Double.isFinite(side > 0 ? limits.low(index) : limits.high(index))) {
          owners[count] = v;
          signs[count++] = side;
        }
      }
      firstWall[v + 1] = count;
    }
    walls = count;
    owner = Arrays.copyOf(owners, count);
    sign = Arrays.copyOf(signs, count);
    unwalled = (int) IntStream.range(0, size).filter(v -> !hasWall(v)).count();
    penalty = Penalties.of(this);
    damped = Damping.factors(this);
    largestLimit =
        Math.max(program.base().columns().largest(), program.rowsAt(range.middle()).largest());
  }

  /** Returns whether a λ is neither end of the range. */
  boolean isInside(double lambda) {
    return range.from() < lambda && lambda < range.to();
  }

  /** Waits for the points at the range's ends, without which any other is a cold start. */
  void awaitEnds(ComputeOnce<Double, ?> points) {
    points.await(range.from());
    points.await(range.to());
  }

  /** Returns the other wall of a wall's variable, or the same if there is none. */
  int opposite(int w) {
    return firstWall[owner[w]] + firstWall[owner[w] + 1] - 1 - w;
  }

  boolean hasWall(int v) {
    return firstWall[v + 1] > firstWall[v];
  }

  /** Returns a row's least slack or a column's least multiplier, which is 0 with no wall. */
  double room(int v, InteriorPoint point) {
    double[] rooms = v < columns ? point.z : point.s;
    int first = firstWall[v];
    int last = firstWall[v + 1] - 1;
    return first > last ? 0 : rooms[rooms[first] < rooms[last] ? first : last];
  }

  /**
   * Whether variables and duals are small enough for their rounding to stay within the allowance.
   */
  boolean isModest(double[] v, double[] y) {
    for (int k = 0; k < size; k++) {
      if (!(Math.abs(k < columns ? v[k] : y[k]) <= LARGEST)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the columns that have no wall. */
  BitSet freeColumns() {
    BitSet free = new BitSet();
    for (int j = 0; j < columns; j++) {
      free.set(j, !hasWall(j));
    }
    return free;
  }

  /** The data at one λ. */
  final class Data {
    final double[] entries;

    /** c for the columns, and then b for the rows. */
    final double[] sides;

    /** The costs of the rows' variables, which are 0 but in a repair. */
    final double[] rowCosts = new double[rows];

    private final Limits limits;

    Data(double lambda) {
      LinearProgram at = program.at(lambda);
      limits = at.rows();
      entries = new double[row.length];
      for (int k = 0; k < entries.length; k++) {
        entries[k] = at.matrix().value(k);
      }
      sides = Arrays.copyOf(at.cost().toArray(), size);
      for (int i = 0; i < rows; i++) {
        sides[columns + i] = Double.isFinite(limits.low(i)) ? limits.low(i) : limits.high(i);
      }
    }

    /** Returns the size of the objective's terms at a point. */
    double objectiveTerms(InteriorPoint point) {
      double[] costs = sides;
      double[] x = point.v;
      double sum = 0;
      for (int j = 0, end = columns; j < end; j++) {
        sum += Math.abs(costs[j] * x[j]);
      }
      return sum;
    }

    void addCost(int v, double cost) {
      if (v < columns) {
        sides[v] += cost;
      } else {
        rowCosts[v - columns] += cost;
      }
    }

    /** Returns the limit that a wall stands for. */
    double limit(int w) {
      int v = owner[w];
      Limits own = v < columns ? program.base().columns() : limits;
      int index = v < columns ? v : v - columns;
      return (sign[w] > 0 ? own.low(index) : own.high(index)) - (v < columns ? 0 : sides[v]);
    }
  }
}
