package dev.corridor.solver.backend;

import dev.corridor.solver.Solution;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Status;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The clock of one solve, which may make several calls to a library. */
public final class Deadline {
  private static final long POLL_MILLIS = 10;

  private final SolveOptions options;
  private final long started = System.nanoTime();

  /** Starts the clock. */
  public Deadline(SolveOptions options) {
    this.options = options;
  }

  /** Returns the options as they were given. */
  public SolveOptions options() {
    return options;
  }

  /** Returns the time that is left, which may be infinite. */
  public double seconds() {
    return Math.max(0, options.seconds() - (System.nanoTime() - started) * 1e-9);
  }

  /** Returns the options for a call that starts now. */
  public SolveOptions remaining() {
    return options.withSeconds(seconds());
  }

  /** Returns whether the solve was cancelled or has run out of time. */
  public boolean isOver() {
    return options.cancellation().isRequested() || seconds() == 0;
  }

  /** Returns the outcome of a solve that ends early. */
  public Solution cutShort() {
    return Solution.of(options.cancellation().isRequested() ? Status.CANCELLED : Status.LIMIT);
  }

  /** Returns the outcome of a call that gave no answer: a failure, unless it was stopped. */
  public Solution unanswered(String cause) {
    return isOver() ? cutShort() : Solution.failed(cause);
  }

  /**
   * Makes a call. Once the solve is over, another thread runs {@code interrupt} again and again
   * until the call returns, and never after.
   */
  public <T> T watch(Supplier<T> call, Runnable interrupt) {
    Watch watch = new Watch(interrupt);
    watch.schedule();
    try {
      return call.get();
    } finally {
      watch.end();
    }
  }

  private final class Watch {
    private final Runnable interrupt;
    private boolean ended;

    Watch(Runnable interrupt) {
      this.interrupt = interrupt;
    }

    void schedule() {
      // This runs on the JDK's one daemon timer thread, so a solve starts no thread of its own.
      CompletableFuture.delayedExecutor(POLL_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(this::poll);
    }

    synchronized void poll() {
      if (!ended) {
        if (isOver()) {
          interrupt.run();
        }
        schedule();
      }
    }

    synchronized void end() {
      ended = true;
    }
  }
}
