package dev.corridor.solver;

import java.util.BitSet;

/**
 * An immutable linear or mixed-integer program: optimise cost·x + constant subject to rows.low ≤ Ax
 * ≤ rows.high and columns.low ≤ x ≤ columns.high, with some columns integer.
 */
public final class LinearProgram {
  private final Sense sense;
  private final Vector cost;
  private final double constant;
  private final SparseMatrix matrix;
  private final Limits rows;
  private final Limits columns;
  private final BitSet integers;

  private LinearProgram(
      Sense sense,
      Vector cost,
      double constant,
      SparseMatrix matrix,
      Limits rows,
      Limits columns,
      BitSet integers) {
    if (cost.size() != matrix.columns()
        || columns.size() != matrix.columns()
        || rows.size() != matrix.rows()
        || integers.length() > matrix.columns()) {
      throw new IllegalArgumentException("the parts of the program differ in size");
    }
    this.sense = sense;
    this.cost = cost;
    this.constant = constant;
    this.matrix = matrix;
    this.rows = rows;
    this.columns = columns;
    this.integers = integers;
  }

  /** Returns the continuous program that minimises cost·x. */
  public static LinearProgram minimize(
      Vector cost, SparseMatrix matrix, Limits rows, Limits columns) {
    return new LinearProgram(Sense.MIN, cost, 0, matrix, rows, columns, new BitSet());
  }

  /** Returns the direction of optimisation. */
  public Sense sense() {
    return sense;
  }

  /** Returns the objective's coefficients. */
  public Vector cost() {
    return cost;
  }

  /** Returns the objective's constant. */
  public double constant() {
    return constant;
  }

  /** Returns A. */
  public SparseMatrix matrix() {
    return matrix;
  }

  /** Returns the limits on Ax. */
  public Limits rows() {
    return rows;
  }

  /** Returns the limits on x. */
  public Limits columns() {
    return columns;
  }

  /** Returns a copy of the set of integer columns. */
  public BitSet integers() {
    return (BitSet) integers.clone();
  }

  /** Returns whether a column must be integer. */
  public boolean isInteger(int column) {
    return integers.get(column);
  }

  /** Returns whether any column must be integer. */
  public boolean hasIntegers() {
    return !integers.isEmpty();
  }

  /** Returns cost·x + constant. */
  public double objective(Vector x) {
    return cost.dot(x) + constant;
  }

  /** Returns this program with another sense and the same objective. */
  public LinearProgram withSense(Sense newSense) {
    return new LinearProgram(newSense, cost, constant, matrix, rows, columns, integers);
  }

  /** Returns this program with another objective. */
  public LinearProgram withCost(Vector newCost, double newConstant) {
    return new LinearProgram(sense, newCost, newConstant, matrix, rows, columns, integers);
  }

  /** Returns this program with another matrix of the same shape. */
  public LinearProgram withMatrix(SparseMatrix newMatrix) {
    return new LinearProgram(sense, cost, constant, newMatrix, rows, columns, integers);
  }

  /** Returns this program with other row limits. */
  public LinearProgram withRows(Limits newRows) {
    return new LinearProgram(sense, cost, constant, matrix, newRows, columns, integers);
  }

  /** Returns this program with other column limits. */
  public LinearProgram withColumns(Limits newColumns) {
    return new LinearProgram(sense, cost, constant, matrix, rows, newColumns, integers);
  }

  /** Returns this program with exactly these columns integer; an empty set relaxes it. */
  public LinearProgram withIntegers(BitSet newIntegers) {
    return new LinearProgram(
        sense, cost, constant, matrix, rows, columns, (BitSet) newIntegers.clone());
  }
}
