package dev.corridor.solver;

import java.util.Optional;
import java.util.Set;

/**
 * A back end. Implementations are thread-safe, cheap to construct, and load native code only when
 * first used. Callers reach one through {@link CheckedSolver}, so it need not validate its input.
 */
public interface Solver {
  /** Returns the libraries behind this back end, with their versions. */
  String version();

  /** Returns what this back end can do. */
  Set<Capability> capabilities();

  /** Loads the back end, and returns why it cannot run on this machine, if it cannot. */
  default Optional<String> unavailable() {
    return Optional.empty();
  }

  /**
   * Returns whether a linear program is large for this back end: it then solves cold by a method
   * that a basis does not speed up, and a warm start wins only after a small change.
   */
  default boolean isLarge(LinearProgram program) {
    return false;
  }

  /** Loads a program for repeated solving. The caller closes what is returned. */
  IncrementalSolver open(LinearProgram program);

  /** Solves a program once. */
  default Solution solve(LinearProgram program, SolveOptions options) {
    try (IncrementalSolver solver = open(program)) {
      return solver.solve(options);
    }
  }
}
