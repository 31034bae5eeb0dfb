package dev.corridor.solver.highs;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.solver.Basis;
import dev.corridor.solver.Basis.Position;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SparseMatrix;
import dev.corridor.solver.Vector;
import org.junit.jupiter.api.Test;

class EditedBasisTest {
  private static SparseMatrix entry(double value) {
    return SparseMatrix.builder().add(0, 0, value).build(1, 1);
  }

  @Test
  void aBasisThatWasSetAndNeverSolvedServesTheEditedMatrix() {
    Limits atLeastOne = new Limits(Vector.of(1), Vector.of(POSITIVE_INFINITY));
    LinearProgram program = LinearProgram.minimize(Vector.of(1), entry(2), atLeastOne, atLeastOne);
    try (IncrementalSolver solver = new HighsSolver().open(program)) {
      solver.setBasis(new Basis(new Position[] {Position.BASIC}, new Position[] {Position.LOW}));
      solver.setCoefficients(entry(4));

      assertThat(solver.basisSolve(Vector.of(8))).contains(Vector.of(2));
    }
  }
}
