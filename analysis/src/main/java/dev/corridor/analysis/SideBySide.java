package dev.corridor.analysis;

import dev.corridor.solver.Cancellation;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs several analyses at a time, and watches over them from the calling thread. */
final class SideBySide {
  private static final long TICK_MILLIS = 200;

  private SideBySide() {}

  /**
   * Starts the jobs in their order, and returns when all have ended. A job's fault is thrown here.
   *
   * @param halt is requested if a job or the tick fails, or this thread is interrupted
   * @param tick is run several times a second
   */
  static void run(List<Runnable> jobs, int atATime, Cancellation halt, Runnable tick) {
    ExecutorService pool = Executors.newFixedThreadPool(atATime);
    try {
      supervise(
          CompletableFuture.allOf(
              jobs.stream()
                  .map(
                      job ->
                          CompletableFuture.runAsync(job, pool)
                              .whenComplete(
                                  (unused, fault) -> {
                                    if (fault != null) {
                                      halt.request();
                                    }
                                  }))
                  .toArray(CompletableFuture<?>[]::new)),
          halt,
          tick);
    } catch (RuntimeException | Error e) {
      halt.request();
      throw e;
    } finally {
      pool.shutdown();
    }
  }

  private static void supervise(CompletableFuture<Void> all, Cancellation halt, Runnable tick) {
    boolean wasInterrupted = false;
    try {
      while (true) {
        try {
          all.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
          return;
        } catch (InterruptedException e) {
          wasInterrupted = true;
          halt.request();
        } catch (TimeoutException e) {
          tick.run();
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
