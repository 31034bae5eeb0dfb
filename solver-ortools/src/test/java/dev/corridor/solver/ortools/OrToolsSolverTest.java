package dev.corridor.solver.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Module;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import dev.corridor.fixtures.Case;
import dev.corridor.fixtures.Programs;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class OrToolsSolverTest {
  private static final int SIGINT = 2;

  @Test
  void registersBothNames() {
    Map<String, Solver> solvers =
        Guice.createInjector(ServiceLoader.load(Module.class))
            .getInstance(new Key<Map<String, Solver>>() {});
    assertThat(solvers).containsOnlyKeys("ortools", "ortools-clp");
    assertThat(solvers.get("ortools").version()).contains("GLOP", "SCIP");
    assertThat(solvers.get("ortools-clp").version()).contains("CLP", "CBC");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void leavesCtrlCToJavaDuringAndAfterSolves() {
    long before = interruptHandler();
    CompletableFuture<Void> solves =
        CompletableFuture.runAsync(
            () -> {
              for (Solver solver : List.of(OrToolsSolver.glop(), OrToolsSolver.clp())) {
                for (int seed = 0; seed < 30; seed++) {
                  Case example = seed % 2 == 0 ? Programs.milp(seed) : Programs.lp(seed);
                  LinearProgram program = example.program().at(example.range().middle());
                  assertThat(solver.solve(program, SolveOptions.unlimited()).isOptimal()).isTrue();
                }
              }
            });
    Set<Long> seen = new HashSet<>();
    while (!solves.isDone()) {
      seen.add(interruptHandler());
    }
    solves.join();
    seen.add(interruptHandler());
    assertThat(seen).containsExactly(before);
  }

  /** Reads the first field of {@code struct sigaction}, and changes nothing. */
  private static long interruptHandler() {
    try (Memory action = new Memory(512)) {
      Object[] arguments = {SIGINT, null, action};
      assertThat(NativeLibrary.getProcess().getFunction("sigaction").invokeInt(arguments)).isZero();
      return action.getLong(0);
    }
  }
}
