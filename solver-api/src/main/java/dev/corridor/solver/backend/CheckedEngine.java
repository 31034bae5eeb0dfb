package dev.corridor.solver.backend;

import dev.corridor.solver.Capability;
import dev.corridor.solver.CheckedSolver;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Vector;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts an engine behind {@link CheckedSolver}, so that a back end learns of its library's wrong
 * answer while it can still try another way.
 *
 * @param engine the engine to check
 */
record CheckedEngine(Engine engine) implements Engine {
  @Override
  public Solution solve(LinearProgram program, Deadline deadline) {
    // The engine sees the real options, and the caller's own check asks for the second opinion.
    return deadline.isOver()
        ? deadline.cutShort()
        : new CheckedSolver(new OneCall(engine, deadline))
            .solve(program, deadline.options().withoutPresolve());
  }

  private record OneCall(Engine engine, Deadline deadline) implements Solver {
    @Override
    public String version() {
      return "";
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.INTEGERS);
    }

    @Override
    public IncrementalSolver open(LinearProgram program) {
      return new ProgramSession(program) {
        @Override
        protected Solution solve(LinearProgram edited, @Nullable Vector start, Deadline unused) {
          return engine.solve(edited, deadline);
        }
      };
    }
  }
}
