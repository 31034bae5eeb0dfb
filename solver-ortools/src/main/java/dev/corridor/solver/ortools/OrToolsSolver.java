package dev.corridor.solver.ortools;

import static dev.corridor.solver.Capability.INTEGERS;
import static dev.corridor.solver.Capability.INTERRUPT;
import static dev.corridor.solver.Capability.PROVEN_BOUND;
import static dev.corridor.solver.Capability.READ_BASIS;
import static dev.corridor.solver.Capability.SET_BASIS;
import static dev.corridor.solver.Capability.WARM_START;

import dev.corridor.solver.Capability;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solver;
import dev.corridor.solver.backend.WindowsRuntime;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A pair of the solvers that OR-Tools ships: one for linear and one for mixed-integer programs.
 *
 * <p>SCIP and CBC confuse unbounded with infeasible. So a ray is sought first, and if there is one
 * they are asked only for a feasible point.
 */
public final class OrToolsSolver implements Solver {
  private final boolean coin;
  private @Nullable Function<LinearProgram, IncrementalSolver> sessions;
  private @Nullable String fault;

  private OrToolsSolver(boolean coin) {
    this.coin = coin;
  }

  /** Returns GLOP with SCIP. */
  public static OrToolsSolver glop() {
    return new OrToolsSolver(false);
  }

  /** Returns CLP with CBC, which runs on Linux and macOS. CBC solves one program at a time. */
  public static OrToolsSolver clp() {
    return new OrToolsSolver(true);
  }

  @Override
  public String version() {
    return "OR-Tools 9.15 (" + (coin ? "CLP 1.17, CBC 2.10" : "GLOP, SCIP 10.0") + ")";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(INTEGERS, PROVEN_BOUND, WARM_START, READ_BASIS, coin ? SET_BASIS : INTERRUPT);
  }

  @Override
  public synchronized Optional<String> unavailable() {
    if (sessions == null && fault == null) {
      fault = WindowsRuntime.obstacle().orElse(null);
    }
    if (sessions == null && fault == null) {
      try {
        sessions = coin ? CoinSession.load() : GlopSession.load();
      } catch (LinkageError | RuntimeException e) {
        fault = "OR-Tools' native code cannot be loaded: " + e.toString().replaceAll("\\s+", " ");
      }
    }
    return Optional.ofNullable(fault);
  }

  @Override
  public synchronized IncrementalSolver open(LinearProgram program) {
    Optional<String> cause = unavailable();
    if (sessions == null) {
      throw new IllegalStateException(cause.orElseThrow());
    }
    return sessions.apply(program);
  }
}
