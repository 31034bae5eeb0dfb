package dev.corridor.refinement.internal.task;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Term;
import dev.corridor.core.method.Claim;
import dev.corridor.core.method.Curve;
import dev.corridor.solver.Basis;
import dev.corridor.solver.Basis.Position;
import dev.corridor.solver.Limits;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The dual of a continuous program that minimises, written as another that minimises: its optimum
 * is −f(λ).
 *
 * <p>Each column is measured from its anchor, the value within its limits that is nearest to 0. The
 * part above the anchor gives the dual row Aᵀy − z⁺ ≤ c and the part below gives Aᵀy + z⁻ ≥ c,
 * where a z prices a finite limit. So a sign stays a bound, and gives an inequality. The two rows
 * are one equality unless λ touches the column and it has a limit, where keeping them apart lets a
 * constant y serve a whole interval.
 */
final class Dual {
  private static final int NONE = -1;

  /** Each end of an interval is asked for several times, by each thread. */
  private static final int KEPT = 6;

  private record Mapped(double lambda, Solution primal, Solution dual) {}

  private final Deque<Mapped> recent = new ConcurrentLinkedDeque<>();
  private final ParametricProgram primal;
  private final ParametricProgram program;
  private final Vector anchor;

  /**
   * The dual columns that price each row's lower and upper limit; one free column for an equality.
   */
  private final int[] yLow;

  private final int[] yHigh;

  /** The dual rows for each column's part above and below its anchor, and their z columns. */
  private final int[] rowAbove;

  private final int[] rowBelow;
  private final int[] zAbove;
  private final int[] zBelow;

  Dual(ParametricProgram primal) {
    this.primal = primal;
    anchor = Vector.tabulate(primal.columns(), j -> primal.base().columns().clamp(j, 0));
    yLow = none(primal.rows());
    yHigh = none(primal.rows());
    rowAbove = none(primal.columns());
    rowBelow = none(primal.columns());
    zAbove = none(primal.columns());
    zBelow = none(primal.columns());
    ProgramBuilder dual = ParametricProgram.builder();
    dual.constant(
        -primal.base().objective(anchor), -primal.constantSlope() - primal.costSlope().dot(anchor));
    addMultipliers(dual);
    for (int j = 0; j < primal.columns(); j++) {
      addRows(dual, j);
    }
    primal.base().matrix().forEach((i, j, value) -> addEntry(dual, i, j, value, 0));
    primal.delta().forEach((i, j, slope) -> addEntry(dual, i, j, 0, slope));
    for (Term term : primal.terms()) {
      addTerm(dual, term);
    }
    program = dual.build();
  }

  private static int[] none(int size) {
    int[] indices = new int[size];
    Arrays.fill(indices, NONE);
    return indices;
  }

  private void addMultipliers(ProgramBuilder dual) {
    Limits rows = primal.base().rows();
    Vector used = primal.base().matrix().times(anchor);
    Vector usedSlope = primal.delta().times(anchor);
    for (int i = 0; i < primal.rows(); i++) {
      boolean equality = primal.isEquality(i);
      if (Double.isFinite(rows.low(i))) {
        yLow[i] = dual.column("", equality ? NEGATIVE_INFINITY : 0, POSITIVE_INFINITY);
        dual.cost(
            yLow[i], used.get(i) - rows.low(i), usedSlope.get(i) - primal.rowLowSlope().get(i));
      }
      if (Double.isFinite(rows.high(i)) && !equality) {
        yHigh[i] = dual.column("", NEGATIVE_INFINITY, 0);
        dual.cost(
            yHigh[i], used.get(i) - rows.high(i), usedSlope.get(i) - primal.rowHighSlope().get(i));
      }
    }
  }

