package dev.corridor.solver;

/** A request to stop, which any thread may make and which is never withdrawn. */
public final class Cancellation {
  private volatile boolean requested;

  /** Creates a cancellation that has not been requested. */
  public Cancellation() {}

  /** Asks everything that watches this object to stop. */
  public void request() {
    requested = true;
  }

  /** Returns whether a stop was asked for. */
  public boolean isRequested() {
    return requested;
  }
}
