package dev.corridor.refinement;

import dev.corridor.core.Result;
import dev.corridor.solver.Cancellation;

/**
 * Where a refinement is done: by default in this process, by {@link Refinement#run}. A Guice module
 * may bind another through an {@code OptionalBinder}.
 */
@FunctionalInterface
public interface Engine {
  /** Returns the band, which is valid whatever made the work stop. */
  Result run(Setup setup, Start start, Observer observer, Cancellation cancellation);
}
