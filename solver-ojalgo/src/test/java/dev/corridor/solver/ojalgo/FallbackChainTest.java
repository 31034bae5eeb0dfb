package dev.corridor.solver.ojalgo;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.corridor.core.ParametricProgram;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Oracle;
import dev.corridor.fixtures.Programs;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Status;
import dev.corridor.solver.backend.Deadline;
import dev.corridor.solver.backend.FallbackChain;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The chain lives in solver-api, but needs a real solver behind the lying one. */
class FallbackChainTest {
  @Test
  void aLibrarysWrongVerdictIsOverruled() {
    FallbackChain chain = new FallbackChain(List.of(Simplex.cold(true)));
    for (Status lie : List.of(Status.INFEASIBLE, Status.UNBOUNDED, Status.OPTIMAL)) {
      for (long seed = 0; seed < 100; seed++) {
        Case example = Programs.lp(seed);
        ParametricProgram program = example.program().minimizing();
        double lambda = example.range().to();
        Solution answer =
            chain.solveLinear(
                program.at(lambda),
                (asked, deadline) -> Solution.of(lie),
                new Deadline(SolveOptions.unlimited()));
        double value =
            switch (answer.status()) {
              case INFEASIBLE -> POSITIVE_INFINITY;
              case UNBOUNDED -> NEGATIVE_INFINITY;
              default -> answer.objective();
            };
        assertThat(value).isCloseTo(Oracle.value(program, lambda), within(1e-7));
      }
    }
  }
}
