package dev.corridor.solver;

import java.util.Optional;

/**
 * One loaded program, to edit and solve again. Its shape, sense and integer columns are fixed. One
 * thread uses it at a time, though not always the same thread.
 */
public interface IncrementalSolver extends AutoCloseable {
  /** Replaces the coefficients for which {@code changes} stores an entry. */
  void setCoefficients(SparseMatrix changes);

  /** Replaces the limits of all rows. */
  void setRows(Limits rows);

  /** Replaces the limits of all columns. */
  void setColumns(Limits columns);

  /** Replaces the objective. */
  void setCost(Vector cost, double constant);

  /** Makes a basis the current one. Without {@link Capability#SET_BASIS} this does nothing. */
  default void setBasis(Basis basis) {}

  /** Suggests a point for the next mixed-integer solve to start from. It may be infeasible. */
  default void setStart(Vector x) {}

  /** Solves the program as it now stands. */
  Solution solve(SolveOptions options);

  /**
   * Solves with the current basis: returns the x that is 0 in non-basic columns and has (Ax)ᵢ =
   * activityᵢ in every non-basic row. Empty without {@link Capability#BASIS_SOLVES} or a basis.
   */
  default Optional<Vector> basisSolve(Vector activity) {
    return Optional.empty();
  }

  /**
   * Solves with the current basis transposed: returns the y that is 0 in basic rows and has (Aᵀy)ⱼ
   * = costⱼ in every basic column. Empty without {@link Capability#BASIS_SOLVES} or a basis.
   */
  default Optional<Vector> basisTransposeSolve(Vector cost) {
    return Optional.empty();
  }

  /**
   * After a linear solve that ended infeasible, returns duals of the rows that bound a zero
   * objective above 0, with the signs of a program that minimises. Nothing has checked them. A back
   * end need not have any: {@link CheckedSolver} then solves for the least violation of the rows.
   */
  default Optional<Vector> farkasRay(SolveOptions options) {
    return Optional.empty();
  }

  @Override
  void close();
}
