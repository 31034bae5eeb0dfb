package dev.corridor.refinement.internal.task;

import dev.corridor.solver.Cancellation;

/** A run's time with its limit in seconds, which may be infinite, and the request to end it. */
public record Clock(long startNanos, double limit, Cancellation halt) {
  public double elapsed() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Whether no further solve can succeed. */
  public boolean isOver() {
    return halt.isRequested() || elapsed() >= limit;
  }
}
