package dev.corridor.refinement.internal.task;

import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Basis;
import dev.corridor.solver.Capability;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.Solver;
import dev.corridor.toolkit.MovingSolver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The loaded solvers of one program, lent to one thread at a time. */
final class SolverPool implements AutoCloseable {
  private final Solver solver;
  private final ParametricProgram program;

  /** The least recently used comes first. */
  private final List<MovingSolver> idle = new ArrayList<>();

  SolverPool(Solver solver, ParametricProgram program) {
    this.solver = solver;
    this.program = program;
  }

  /** Lends a solver at a λ, starting from a basis if there is one. */
  <T> T lend(double lambda, Optional<Basis> basis, Function<IncrementalSolver, T> work) {
    MovingSolver lent = take(lambda).orElseGet(() -> new MovingSolver(solver, program, lambda));
    try {
      lent.moveTo(lambda);
      basis.ifPresent(lent::setBasis);
      return work.apply(lent);
    } finally {
      synchronized (this) {
        idle.add(lent);
      }
    }
  }

  /** One that is at this λ keeps its factorisation; without bases the nearest is the warmest. */
  private synchronized Optional<MovingSolver> take(double lambda) {
    Optional<MovingSolver> chosen =
        idle.stream().min(Comparator.comparingDouble(held -> Math.abs(held.lambda() - lambda)));
    if (chosen.isPresent()
        && chosen.get().lambda() != lambda
        && solver.capabilities().contains(Capability.SET_BASIS)) {
      chosen = Optional.of(idle.get(0));
    }
    chosen.ifPresent(idle::remove);
    return chosen;
  }

  @Override
  public synchronized void close() {
    idle.forEach(MovingSolver::close);
    idle.clear();
  }
}
