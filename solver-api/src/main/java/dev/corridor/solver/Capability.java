package dev.corridor.solver;

/** What a back end can do beyond solving a linear program with duals. */
public enum Capability {
  /** Solves programs with integer columns. */
  INTEGERS,
  /** Gives a proven bound on a mixed-integer optimum, also when it stops early. */
  PROVEN_BOUND,
  /** Solves faster after an edit than from scratch. */
  WARM_START,
  /** Gives the optimal basis of a linear program. */
  READ_BASIS,
  /** Starts from a given basis. */
  SET_BASIS,
  /** Solves linear systems with the current basis. */
  BASIS_SOLVES,
  /** Ends a solve in progress when it is cancelled. */
  INTERRUPT
}