  private void addRows(ProgramBuilder dual, int j) {
    double above = primal.base().columns().high(j) - anchor.get(j);
    double below = anchor.get(j) - primal.base().columns().low(j);
    boolean limited = Double.isFinite(above) || Double.isFinite(below);
    if (above > 0 && below > 0 && limited && primal.columnMoves(j)) {
      rowAbove[j] = addRow(dual, j, false, true);
      rowBelow[j] = addRow(dual, j, true, false);
    } else {
      // A fixed column keeps a row without limits, so that bases correspond.
      rowAbove[j] = addRow(dual, j, below > 0, above > 0);
      rowBelow[j] = rowAbove[j];
    }
    zAbove[j] = addPrice(dual, rowAbove[j], above, -1);
    zBelow[j] = addPrice(dual, rowBelow[j], below, 1);
  }

  private int addRow(ProgramBuilder dual, int j, boolean hasLow, boolean hasHigh) {
    double cost = primal.base().cost().get(j);
    int row = dual.row("", hasLow ? cost : NEGATIVE_INFINITY, hasHigh ? cost : POSITIVE_INFINITY);
    dual.rowSlopes(row, primal.costSlope().get(j), primal.costSlope().get(j));
    return row;
  }

  private static int addPrice(ProgramBuilder dual, int row, double reach, double coefficient) {
    if (reach <= 0 || Double.isInfinite(reach)) {
      return NONE;
    }
    int z = dual.column("", 0, POSITIVE_INFINITY);
    dual.cost(z, reach).add(row, z, coefficient);
    return z;
  }

  private void addEntry(ProgramBuilder dual, int i, int j, double value, double slope) {
    for (int row = rowAbove[j]; row <= rowBelow[j]; row++) {
      if (yLow[i] != NONE) {
        dual.add(row, yLow[i], value, slope);
      }
      if (yHigh[i] != NONE) {
        dual.add(row, yHigh[i], value, slope);
      }
    }
  }

  /** The objective and the column of ones change places, as the other rows and columns do. */
  private void addTerm(ProgramBuilder dual, Term term) {
    int i = term.row();
    int j = term.column();
    boolean isCost = i == Term.OBJECTIVE;
    for (int column :
        isCost
            ? new int[] {Term.ONE}
            : IntStream.of(yLow[i], yHigh[i]).filter(y -> y != NONE).toArray()) {
      double sign = isCost ? -1 : 1;
      dual.add(term.movedTo(Term.OBJECTIVE, column, sign * (j == Term.ONE ? 1 : anchor.get(j))));
      if (j != Term.ONE) {
        for (int row = rowAbove[j]; row <= rowBelow[j]; row++) {
          dual.add(term.movedTo(row, column, sign));
        }
      }
    }
  }

  ParametricProgram program() {
    return program;
  }

  /** Turns an upper or lower claim about the dual into the opposite claim about the primal. */
  Claim toPrimal(Claim claim) {
    boolean isUpper = claim.kind() == Claim.Kind.UPPER;
    UnaryOperator<Curve> back =
        curve -> isUpper ? curve.map(this::multipliers) : curve.map(this::offsets).plus(anchor);
    return new Claim(
        isUpper ? Claim.Kind.LOWER : Claim.Kind.UPPER,
        claim.interval(),
        claim.value().map(value -> value.times(-1)),
        claim.mapWitness(back).witness());
  }

  /** Returns the primal rows' duals that a point of the dual stands for. */
  private Vector multipliers(Vector point) {
    return Vector.tabulate(
        primal.rows(),
        i ->
            (yLow[i] == NONE ? 0 : point.get(yLow[i]))
                + (yHigh[i] == NONE ? 0 : point.get(yHigh[i])));
  }

  /** Returns x − anchor from the duals of the dual's rows. */
  private Vector offsets(Vector duals) {
    return Vector.tabulate(
        primal.columns(),
        j -> -duals.get(rowAbove[j]) - (rowBelow[j] == rowAbove[j] ? 0 : duals.get(rowBelow[j])));
  }

