package dev.corridor.solver.highs;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.solver.CheckedSolver;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import org.junit.jupiter.api.Test;

/** HiGHS's own calls end the process in both of these cases. */
final class BasisAfterEditTest {
  private static SparseMatrix single(double value) {
    return SparseMatrix.builder().add(0, 0, value).build(1, 1);
  }

  private static IncrementalSolver solved(double coefficient, double need) {
    Vector infinite = Vector.of(POSITIVE_INFINITY);
    LinearProgram program =
        LinearProgram.minimize(
            Vector.of(1),
            single(coefficient),
            new Limits(Vector.of(need), infinite),
            new Limits(Vector.of(0), infinite));
    IncrementalSolver solver = new CheckedSolver(new HighsSolver()).open(program);
    assertThat(solver.solve(SolveOptions.unlimited()).status()).isEqualTo(Status.OPTIMAL);
    return solver;
  }

  @Test
  void aBasisSolveUsesTheEditedColumn() {
    try (IncrementalSolver solver = solved(2, 1)) {
      solver.setCoefficients(single(4));
      assertThat(solver.basisSolve(Vector.of(1))).contains(Vector.of(0.25));
    }
  }

  @Test
  void anEmptyMatrixHasNoBasisSolve() {
    try (IncrementalSolver solver = solved(0, -1)) {
      assertThat(solver.basisSolve(Vector.of(1))).isEmpty();
    }
  }
}
