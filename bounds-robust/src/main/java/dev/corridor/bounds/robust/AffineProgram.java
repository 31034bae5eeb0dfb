package dev.corridor.bounds.robust;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.Side;
import dev.corridor.core.method.BoundMethod;
import dev.corridor.core.method.Curve;
import dev.corridor.core.method.Outcome;
import dev.corridor.core.method.Task;
import dev.corridor.solver.Basis;
import dev.corridor.solver.Basis.Position;
import dev.corridor.solver.Capability;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import java.util.Arrays;
import java.util.Optional;

/**
 * The loaded linear program of the solutions x(t) = (1 − t)xₐ + t·x_b that are feasible on a whole
 * interval. A row's activity along x(t) is a quadratic, which lies between its three Bernstein
 * coefficients, so these are held within the row's limits:
 *
 * <pre>
 * A(a)xₐ,    (A(a)x_b + A(b)xₐ)/2,    A(b)x_b
 * </pre>
 *
 * <p>The columns are xₐ, then x_b. The rows are those at a, those at b, the middle ones of the rows
 * that D touches, and a last one with which a method picks among the lines.
 */
final class AffineProgram implements AutoCloseable {
  private final Task task;
  private final Epigraph epigraph;
  private final ParametricProgram source;
  private final LinearProgram program;
  private final IncrementalSolver solver;

  /**
   * Loads the program. Its last row is startWeight·c·xₐ + endWeight·c·x_b, as yet without limits.
   */
  AffineProgram(Task task, double startWeight, double endWeight) {
    this.task = task;
    epigraph = new Epigraph(task.program());
    source = epigraph.program();
    program = build(cost(startWeight, endWeight));
    solver = task.solver().open(program);
    if (task.solver().capabilities().contains(Capability.SET_BASIS)) {
      startFromTheEnds();
    }
  }

  /** The affine methods are for linear programs, and reach the lower side through the dual. */
  static BoundMethod.Support support(Side side, boolean integers) {
    if (integers) {
      return BoundMethod.Support.NONE;
    }
    return side == Side.UPPER ? BoundMethod.Support.DIRECT : BoundMethod.Support.DUAL;
  }

  static Outcome none(Solution solution) {
    return Outcome.none("the program for an affine solution is " + solution.describe());
  }