  /** Returns the dual's optimum that goes with the primal's at one λ, with no new solve. */
  Solution optimum(double lambda, Solution solved) {
    Mapped mapped =
        recent.stream()
            .filter(kept -> kept.lambda == lambda && kept.primal.equals(solved))
            .findAny()
            .orElse(null);
    if (mapped == null) {
      mapped = new Mapped(lambda, solved, map(lambda, solved));
      recent.addFirst(mapped);
      if (recent.size() > KEPT) {
        recent.pollLast();
      }
    }
    return mapped.dual;
  }

  private Solution map(double lambda, Solution solved) {
    if (!solved.isOptimal()) {
      return Solution.failed("the primal is " + solved.describe());
    }
    Vector x = solved.primal().orElseThrow();
    Vector y = solved.duals().orElseThrow();
    Vector reduced = solved.reducedCosts().orElseThrow();
    double[] point = new double[program.columns()];
    double[] duals = new double[program.rows()];
    for (int i = 0; i < primal.rows(); i++) {
      // A slightly wrong sign stays: a large coefficient would magnify the change in a reduced
      // cost.
      int priced = yHigh[i] == NONE || (yLow[i] != NONE && y.get(i) > 0) ? yLow[i] : yHigh[i];
      if (priced != NONE) {
        point[priced] = y.get(i);
      }
    }
    for (int j = 0; j < primal.columns(); j++) {
      // A z is 0 unless its limit is met; noise in it would be multiplied by that limit.
      double offset = x.get(j) - anchor.get(j);
      put(point, zAbove[j], offset > 0 ? -reduced.get(j) : 0);
      put(point, zBelow[j], offset < 0 ? reduced.get(j) : 0);
      duals[offset >= 0 ? rowAbove[j] : rowBelow[j]] = -offset;
    }
    Vector dualsOfDual = Vector.of(duals);
    Solution optimum =
        Solution.of(Status.OPTIMAL)
            .withPrimal(Vector.of(point), -solved.objective())
            .withBound(-solved.objective())
            .withDuals(dualsOfDual)
            .withReducedCosts(program.reducedCosts(lambda, dualsOfDual));
    return solved
        .basis()
        .map(basis -> complement(basis, x, y))
        .filter(Basis::isSquare)
        .map(optimum::withBasis)
        .orElse(optimum);
  }

  private void put(double[] point, int column, double value) {
    if (column != NONE) {
      point[column] = program.base().columns().clamp(column, value);
    }
  }

  /** What is basic in the primal is non-basic in the dual, and the reverse. */
  private Basis complement(Basis basis, Vector x, Vector y) {
    Position[] columns = new Position[program.columns()];
    Arrays.setAll(columns, k -> resting(program.base().columns(), k));
    Position[] rows = new Position[program.rows()];
    Arrays.fill(rows, Position.BASIC);
    for (int i = 0; i < primal.rows(); i++) {
      boolean atHigh = y.get(i) == 0 ? basis.row(i) == Position.HIGH : y.get(i) < 0;
      int column = yLow[i] == NONE || (atHigh && yHigh[i] != NONE) ? yHigh[i] : yLow[i];
      if (basis.row(i) != Position.BASIC && column != NONE) {
        columns[column] = Position.BASIC;
      }
    }
    for (int j = 0; j < primal.columns(); j++) {
      boolean above = x.get(j) >= anchor.get(j);
      int row = above ? rowAbove[j] : rowBelow[j];
      int z = above ? zAbove[j] : zBelow[j];
      boolean atFarLimit = z != NONE && basis.column(j) == (above ? Position.HIGH : Position.LOW);
      if (atFarLimit) {
        columns[z] = Position.BASIC;
      }
      if (atFarLimit || basis.column(j) == Position.BASIC) {
        rows[row] = resting(program.base().rows(), row);
      }
    }
    return new Basis(columns, rows);
  }

  private static Position resting(Limits limits, int index) {
    if (Double.isFinite(limits.low(index))) {
      return Position.LOW;
    }
    return Double.isFinite(limits.high(index)) ? Position.HIGH : Position.FREE;
  }
}
