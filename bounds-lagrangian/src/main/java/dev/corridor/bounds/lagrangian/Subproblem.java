package dev.corridor.bounds.lagrangian;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.core.method.Task;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.CoefficientWise;
import dev.corridor.toolkit.Subprogram;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What is left of a program once its moving rows are priced: a feasible set that is free of λ and
 * holds every point that is feasible somewhere on the interval.
 *
 * @param source the program whose rows are priced
 * @param program the feasible set; its first columns are the source's, and its objective is unused
 * @param multipliers turns duals of its rows into duals of the source's rows
 */
record Subproblem(
    ParametricProgram source, LinearProgram program, UnaryOperator<Vector> multipliers) {
  /** Returns the subproblem that drops the moving rows. */
  static Subproblem withoutMovingRows(Task task) {
    ParametricProgram source = task.program();
    BitSet moving = new BitSet();
    IntStream.range(0, source.rows()).filter(source::rowMoves).forEach(moving::set);
    return new Subproblem(
        source,
        new Subprogram(source).withoutEntriesIn(moving).base().withColumns(task.columns()),
        y -> Vector.tabulate(y.size(), i -> moving.get(i) ? 0 : y.get(i)));
  }

  /** Returns the subproblem that keeps the moving rows' coefficient-wise relaxation. */
  static Subproblem withRelaxedRows(Task task) {
    CoefficientWise relaxation = CoefficientWise.relaxation(task);
    return new Subproblem(task.program(), relaxation.program(), relaxation::multipliers);
  }

  /**
   * Returns {@link #withRelaxedRows} for the program in which each moving inequality is an equality
   * with a slack. The slack is priced too, so a row's total multiplier may then shrink as well as
   * grow. The paper's dual has this form, because its column limits are rows.
   */
  static Subproblem withSlacks(Task task) {
    ParametricProgram original = task.program().withColumns(task.columns());
    ProgramBuilder builder = original.toBuilder();
    Limits rows = original.base().rows();
    for (int i = 0; i < original.rows(); i++) {
      double room = rows.high(i) - rows.low(i);
      boolean hasHigh = Double.isFinite(rows.high(i));
      double limit = hasHigh ? rows.high(i) : rows.low(i);
      double slope = (hasHigh ? original.rowHighSlope() : original.rowLowSlope()).get(i);
      boolean roomIsFixed = Double.isInfinite(room) || slope == original.rowLowSlope().get(i);
      if (original.rowMoves(i) && Double.isFinite(limit) && room > 0 && roomIsFixed) {
        builder.add(i, builder.column("", 0, room), hasHigh ? 1 : -1);
        builder.rowLimits(i, limit, limit).rowSlopes(i, slope, slope);
      }
    }
    ParametricProgram source = builder.build();
    CoefficientWise relaxation = CoefficientWise.relaxation(source, task.interval());
    return new Subproblem(source, relaxation.program(), relaxation::multipliers);
  }

  /** Sets the objective whose optimum is h(ρ, λ), in a solver that holds this subproblem. */
  void price(IncrementalSolver solver, Vector rho, double lambda) {
    Vector cost = source.reducedCosts(lambda, rho);
    Limits rows = source.rowsAt(lambda);
    double constant = source.constantAt(lambda);
    for (int i = 0; i < rho.size(); i++) {
      if (rho.get(i) != 0) {
        constant += rho.get(i) * (rho.get(i) > 0 ? rows.low(i) : rows.high(i));
      }
    }
    solver.setCost(
        Vector.tabulate(program.columns().size(), j -> j < cost.size() ? cost.get(j) : 0),
        constant);
  }
}
