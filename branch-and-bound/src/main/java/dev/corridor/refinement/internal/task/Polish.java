package dev.corridor.refinement.internal.task;

import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.toolkit.Subprogram;

/**
 * Frees a mixed-integer point from the integrality tolerance, which a large coefficient magnifies.
 */
public final class Polish {
  private Polish() {}

  /** Returns a point with its integer columns rounded. */
  public static Vector rounded(LinearProgram program, Vector x) {
    return Vector.tabulate(
        x.size(), j -> program.isInteger(j) ? Math.rint(x.get(j)) + 0.0 : x.get(j));
  }

  /** Rounds the integers and solves the rest again; where that fails only the bound is kept. */
  public static Solution polish(
      Solver solver, LinearProgram program, Solution found, SolveOptions options) {
    if (!program.hasIntegers() || found.primal().isEmpty()) {
      return found;
    }
    // A solve that ran into its time limit still deserves this one small LP.
    Solution rest =
        solver.solve(
            Subprogram.withIntegersAt(program, found.primal().get()),
            options.withSeconds(Math.max(1, options.seconds())));
    if (!rest.isOptimal()) {
      return Solution.of(Status.LIMIT)
          .withBound(found.bound().orElse(Double.NaN))
          .withWork(found.work());
    }
    Vector polished = rounded(program, rest.primal().orElseThrow());
    return found.withPrimal(polished, program.objective(polished));
  }
}
