package dev.corridor.benchmark.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.InputException;
import dev.corridor.formats.OutputFiles;
import dev.corridor.solver.Cancellation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Runs a plan on the instances of an index, into a folder from which a later call goes on. */
public final class Benchmark {
  /** The reports follow a long benchmark at this distance. */
  private static final Duration REPORT_PAUSE = Duration.ofMinutes(1);

  private final Corridor corridor;
  private final Path out;
  private final Consumer<String> messages;
  private long lastReport = System.nanoTime();

  /** Prepares a benchmark. Progress goes to {@code messages}, from any thread. */
  public Benchmark(Corridor corridor, Path out, Consumer<String> messages) {
    this.corridor = corridor;
    this.out = out.toAbsolutePath().normalize();
    this.messages = messages;
  }

  /** Runs what is missing and writes the reports, also when a stop is requested. */
  public Tally run(Path index, Selection selection, Plan plan, Cancellation cancellation) {
    plan.check(corridor);
    List<IndexEntry> entries = selection.apply(Index.read(index));
    OutputFiles.createFolder(out);
    try (Journal journal = Journal.open(out)) {
      Campaign campaign =
          new Campaign(
              new Loader(corridor, plan, out, cancellation), journal, new Guard(index, out));
      List<Runnable> jobs = new ArrayList<>();
      for (IndexEntry entry : entries) {
        String place = "[" + (jobs.size() + 1) + "/" + entries.size() + "] ";
        jobs.add(
            () -> {
              campaign.run(entry, message -> messages.accept(place + message));
              reportIfDue(journal);
            });
      }
      runAll(jobs, plan.conduct().jobs(), cancellation);
      Reports.write(journal.current(), out);
      Tally tally = campaign.tally();
      if (cancellation.isRequested()) {
        tally.fail("interrupted; the same command goes on from here");
      } else if (tally.isEmpty()) {
        throw new InputException(
            "none of the chosen methods applies to these instances and experiments");
      }
      return tally;
    }
  }

  /** Writes the reports from the runs in the folder, and runs nothing. */
  public void report() {
    if (!Files.isRegularFile(out.resolve(Journal.FILE))) {
      throw new InputException(out.resolve(Journal.FILE) + ": no such file");
    }
    try (Journal journal = Journal.open(out)) {
      Reports.write(journal.current(), out);
    }
  }

  private synchronized void reportIfDue(Journal journal) {
    if (System.nanoTime() - lastReport > REPORT_PAUSE.toNanos()) {
      Reports.write(journal.current(), out);
      lastReport = System.nanoTime();
    }
  }

  /**
   * A fault that gets this far, such as a full disk, concerns every instance and stops them all.
   */
  private static void runAll(List<Runnable> jobs, int threads, Cancellation cancellation) {
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, jobs.size()));
    try {
      CompletableFuture.allOf(
              jobs.stream()
                  .map(
                      job ->
                          CompletableFuture.runAsync(
                              () -> {
                                try {
                                  if (!cancellation.isRequested()) {
                                    job.run();
                                  }
                                } catch (RuntimeException | Error e) {
                                  cancellation.request();
                                  throw e;
                                }
                              },
                              pool))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }
}
