package dev.corridor.solver.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Vector;
import dev.corridor.solver.backend.Deadline;
import dev.corridor.solver.backend.FallbackChain;
import dev.corridor.solver.backend.ProgramSession;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Solves with GLOP, which keeps its basis between solves, or with SCIP. */
final class GlopSession extends ProgramSession {
  private final FallbackChain chain = new FallbackChain(List.of(Glop.cold(true), Glop.cold(false)));
  private final Glop glop = new Glop(true);

  private GlopSession(LinearProgram program) {
    super(program);
  }

  /** Loads the native code, and returns how to open a session. */
  static Function<LinearProgram, IncrementalSolver> load() {
    Loader.loadNativeLibraries();
    // The loader is silent about some failures, which the first native call then shows.
    if (!MPSolver.supportsProblemType(
        MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING)) {
      throw new UnsatisfiedLinkError("this build of OR-Tools has no SCIP");
    }
    return GlopSession::new;
  }

  @Override
  protected Solution solve(LinearProgram program, @Nullable Vector start, Deadline deadline) {
    return Magnitudes.refusal(program)
        .orElseGet(
            () ->
                program.hasIntegers()
                    ? chain.solveInteger(program, new Scip(start), deadline)
                    : chain.solveLinear(program, glop, deadline));
  }

  @Override
  public void close() {
    glop.close();
  }
}
