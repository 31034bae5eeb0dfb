package dev.corridor.solver.ortools;

import com.google.ortools.linearsolver.MPSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Algorithm;
import dev.corridor.solver.backend.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Solves a mixed-integer program with a fresh SCIP, which has nothing to gain from an old one.
 *
 * <p>SCIP would take over Ctrl-C, so that is switched off.
 *
 * @param start the point to start from, if any
 */
record Scip(@Nullable Vector start) implements Algorithm {
  /**
   * With a tighter tolerance SCIP's LP solver complains on standard error when it meets trouble.
   */
  private static final String PARAMETERS =
      """
      misc/catchctrlc = FALSE
      numerics/feastol = 1e-7
      limits/gap = 0
      """;

  @Override
  public Solution solve(LinearProgram program, Deadline deadline) {
    try (MpModel model =
        new MpModel(MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING, program)) {
      MPSolver solver = model.solver;
      configure(model, deadline);
      MPSolver.ResultStatus status = deadline.watch(solver::solve, solver::interruptSolve);
      return switch (status) {
        case OPTIMAL -> withBound(model.withPoint(Solution.of(Status.OPTIMAL)), solver, program);
        case FEASIBLE -> withBound(model.withPoint(deadline.cutShort()), solver, program);
        case NOT_SOLVED -> deadline.cutShort();
        case INFEASIBLE -> Solution.of(Status.INFEASIBLE).withWork(work(solver));
        default -> deadline.unanswered("SCIP ended with " + status);
      };
    }
  }

  private void configure(MpModel model, Deadline deadline) {
    SolveOptions options = deadline.options();
    model.solver.setSolverSpecificParametersAsString(
        PARAMETERS
            + (options.presolve() ? "" : "presolving/maxrounds = 0\npresolving/maxrestarts = 0\n")
            + ("limits/absgap = " + Math.min(1e19, options.absoluteGap()) + "\n")
            + ("limits/time = " + Math.min(1e19, deadline.seconds()) + "\n")
            + ("limits/totalnodes = " + options.nodes() + "\n"));
    if (start != null && start.norm() < 1e15) {
      model.solver.setHint(model.columns, start.toArray());
    }
  }

  private static Solution withBound(Solution answer, MPSolver solver, LinearProgram program) {
    double bound = solver.objective().bestBound();
    // SCIP's infinity is 1e20.
    return answer
        .withBound(Math.abs(bound) < 1e20 ? bound + program.constant() : Double.NaN)
        .withWork(work(solver));
  }

  private static long work(MPSolver solver) {
    return Math.max(solver.iterations(), 10 * solver.nodes());
  }
}
