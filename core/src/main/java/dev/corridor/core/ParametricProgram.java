package dev.corridor.core;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * An immutable program whose data moves with one parameter λ.
 *
 * <pre>
 * f(λ) = min or max  (c + λc′)·x + k + λk′
 *        subject to  rowLow + λr′ ≤ (A + λD)x ≤ rowHigh + λr″,  low ≤ x ≤ high,  some x integer
 * </pre>
 *
 * <p>A <i>curved</i> program also has {@linkplain #terms terms}, which add to these data. The
 * methods that take a λ include them. A column limit that moves with λ is a row with one entry.
 */
public final class ParametricProgram {
  private final LinearProgram base;
  private final SparseMatrix delta;
  private final Vector costSlope;
  private final double constantSlope;
  private final Vector rowLowSlope;
  private final Vector rowHighSlope;
  private final Names names;
  private final CurvedData curved;
  private final Provenance provenance;
  private final BitSet curvedCosts = new BitSet();
  private boolean objectiveIsCurved;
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
      Names names,
      CurvedData curved,
      Provenance provenance) {
    this.curved = curved;
    this.provenance = provenance;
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
    for (int k = 0; k < curved.size(); k++) {
      if (curved.rows[k] != Term.OBJECTIVE) {
        movingRows.set(curved.rows[k]);
      } else if (curved.columns[k] != Term.ONE) {
        curvedCosts.set(curved.columns[k]);
      }
      objectiveIsCurved |= curved.rows[k] == Term.OBJECTIVE;
    }
  }

  /** Returns a builder of a program that minimises, with no rows or columns yet. */
  public static ProgramBuilder builder() {
    return new ProgramBuilder();
  }

  /** Returns a builder that starts as a copy of this program. */
  public ProgramBuilder toBuilder() {
    return new ProgramBuilder(this, names, provenance);
  }

  /**
   * Returns A, c, k, the limits, the sense and the integer columns: unless curved, the program at λ
   * = 0.
   */
  public LinearProgram base() {
    return base;
  }

  /** Returns D. It also stores an entry, which may be 0, wherever a coefficient is curved. */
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

  /** Returns the curved parts of the data, by column and then by row. */
  public List<Term> terms() {
    return curved.terms;
  }

  /** Returns whether any datum moves other than linearly. */
  public boolean isCurved() {
    return curved.size() > 0;
  }

  /** Returns the terms on an interval, as polynomials with a proved error. */
  public Bends bends(Interval interval) {
    return curved.on(interval);
  }

  /** Returns the kinks and the steps of the data within a range. */
  public Breaks breaks(Interval range) {
    return Breaks.of(curved.shapes(), range);
  }

  /**
   * Returns whether a row or column is one that a reader has added to state the user's model with
   * binaries. Its name starts with a blank, as none in a file can.
   */
  public static boolean isHelper(String name) {
    return name.startsWith(" ");
  }

  /** Returns, in sentences, what was assumed in making this program from the user's model. */
  public List<String> assumptions() {
    return provenance.assumptions();
  }

  /**
   * Makes sure that this program stands for the user's model on all of a range.
   *
   * @throws InputException if a shape has no value somewhere, or the range goes beyond the exports
   */
  public void requireDefinedOn(Interval range) {
    Interval domain = provenance.domain().orElse(range);
    if (!domain.contains(range)) {
      throw new InputException(
          "the exports say nothing outside "
              + domain
              + ", so they cannot serve "
              + (range.width() == 0 ? "the value " + range.from() : "the range " + range));
    }
    for (Shape shape : curved.shapes()) {
      shape.requireDefinedOn(range);
    }
    Breaks breaks = breaks(range);
    if (breaks.cuts().size() > Breaks.MOST) {
      throw new InputException(
          "the data has "
              + breaks.cuts().size()
              + " kinks in the range "
              + range
              + ", and the limit is "
              + Breaks.MOST
              + "; bound shorter ranges, and merge them");
    }
    for (Interval step : breaks.steps()) {
      if (step.contains(range)) {
        throw new InputException(
            "the data jumps somewhere in " + step + ", and is not known inside that");
      }
    }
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
    return delta.start(column + 1) > delta.start(column)
        || costSlope.get(column) != 0
        || curvedCosts.get(column);
  }

  /** Returns whether λ is in the objective's coefficients or constant. */
  public boolean objectiveMoves() {
    return constantSlope != 0 || costSlope.norm() != 0 || objectiveIsCurved;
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
    return base.withMatrix(withTerms(base.matrix().plus(lambda, delta), lambda))
        .withRows(rowsAt(lambda))
        .withCost(costAt(lambda), constantAt(lambda));
  }

  /** Returns the coefficients that move, at one λ: an entry wherever {@link #delta} has one. */
  public SparseMatrix movingAt(double lambda) {
    SparseMatrix.Builder moving = SparseMatrix.builder();
    delta.forEach(
        (i, j, slope) -> moving.add(i, j, Math.fma(lambda, slope, base.matrix().get(i, j))));
    return withTerms(moving.build(rows(), columns()), lambda);
  }

  private SparseMatrix withTerms(SparseMatrix linear, double lambda) {
    if (!isCurved()) {
      return linear;
    }
    Vector values = curved.at(lambda);
    SparseMatrix.Builder terms = SparseMatrix.builder();
    for (int k = 0; k < curved.size(); k++) {
      if (curved.rows[k] != Term.OBJECTIVE && curved.columns[k] != Term.ONE) {
        terms.add(curved.rows[k], curved.columns[k], values.get(k));
      }
    }
    return linear.plus(1, terms.build(rows(), columns()));
  }

  /**
   * Adds the terms to a vector over the rows or the columns, each with a factor for its place in
   * the other.
   */
  private Vector withTerms(
      Vector linear, double lambda, boolean overRows, IntToDoubleFunction factor) {
    if (!isCurved()) {
      return linear;
    }
    Vector values = curved.at(lambda);
    int[] targets = overRows ? curved.rows : curved.columns;
    int[] sources = overRows ? curved.columns : curved.rows;
    double[] sum = linear.toArray();
    for (int k = 0; k < targets.length; k++) {
      if (targets[k] >= 0) {
        sum[targets[k]] += factor.applyAsDouble(sources[k]) * values.get(k);
      }
    }
    return Vector.of(sum);
  }

  /** Returns the rows' limits at one λ. */
  public Limits rowsAt(double lambda) {
    return new Limits(
        limitsAt(base.rows().low(), rowLowSlope, lambda),
        limitsAt(base.rows().high(), rowHighSlope, lambda));
  }

  private Vector limitsAt(Vector limits, Vector slopes, double lambda) {
    return withTerms(moved(limits, slopes, lambda), lambda, true, j -> j == Term.ONE ? -1 : 0);
  }

  /** Returns the costs at one λ. */
  public Vector costAt(double lambda) {
    return withTerms(
        moved(base.cost(), costSlope, lambda), lambda, false, i -> i == Term.OBJECTIVE ? 1 : 0);
  }

  /** One rounding only: a value and its change may cancel to almost nothing. */
  private static Vector moved(Vector values, Vector slopes, double lambda) {
    return Vector.tabulate(
        values.size(),
        i -> slopes.get(i) == 0 ? values.get(i) : Math.fma(lambda, slopes.get(i), values.get(i)));
  }

  /** Returns the objective's constant at one λ. */
  public double constantAt(double lambda) {
    boolean hasTerms =
        isCurved() && curved.rows[0] == Term.OBJECTIVE && curved.columns[0] == Term.ONE;
    double linear = Math.fma(lambda, constantSlope, base.constant());
    return hasTerms ? linear + curved.at(lambda).get(0) : linear;
  }

  /** Returns the matrix at one λ times x. */
  public Vector activity(double lambda, Vector x) {
    return withTerms(
        base.matrix().times(x).plus(lambda, delta.times(x)),
        lambda,
        true,
        j -> j == Term.ONE ? 0 : x.get(j));
  }

  /** Returns the transpose of the matrix at one λ times y. */
  public Vector prices(double lambda, Vector y) {
    return withTerms(
        base.matrix().transposeTimes(y).plus(lambda, delta.transposeTimes(y)),
        lambda,
        false,
        i -> i == Term.OBJECTIVE ? 0 : y.get(i));
  }

  /** Returns the costs at one λ less the {@link #prices}. */
  public Vector reducedCosts(double lambda, Vector y) {
    return costAt(lambda).plus(-1, prices(lambda, y));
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
        negated,
        delta,
        costSlope.times(-1),
        -constantSlope,
        rowLowSlope,
        rowHighSlope,
        names,
        new CurvedData(
            terms().stream()
                .map(
                    term ->
                        term.movedTo(
                            term.row(), term.column(), term.row() == Term.OBJECTIVE ? -1 : 1))
                .toList()),
        provenance);
  }

  private ParametricProgram withBase(LinearProgram newBase) {
    return new ParametricProgram(
        newBase,
        delta,
        costSlope,
        constantSlope,
        rowLowSlope,
        rowHighSlope,
        names,
        curved,
        provenance);
  }

  @Override
  public String toString() {
    return (hasIntegers() ? "MILP" : "LP")
        + " with "
        + rows()
        + (rows() == 1 ? " row, " : " rows, ")
        + columns()
        + (columns() == 1 ? " column and " : " columns and ")
        + base.matrix().entries()
        + (base.matrix().entries() == 1 ? " nonzero" : " nonzeros");
  }
}
