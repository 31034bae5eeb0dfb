package dev.corridor.refinement;

import dev.corridor.solver.Solution;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** The other runs of a ranking, as one of them sees them. Implementations are thread-safe. */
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
