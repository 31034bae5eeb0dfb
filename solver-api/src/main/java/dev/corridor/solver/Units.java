package dev.corridor.solver;

import java.util.BitSet;

/**
 * The powers of two that bring a program to its natural units, in which a typical row activity,
 * continuous column and dual is about {@link #TYPICAL}. Integer columns keep their unit.
 *
 * <p>The same model in other units has the same natural form, so an absolute tolerance means the
 * same for both. Powers of two round nothing.
 */
public final class Units {
  /**
   * The typical size in natural units. It is well above 1 because integer solvers round rows and
   * prune nodes to an absolute 1e-7, and are wrong where small numbers differ by less.
   */
  public static final double TYPICAL = 32;

  /** The size of a typical term of the objective in natural units. */
  public static final double OBJECTIVE = TYPICAL * TYPICAL;

  /** No factor is further from 1 than this many bits, so that products of them stay finite. */
  private static final int FURTHEST = 250;

  private final Vector rows;
  private final Vector columns;
  private final BitSet integers;
  private final double objective;

  private Units(Vector rows, Vector columns, BitSet integers, double objective) {
    this.rows = rows;
    this.columns = columns;
    this.integers = integers;
    this.objective = objective;
  }

  /** Returns the natural units of a program. */
  public static Units of(LinearProgram program) {
    return of(program, Tolerances.OUTLIER);
  }

  /**
   * Returns the units in which earlier releases checked their certificates. They differ only for a
   * program with entries between {@link Tolerances#FORMER_OUTLIER} and {@link Tolerances#OUTLIER}.
   */
  public static Units former(LinearProgram program) {
    return of(program, Tolerances.FORMER_OUTLIER);
  }

  private static Units of(LinearProgram program, double dust) {
    UnitFit fit = new UnitFit(program, dust);

    return new Units(
            Vector.tabulate(program.rows().size(), i -> TYPICAL / powerOfTwo(fit.row(i))),
            Vector.tabulate(
                program.columns().size(),
                j -> program.isInteger(j) ? 1 : TYPICAL / powerOfTwo(fit.column(j))),
            program.integers(),
            1)
        .forObjective(program.cost(), program.constant());
  }

  /** Sizes are often halfway between two powers, so the switch lies a little beside the half. */
  private static double powerOfTwo(double bits) {
    return Math.scalb(1.0, (int) Math.max(-FURTHEST, Math.min(FURTHEST, Math.floor(bits + 0.47))));
  }

  /** Returns these units with the objective's chosen anew. */
  Units forObjective(Vector cost, double constant) {
    Sizes terms = new Sizes();

    for (int j = 0; j < cost.size(); j++) {
      if (cost.get(j) != 0) {
        boolean whole = integers.get(j);
        terms.add(
            whole ? 1 : 0,
            Balance.bits(cost.get(j) * (whole ? 1 : TYPICAL / column(j))),
            cost.get(j));
      }
    }
    double term = terms.typical().orElse(constant == 0 ? 0 : Balance.bits(constant));
    return new Units(rows, columns, integers, OBJECTIVE / powerOfTwo(term));
  }

  /** Returns the factor from a row's activity to its natural one. */
  public double row(int i) {
    return rows.get(i);
  }

  /** Returns the factor from a column's value to its natural one. */
  public double column(int j) {
    return columns.get(j);
  }

  /** Returns the factor from the objective to its natural one. */
  public double objective() {
    return objective;
  }

  /** Returns the units that lead back. */
  public Units inverse() {
    return new Units(
        Vector.tabulate(rows.size(), i -> 1 / row(i)),
        Vector.tabulate(columns.size(), j -> 1 / column(j)),
        integers,
        1 / objective);
  }

  /** Converts a program. */
  LinearProgram program(LinearProgram program) {
    return program
        .withMatrix(matrix(program.matrix()))
        .withRows(rowLimits(program.rows()))
        .withColumns(columnLimits(program.columns()))
        .withCost(cost(program.cost()), objective * program.constant());
  }

  /** Converts coefficients. */
  SparseMatrix matrix(SparseMatrix matrix) {
    return matrix.scaled(rows, Vector.tabulate(columns.size(), j -> 1 / column(j)));
  }

  Limits rowLimits(Limits limits) {
    return new Limits(activity(limits.low()), activity(limits.high()));
  }

  Limits columnLimits(Limits limits) {
    return new Limits(point(limits.low()), point(limits.high()));
  }

  /** Converts a value for each row. */
  Vector activity(Vector values) {
    return Vector.tabulate(values.size(), i -> values.get(i) * row(i));
  }

  /** Converts a value for each column. */
  public Vector point(Vector x) {
    return Vector.tabulate(x.size(), j -> x.get(j) * column(j));
  }

  /** Converts costs or reduced costs. */
  Vector cost(Vector cost) {
    return Vector.tabulate(cost.size(), j -> cost.get(j) * (objective / column(j)));
  }

  /** Converts the rows' duals. */
  public Vector duals(Vector y) {
    return Vector.tabulate(y.size(), i -> y.get(i) * (objective / row(i)));
  }

  /** Converts an outcome. */
  public Solution solution(Solution solution) {
    Solution converted = solution.withBound(objective * solution.bound().orElse(Double.NaN));
    if (solution.primal().isPresent()) {
      converted =
          converted.withPrimal(point(solution.primal().get()), objective * solution.objective());
    }
    if (solution.duals().isPresent()) {
      converted = converted.withDuals(duals(solution.duals().get()));
    }
    return solution
        .reducedCosts()
        .map(this::cost)
        .map(converted::withReducedCosts)
        .orElse(converted);
  }
}
