package dev.corridor.benchmark.internal;

import dev.corridor.solver.Cancellation;
import dev.corridor.solver.SolveOptions;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** One time limit over several solves, which also follows the user's request to stop. */
final class Deadline implements AutoCloseable {
  private static final long TICK_MILLIS = 20;

  private final long start = System.nanoTime();
  private final double seconds;
  private final Cancellation user;
  private final Cancellation stop = new Cancellation();

  private Deadline(double seconds, Cancellation user) {
    this.seconds = seconds;
    this.user = user;
  }

  static Deadline after(double seconds, Cancellation user) {
    Deadline deadline = new Deadline(seconds, user);
    Thread watch = new Thread(deadline::watch, "benchmark-deadline");
    watch.setDaemon(true);
    watch.start();
    return deadline;
  }

  private void watch() {
    while (!isOver()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
    }
    stop.request();
  }

  double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  boolean isOver() {
    return stop.isRequested() || user.isRequested() || elapsed() >= seconds;
  }

  /** The limit in seconds is for back ends that cannot be interrupted. */
  SolveOptions options() {
    return SolveOptions.unlimited()
        .withSeconds(Math.max(0, seconds - elapsed()))
        .withCancellation(stop);
  }

  @Override
  public void close() {
    stop.request();
  }
}