  private LinearProgram build(Vector lastRow) {
    ProgramBuilder builder = ParametricProgram.builder();
    LinearProgram start = source.at(task.interval().from());
    LinearProgram end = source.at(task.interval().to());
    addCopy(builder, start, 0, 0);
    addCopy(builder, end, source.rows(), source.columns());
    if (task.interval().width() > 0) {
      addMiddleRows(builder, start, end);
    }
    int last = builder.row("", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    for (int j = 0; j < lastRow.size(); j++) {
      builder.add(last, j, lastRow.get(j));
    }
    return builder.build().base();
  }

  private static void addCopy(
      ProgramBuilder builder, LinearProgram copy, int firstRow, int firstColumn) {
    for (int j = 0; j < copy.columns().size(); j++) {
      builder.column("", copy.columns().low(j), copy.columns().high(j));
    }
    for (int i = 0; i < copy.rows().size(); i++) {
      builder.row("", copy.rows().low(i), copy.rows().high(i));
    }
    copy.matrix().forEach((i, j, value) -> builder.add(firstRow + i, firstColumn + j, value));
  }

  private void addMiddleRows(ProgramBuilder builder, LinearProgram start, LinearProgram end) {
    SparseMatrix slopes = source.delta().transpose();
    SparseMatrix atStart = start.matrix().transpose();
    SparseMatrix atEnd = end.matrix().transpose();
    Limits middle = source.rowsAt(task.interval().middle());
    int shift = source.columns();
    for (int i = 0; i < source.rows(); i++) {
      if (slopes.start(i) == slopes.start(i + 1)) {
        continue;
      }
      if (source.isEquality(i)) {
        // Given the ends, this says the same, and is not almost their average on a short interval.
        int row = builder.row("", 0, 0);
        addRow(builder, row, slopes, i, 0, -1);
        addRow(builder, row, slopes, i, shift, 1);
      } else {
        int row = builder.row("", middle.low(i), middle.high(i));
        addRow(builder, row, atEnd, i, 0, 0.5);
        addRow(builder, row, atStart, i, shift, 0.5);
      }
    }
  }

  private static void addRow(
      ProgramBuilder builder, int row, SparseMatrix byRow, int i, int firstColumn, double factor) {
    for (int k = byRow.start(i); k < byRow.start(i + 1); k++) {
      builder.add(row, firstColumn + byRow.row(k), factor * byRow.value(k));
    }
  }

  /** The two ends' optimal bases are dual feasible together, for the objective at any t. */
  private void startFromTheEnds() {
    Optional<Basis> start = task.optimum(task.interval().from()).basis();
    Optional<Basis> end = task.optimum(task.interval().to()).basis();
    if (start.isEmpty() || end.isEmpty()) {
      return;
    }
    Position[] columns = new Position[program.columns().size()];
    Position[] rows = new Position[program.rows().size()];
    Arrays.fill(columns, Position.BASIC);
    Arrays.fill(rows, Position.BASIC);
    for (int copy = 0; copy < 2; copy++) {
      Basis basis = (copy == 0 ? start : end).get();
      for (int j = 0; j < basis.columns(); j++) {
        columns[copy * source.columns() + j] = basis.column(j);
      }
      for (int i = 0; i < source.rows(); i++) {
        // An epigraph's row is tight, and its column basic.
        rows[copy * source.rows() + i] = i < basis.rows() ? basis.row(i) : Position.HIGH;
      }
    }
    solver.setBasis(new Basis(columns, rows));
  }

  private Vector cost(double startWeight, double endWeight) {
    Vector cost = source.base().cost();
    int size = cost.size();
    return Vector.tabulate(
        2 * size, j -> j < size ? startWeight * cost.get(j) : endWeight * cost.get(j - size));
  }

  /** Finds the line that is lowest at t, warm. Its objective leaves the program's constant out. */
  Solution lowestAt(double t) {
    solver.setCost(cost(1 - t, t), 0);
    return solver.solve(task.options());
  }

  /** Makes the next solve start from a basis, where the back end takes one. */
  void startFrom(Basis basis) {
    solver.setBasis(basis);
  }

  /** Sets the limits of the last row. */
  void require(double low, double high) {
    Limits rows = program.rows();
    int last = rows.size() - 1;
    solver.setRows(
        new Limits(
            Vector.tabulate(rows.size(), i -> i == last ? low : rows.low(i)),
            Vector.tabulate(rows.size(), i -> i == last ? high : rows.high(i))));
  }

  /** Returns the line of an optimal solution. */
  Line line(Solution solution) {
    Vector both = solution.primal().orElseThrow();
    Vector start = Vector.tabulate(source.columns(), both::get);
    Vector end = Vector.tabulate(source.columns(), j -> both.get(source.columns() + j));
    return new Line(
        Curve.line(start, end).map(epigraph::point),
        source.base().objective(start),
        source.base().objective(end));
  }

  /** Returns the bound of a solution, or why it gives none. */
  Outcome outcome(Solution solution) {
    return solution.isOptimal()
        ? Outcome.of(line(solution).claim(task.interval()))
        : none(solution);
  }

  /** Returns the changes of t for which the latest solution stays optimal, if the basis tells. */
  Optional<Interval> staysOptimal(Solution latest) {
    if (latest.basis().isEmpty()
        || !task.solver().capabilities().contains(Capability.BASIS_SOLVES)) {
      return Optional.empty();
    }
    Vector direction = cost(-1, 1);
    return solver
        .basisTransposeSolve(direction)
        .map(dualRates -> CostRanging.steps(program, latest, direction, dualRates));
  }

  @Override
  public void close() {
    solver.close();
  }
}
