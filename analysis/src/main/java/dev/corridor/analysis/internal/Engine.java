package dev.corridor.analysis.internal;

import dev.corridor.core.Result;
import dev.corridor.refinement.internal.Observer;
import dev.corridor.solver.Cancellation;

/**
 * Where an analysis does its refinement: by default in this process, with {@link Job#refine}. A
 * Guice module may bind another through an {@code OptionalBinder}.
 */
@FunctionalInterface
public interface Engine {
  /** Returns the band, which is valid whatever made the work stop. */
  Result run(Job job, Observer observer, Cancellation cancellation);
}
