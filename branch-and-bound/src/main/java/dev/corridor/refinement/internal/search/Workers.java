package dev.corridor.refinement.internal.search;

import dev.corridor.core.Stop;
import dev.corridor.refinement.internal.task.Clock;
import dev.corridor.solver.Cancellation;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search's threads, and watches over them from the thread that started the run.
 *
 * @param onHalt wakes the threads that wait, when the run is cut short
 * @param tick is run on the watching thread several times a second
 */
record Workers(Clock clock, Runnable onHalt, Cancellation cancellation, Runnable tick) {
  private static final long TICK_MILLIS = 20;

  /** How long to wait for solves that cannot be interrupted before leaving them behind. */
  private static final long GRACE_MILLIS = 1500;

  interface Work {
    void run() throws InterruptedException;
  }

  /**
   * Returns, once the work has ended, what cut it short if anything did. The last thread to end
   * cleans up, and a thread's fault is thrown here.
   */
  Stop run(int threads, Work work, Runnable cleanUp) {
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
              cleanUp.run();
            }
            running.countDown();
          }
        };
    for (int k = 0; k < threads; k++) {
      Thread thread = new Thread(guarded, "corridor-" + k);
      thread.setDaemon(true);
      thread.start();
    }
    Stop cause = supervise(running);
    Throwable thrown = fault.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw thrown instanceof RuntimeException own ? own : new IllegalStateException(thrown);
    }
    return cause;
  }

  private Stop supervise(CountDownLatch running) {
    try {
      while (!running.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        if (cancellation.isRequested() || clock.isOver()) {
          halt();
          boolean unused = running.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
          break;
        }
        tick.run();
      }
      return cancellation.isRequested() ? Stop.INTERRUPTED : Stop.TIME_LIMIT;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Stop.INTERRUPTED;
    } finally {
      if (running.getCount() > 0) {
        halt();
      }
    }
  }

  private void halt() {
    clock.halt().request();
    onHalt.run();
  }
}
