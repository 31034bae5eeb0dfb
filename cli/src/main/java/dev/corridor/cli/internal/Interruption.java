package dev.corridor.cli.internal;

import dev.corridor.solver.Cancellation;
import dev.corridor.solver.CheckedSolver;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Turns Ctrl-C or a termination signal into a request to stop, and lets the command finish. */
final class Interruption implements AutoCloseable {
  /** How long the process waits for the outputs after a signal. */
  private static final long PATIENCE_SECONDS = 120;

  private final Cancellation cancellation = new Cancellation();
  private final Thread hook = new Thread(this::holdExit);

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  Cancellation cancellation() {
    return cancellation;
  }

  /** The process ends when this returns, unless {@link #exit} has ended it by then. */
  private void holdExit() {
    cancellation.request();
    try {
      TimeUnit.SECONDS.sleep(PATIENCE_SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    boolean unused = isRemoved(hook);
  }

  private static boolean isRemoved(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  /**
   * Ends the process. After a signal an ordinary exit would wait for the hook, and under a solve
   * that could not be interrupted the native library's exit code could crash.
   */
  static void exit(int status) {
    boolean isSolving =
        Thread.getAllStackTraces().values().stream()
            .anyMatch(
                stack ->
                    Stream.of(stack)
                        .anyMatch(
                            frame ->
                                frame
                                        .getClassName()
                                        .equals(
                                            CheckedSolver.class.getPackageName()
                                                + ".CheckedSession")
                                    && frame.getMethodName().equals("solve")));
    if (isSolving || !isRemoved(new Thread())) {
      Runtime.getRuntime().halt(status);
    }
    System.exit(status);
  }
}
