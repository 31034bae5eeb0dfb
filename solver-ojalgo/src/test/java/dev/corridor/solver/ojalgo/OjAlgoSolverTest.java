package dev.corridor.solver.ojalgo;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Module;
import dev.corridor.core.ParametricProgram;
import dev.corridor.core.ProgramBuilder;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Status;
import dev.corridor.solver.backend.Algorithm;
import dev.corridor.solver.backend.Deadline;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class OjAlgoSolverTest {
  private static final SolveOptions UNLIMITED = SolveOptions.unlimited();

  @Test
  void registersItsName() {
    assertThat(
            Guice.createInjector(ServiceLoader.load(Module.class))
                .getInstance(new Key<Map<String, Solver>>() {}))
        .containsOnlyKeys("ojalgo");
  }

  @Test
  void refusesAProgramThatIsFarTooLarge() {
    ProgramBuilder builder = ParametricProgram.builder();
    for (int k = 0; k < 100_000; k++) {
      builder.add(builder.row("", 1, 2), builder.column("", 0, 5), 1);
    }
    assertThat(new OjAlgoSolver().solve(builder.build().base(), UNLIMITED).describe())
        .contains("too large for ojAlgo");
  }

  /** Minimises −x with 2x ≤ 5 and x whole, with every relaxation but the root's as given. */
  private static Solution searchWithChildren(Solution child) {
    ProgramBuilder builder = ParametricProgram.builder();
    int x = builder.column("x", 0, 9);
    builder.integer(x).cost(x, -1.5).add(builder.row("", NEGATIVE_INFINITY, 5), x, 2);
    LinearProgram program = builder.build().base();
    Algorithm relaxation =
        (node, deadline) ->
            node.columns().equals(program.columns())
                ? new OjAlgoSolver().solve(node, UNLIMITED)
                : child;
    return new TreeSearch(program, relaxation, new Deadline(UNLIMITED)).run(null);
  }

  @Test
  void aRelaxationThatFailsIsNotTakenForInfeasible() {
    assertThat(searchWithChildren(Solution.failed("cycling")).describe()).contains("cycling");
    assertThat(searchWithChildren(Solution.of(Status.INFEASIBLE)).status())
        .isEqualTo(Status.INFEASIBLE);
  }
}
