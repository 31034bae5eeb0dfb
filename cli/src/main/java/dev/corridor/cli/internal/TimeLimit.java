package dev.corridor.cli.internal;

import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.SolveOptions;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The time that {@code solve} or {@code sweep} may spend. */
final class TimeLimit {
  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds of exports and solving (default: none).")
  private double seconds = Double.POSITIVE_INFINITY;

  /** Refuses a bad limit, before the model is read. */
  void check() {
    if (seconds < 0) {
      throw new InputException("the time limit must be at least 0, not " + seconds);
    }
  }

  /** Reads a model, whose exports take their share of the time. */
  ParametricProgram reading(ModelOptions model, Supplier<ParametricProgram> read) {
    model.limitTime(seconds);
    ParametricProgram program = read.get();
    seconds = model.secondsLeft();
    return program;
  }

  boolean isSet() {
    return Double.isFinite(seconds);
  }

  /** Returns limits for one solve. */
  SolveOptions ofOne() {
    return SolveOptions.unlimited().withSeconds(seconds);
  }

  /** Returns limits for many solves, whose clock starts now. */
  SolveOptions ofAll() {
    Cancellation over = new Cancellation();
    if (seconds == 0) {
      over.request();
    } else if (isSet()) {
      CompletableFuture.delayedExecutor((long) (seconds * 1e9), TimeUnit.NANOSECONDS, Runnable::run)
          .execute(over::request);
    }
    return ofOne().withCancellation(over);
  }
}
