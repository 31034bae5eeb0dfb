package dev.corridor.refinement.internal.solving;

import dev.corridor.solver.Cancellation;

/** A run's time, and the request to end it. */
public final class Clock {
  private final long start = System.nanoTime();
  private final double limit;
  private final Cancellation halt = new Cancellation();

  /** Starts the clock, with a limit in seconds that may be infinite. */
  public Clock(double limit) {
    this.limit = limit;
  }

  public double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  public double limit() {
    return limit;
  }

  public Cancellation halt() {
    return halt;
  }

  /** Whether no further solve can succeed. */
  public boolean isOver() {
    return halt.isRequested() || elapsed() >= limit;
  }
}
