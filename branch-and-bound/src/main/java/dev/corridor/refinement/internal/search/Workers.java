package dev.corridor.refinement.internal.search;

import dev.corridor.refinement.internal.solving.Clock;
import dev.corridor.solver.Cancellation;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search's threads, and watches over them from the thread that started the run.
 *
 * @param onHalt tells the search that it is being cut short
 */
record Workers(Clock clock, Runnable onHalt) {
  private static final long TICK_MILLIS = 20;

  /** How long to wait for solves that cannot be interrupted before leaving them behind. */
  private static final long GRACE_MILLIS = 1500;

  /** What each thread does. */
  interface Work {
    void run() throws InterruptedException;
  }

  /**
   * Returns, once the work has ended, whether a stop was requested. A thread's fault is thrown
   * here.
   *
   * @param last is run by the last thread to end
   * @param tick is run on the calling thread several times a second
   */
  boolean run(int threads, Work work, Runnable last, Cancellation cancellation, Runnable tick) {
    AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
    CountDownLatch running = new CountDownLatch(threads);
    AtomicInteger left = new AtomicInteger(threads);
    Runnable guarded =
        () -> {
          try {
            work.run();
          } catch (InterruptedException | RuntimeException | Error e) {
            fault.compareAndSet(null, e);
            halt();
          } finally {
            if (left.decrementAndGet() == 0) {
              last.run();
            }
            running.countDown();
          }
        };
    for (int k = 0; k < threads; k++) {
      Thread thread = new Thread(guarded, "corridor-" + k);
      thread.setDaemon(true);
      thread.start();
    }
    boolean isInterrupted = supervise(running, cancellation, tick);
    Throwable thrown = fault.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw thrown instanceof RuntimeException exception
          ? exception
          : new IllegalStateException(thrown);
    }
    return isInterrupted;
  }

  private boolean supervise(CountDownLatch running, Cancellation cancellation, Runnable tick) {
    try {
      while (!running.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        if (cancellation.isRequested() || clock.isOver()) {
          halt();
          boolean unused = running.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
          break;
        }
        tick.run();
      }
      return cancellation.isRequested();
    } catch (InterruptedException e) {
      halt();
      Thread.currentThread().interrupt();
      return true;
    } catch (RuntimeException | Error e) {
      halt();
      throw e;
    }
  }

  private void halt() {
    clock.halt().request();
    onHalt.run();
  }
}
