package dev.corridor.solver.backend;

import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;

/** One way to solve a program. */
@FunctionalInterface
public interface Engine {
  /** Solves a program. */
  Solution solve(LinearProgram program, Deadline deadline);
}
