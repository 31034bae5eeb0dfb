package dev.corridor.core;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.BitSet;
import java.util.List;

/**
 * An immutable program whose data moves linearly with one parameter λ.
 *
 * <pre>
 * f(λ) = min or max  (c + λc′)·x + k + λk′
 *        subject to  rowLow + λr′ ≤ (A + λD)x ≤ rowHigh + λr″,  low ≤ x ≤ high,  some x integer
 * </pre>
 *
 * <p>A column limit that moves with λ is a row with one entry.
 */
public final class ParametricProgram {
  private final LinearProgram base;
  private final SparseMatrix delta;
  private final Vector costSlope;
  private final double constantSlope;
  private final Vector rowLowSlope;
  private final Vector rowHighSlope;
  private final Names names;
  private final BitSet movingRows = new BitSet();

  /** A name may be empty, which leaves the row or column to go by its number. */
  record Names(String objective, List<String> rows, List<String> columns) {}

  ParametricProgram(
      LinearProgram base,
      SparseMatrix delta,
      Vector costSlope,
      double constantSlope,
      Vector rowLowSlope,
      Vector rowHighSlope,
      Names names) {
    this.base = base;
    this.delta = delta;
    this.costSlope = costSlope;
    this.constantSlope = constantSlope;
    this.rowLowSlope = rowLowSlope;
    this.rowHighSlope = rowHighSlope;
    this.names = names;
    delta.forEach((row, column, value) -> movingRows.set(row));
    for (int i = 0; i < rows(); i++) {
      if (rowLowSlope.get(i) != 0 || rowHighSlope.get(i) != 0) {
        movingRows.set(i);
      }
    }
  }

  /** Returns a builder of a program that minimises, with no rows or columns yet. */
  public static ProgramBuilder builder() {
    return new ProgramBuilder();
  }

  /** Returns a builder that starts as a copy of this program. */
  public ProgramBuilder toBuilder() {
    return new ProgramBuilder(this, names);
  }

  /** Returns the program at λ = 0: A, c, k, the limits, the sense and the integer columns. */
  public LinearProgram base() {
    return base;
  }

  /** Returns D. */
  public SparseMatrix delta() {
    return delta;
  }

  /** Returns c′. */
  public Vector costSlope() {
    return costSlope;
  }

  /** Returns k′. */
  public double constantSlope() {
    return constantSlope;
  }

  /** Returns r′, which is 0 where a row has no lower limit. */
  public Vector rowLowSlope() {
    return rowLowSlope;
  }

  /** Returns r″, which is 0 where a row has no upper limit. */
  public Vector rowHighSlope() {
    return rowHighSlope;
  }

  /** Returns the direction of optimisation. */
  public Sense sense() {
    return base.sense();
  }

  /** Returns the number of rows, without the objective. */
  public int rows() {
    return base.rows().size();
  }

  /** Returns the number of columns. */
  public int columns() {
    return base.columns().size();
  }

  /** Returns whether any column must be integer. */
  public boolean hasIntegers() {
    return base.hasIntegers();
  }

  /** Returns the objective's name. */
  public String objectiveName() {
    return names.objective();
  }

  /** Returns a row's name. */
  public String rowName(int row) {
    String name = names.rows().get(row);
    return name.isEmpty() ? "R" + (row + 1) : name;
  }

  /** Returns a column's name. */
  public String columnName(int column) {
    String name = names.columns().get(column);
    return name.isEmpty() ? "C" + (column + 1) : name;
  }

  /** Returns whether λ is in a row's coefficients or limits. */
  public boolean rowMoves(int row) {
    return movingRows.get(row);
  }

  /** Returns whether λ is in a column's coefficients or cost. */
  public boolean columnMoves(int column) {
    return delta.start(column + 1) > delta.start(column) || costSlope.get(column) != 0;
  }

  /** Returns whether λ is in the objective's coefficients or constant. */
  public boolean objectiveMoves() {
    return constantSlope != 0 || costSlope.norm() != 0;
  }

  /** Returns whether λ appears anywhere. */
  public boolean moves() {
    return !movingRows.isEmpty() || objectiveMoves();
  }

  /** Returns whether a row's two limits are equal at every λ. */
  public boolean isEquality(int row) {
    return base.rows().low(row) == base.rows().high(row)
        && rowLowSlope.get(row) == rowHighSlope.get(row);
  }

  /** Returns the ordinary program at one λ. Its matrix has the same stored entries at every λ. */
  public LinearProgram at(double lambda) {
    return base.withMatrix(base.matrix().plus(lambda, delta))
        .withRows(rowsAt(lambda))
        .withCost(costAt(lambda), constantAt(lambda));
  }

  /** Returns the rows' limits at one λ. */
  public Limits rowsAt(double lambda) {
    return new Limits(
        moved(base.rows().low(), rowLowSlope, lambda),
        moved(base.rows().high(), rowHighSlope, lambda));
  }

  /** Returns c + λc′. */
  public Vector costAt(double lambda) {
    return moved(base.cost(), costSlope, lambda);
  }

  /** One rounding only: a value and its change may cancel to almost nothing. */
  private static Vector moved(Vector values, Vector slopes, double lambda) {
    return Vector.tabulate(
        values.size(),
        i -> slopes.get(i) == 0 ? values.get(i) : Math.fma(lambda, slopes.get(i), values.get(i)));
  }

  /** Returns k + λk′. */
  public double constantAt(double lambda) {
    return Math.fma(lambda, constantSlope, base.constant());
  }

  /** Returns (A + λD)x. */
  public Vector activity(double lambda, Vector x) {
    return base.matrix().times(x).plus(lambda, delta.times(x));
  }

  /** Returns c + λc′ − (A + λD)ᵀy. */
  public Vector reducedCosts(double lambda, Vector y) {
    return costAt(lambda)
        .plus(-1, base.matrix().transposeTimes(y))
        .plus(-lambda, delta.transposeTimes(y));
  }

  /** Returns this program with another sense and the same objective. */
  public ParametricProgram withSense(Sense sense) {
    return withBase(base.withSense(sense));
  }

  /** Returns this program with other column limits. */
  public ParametricProgram withColumns(Limits columns) {
    return withBase(base.withColumns(columns));
  }

  /** Returns this program with no column integer. */
  public ParametricProgram relaxed() {
    return withBase(base.withIntegers(new BitSet()));
  }

  /** Returns this program if it minimises, and otherwise the one that minimises −objective. */
  public ParametricProgram minimizing() {
    if (sense() == Sense.MIN) {
      return this;
    }
    LinearProgram negated =
        base.withSense(Sense.MIN).withCost(base.cost().times(-1), -base.constant());
    return new ParametricProgram(
        negated, delta, costSlope.times(-1), -constantSlope, rowLowSlope, rowHighSlope, names);
  }

  private ParametricProgram withBase(LinearProgram newBase) {
    return new ParametricProgram(
        newBase, delta, costSlope, constantSlope, rowLowSlope, rowHighSlope, names);
  }

  @Override
  public String toString() {
    return (hasIntegers() ? "MILP" : "LP")
        + " with "
        + rows()
        + " rows, "
        + columns()
        + " columns and "
        + base.matrix().entries()
        + " nonzeros";
  }
}
