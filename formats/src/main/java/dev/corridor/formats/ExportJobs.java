package dev.corridor.formats;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.InputException;
import dev.corridor.formats.internal.exports.KeptExports;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Runs an export command within a time limit, at several values at once if that is allowed, and not
 * at all where an earlier run has kept the file. What it gives does not depend on any of that.
 */
final class ExportJobs implements AutoCloseable {
  /** How long the commands that are no longer needed have to end. */
  private static final long CLOSING_SECONDS = 10;

  private final ExportCommand command;
  private final Allowance allowance;
  private final Optional<KeptExports> kept;
  private final DoubleConsumer listener;
  private final Consumer<String> messages;
  private final ExecutorService threads;
  private final Map<Double, Future<Path>> started = new HashMap<>();

  /**
   * What exports may take.
   *
   * @param jobs how many run at a time
   * @param secondsLeft the time that is left for all of them
   */
  record Allowance(int jobs, DoubleSupplier secondsLeft) {
    static final Allowance USUAL = new Allowance(1, () -> POSITIVE_INFINITY);
  }

  ExportJobs(
      ExportCommand command,
      Allowance allowance,
      Optional<KeptExports> kept,
      DoubleConsumer listener,
      Consumer<String> messages) {
    this.command = command;
    this.allowance = allowance;
    this.kept = kept;
    this.listener = listener;
    this.messages = messages;
    threads = Executors.newFixedThreadPool(allowance.jobs);
  }

  /** Starts on the values that will probably be asked for, as far as there are jobs to spare. */
  void expect(List<Double> values) {
    if (allowance.jobs > 1 && kept.filter(KeptExports::isInDoubt).isEmpty()) {
      values.stream()
          .limit(allowance.jobs)
          .forEach(value -> started.computeIfAbsent(value, this::start));
    }
  }

  Path at(double value) {
    Future<Path> job = started.remove(value);
    try {
      return (job != null ? job : start(value)).get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("the export command was interrupted", e);
    }
  }

  private Future<Path> start(double value) {
    Path file = command.fileAt(value);
    if (kept.filter(list -> list.take(file)).isPresent()) {
      messages.accept("using " + file + " again");
      return CompletableFuture.completedFuture(file);
    }
    listener.accept(value);
    Supplier<Path> run = () -> command.run(value, allowance.secondsLeft.getAsDouble());
    boolean isTelling = value != 0 && Math.abs(value) != 1;
    return threads.submit(() -> kept.map(list -> list.write(file, isTelling, run)).orElseGet(run));
  }

  @Override
  public void close() {
    List<Runnable> unused = threads.shutdownNow();
    boolean wasInterrupted = Thread.interrupted();
    try {
      boolean unusedEnd = threads.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      wasInterrupted = true;
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
