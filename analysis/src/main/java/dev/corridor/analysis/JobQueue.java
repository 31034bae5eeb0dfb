package dev.corridor.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * The jobs of one round. Threads take those of the subject that has had the least time, so that a
 * hard one holds no other up.
 */
final class JobQueue {
  /** Time counts in steps this long, so that a short run takes its jobs in a repeatable order. */
  private static final Duration TURN = Duration.ofSeconds(5);

  private final List<BandRuns.Job> waiting;
  private final Map<String, Long> nanos = new HashMap<>();
  private final List<BandRuns.Job> running = new ArrayList<>();
  private int done;

  JobQueue(List<BandRuns.Job> jobs) {
    waiting = new ArrayList<>(jobs);
  }

  /** Does jobs until none is left and none can follow, or until the analysis is over. */
  void work(BooleanSupplier isOver) {
    for (Optional<BandRuns.Job> next = take(); next.isPresent(); next = take()) {
      BandRuns.Job job = next.get();
      List<BandRuns.Job> followers = List.of();
      long began = System.nanoTime();
      try {
        if (!isOver.getAsBoolean()) {
          job.work().run();
          followers = job.followers().get();
        }
      } finally {
        finish(job, followers, System.nanoTime() - began);
      }
    }
  }

  private synchronized Optional<BandRuns.Job> take() {
    try {
      while (waiting.isEmpty() && !running.isEmpty()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
    Optional<BandRuns.Job> next =
        waiting.stream().reduce((first, later) -> turns(later) < turns(first) ? later : first);
    next.ifPresent(waiting::remove);
    next.ifPresent(running::add);
    return next;
  }

  private long turns(BandRuns.Job job) {
    return nanos.getOrDefault(job.subject(), 0L) / TURN.toNanos();
  }

  private synchronized void finish(BandRuns.Job job, List<BandRuns.Job> followers, long took) {
    nanos.merge(job.subject(), took, Long::sum);
    running.remove(job);
    waiting.addAll(followers);
    done++;
    notifyAll();
  }

  synchronized Stage stage(long solves, double seconds) {
    return new Stage(
        running.stream().map(BandRuns.Job::subject).distinct().collect(Collectors.joining(", ")),
        done,
        done + running.size() + waiting.size(),
        solves,
        seconds);
  }
}
