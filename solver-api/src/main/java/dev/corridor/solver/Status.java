package dev.corridor.solver;

/** Why a solve ended. */
public enum Status {
  /** An optimum was found: for a mixed-integer program, within the gap asked for. */
  OPTIMAL,
  /** The solver found no feasible point to exist. */
  INFEASIBLE,
  /** The solver found the program feasible, with no limit to its objective. */
  UNBOUNDED,
  /**
   * A limit on time, nodes or iterations was reached. There may be an incumbent and a proven bound.
   * A search that met an {@linkplain Solution#obstacle obstacle} ends so too.
   */
  LIMIT,
  /** The solve was cancelled. There may be an incumbent and a proven bound. */
  CANCELLED,
  /** The solver failed, or its answer did not pass the check. Nothing is known. */
  FAILED
}
