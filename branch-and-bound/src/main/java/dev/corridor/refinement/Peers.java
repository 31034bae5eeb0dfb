package dev.corridor.refinement;

import dev.corridor.core.Budget;
import dev.corridor.core.Interval;
import dev.corridor.core.method.Incumbents.Incumbent;
import dev.corridor.solver.Solution;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * The other runs of a ranking or of decisions, as one of them sees them. Implementations are
 * thread-safe.
 */
public interface Peers {
  /** Returns the cores that the runs share. A thread holds one for each step of its work. */
  Semaphore cores();

  /**
   * Returns the common tolerance, or NaN if there is none yet, from the run's own (or NaN) and the
   * size of its f, all in the user's units.
   */
  default double tolerance(double own, double size) {
    return Double.NaN;
  }

  /**
   * Returns the stretches on which the run is to close its band. If this is empty, the run is one
   * of a ranking, and refines only where an extreme may lie.
   */
  default Optional<List<Interval>> stretches() {
    return Optional.empty();
  }

  /**
   * Two budgets on a run's whole range, in the user's units and sense.
   *
   * @param inner a solution within it settles the question there
   * @param outer so does a proof that no solution is within this one
   */
  record Budgets(Budget inner, Budget outer) {}

  /** Returns the budgets that f only has to be told apart from on those stretches, if any. */
  default Optional<Budgets> budgets() {
    return Optional.empty();
  }

  /**
   * Hears of a value that the run has found f to reach at some λ, in the user's units and sense.
   */
  default void reached(double value) {}

  /** Returns integer solutions for the run to start from, in the user's units. */
  default List<Incumbent> incumbents() {
    return List.of();
  }

  /** Returns whether the others wait for this run's optimum at λ = 0, to start from it. */
  default boolean awaitBase() {
    return false;
  }

  /** Takes that optimum, in the user's units. */
  default void keepBase(Solution optimum) {}

  /** Returns an optimum of this run's program at λ = 0, in the user's units, if one is known. */
  default Optional<Solution> base() {
    return Optional.empty();
  }

  /** Returns the one object of a type that the runs share, making it if need be. */
  default <T> T shared(Class<T> type, Supplier<T> first) {
    return first.get();
  }
}
