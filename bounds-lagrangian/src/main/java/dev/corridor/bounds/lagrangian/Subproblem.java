package dev.corridor.bounds.lagrangian;

import dev.corridor.core.ParametricProgram;
import dev.corridor.core.internal.CoefficientWise;
import dev.corridor.core.internal.Subprogram;
import dev.corridor.core.method.Task;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Vector;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What is left of a program once its moving rows are priced: a feasible set that is free of λ and
 * holds every point that is feasible somewhere on the interval.
 *
 * @param program the feasible set; its first columns are the source's, and its objective is unused
 * @param multipliers turns duals of its rows into duals of the source's rows
 */
record Subproblem(LinearProgram program, UnaryOperator<Vector> multipliers) {
  /** Returns the subproblem that drops the moving rows. */
  static Subproblem withoutMovingRows(Task task) {
    ParametricProgram source = task.program();
    BitSet moving = new BitSet();
    IntStream.range(0, source.rows()).filter(source::rowMoves).forEach(moving::set);
    return new Subproblem(
        new Subprogram(source).withoutEntriesIn(moving).base().withColumns(task.columns()),
        y -> Vector.tabulate(y.size(), i -> moving.get(i) ? 0 : y.get(i)));
  }

  /** Returns the subproblem that keeps the moving rows' coefficient-wise relaxation. */
  static Subproblem withRelaxedRows(Task task) {
    CoefficientWise relaxation = CoefficientWise.relaxation(task);
    return new Subproblem(relaxation.program(), relaxation::multipliers);
  }

  /** Sets the objective whose optimum is h(ρ, λ), in a solver that holds this subproblem. */
  void price(IncrementalSolver solver, ParametricProgram source, Vector rho, double lambda) {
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
