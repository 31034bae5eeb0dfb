package dev.corridor.solver.backend;

import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;

/**
 * One way in which a library solves a program, such as its dual simplex method without presolve.
 */
@FunctionalInterface
public interface Algorithm {
  /** Returns the library's answer, unchecked. It may throw, which counts as a failure. */
  Solution solve(LinearProgram program, Deadline deadline);
}
