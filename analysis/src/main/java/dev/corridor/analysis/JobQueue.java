package dev.corridor.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** The jobs of one round, which threads take in the order in which they were added. */
final class JobQueue {
  private final Queue<BandRuns.Job> waiting;
  private final List<BandRuns.Job> running = new ArrayList<>();
  private int done;

  JobQueue(List<BandRuns.Job> jobs) {
    waiting = new ArrayDeque<>(jobs);
  }

  /** Does jobs until none is left and none can follow, or until the analysis is over. */
  void work(BooleanSupplier isOver) {
    for (Optional<BandRuns.Job> next = take(); next.isPresent(); next = take()) {
      BandRuns.Job job = next.get();
      List<BandRuns.Job> followers = List.of();
      try {
        if (!isOver.getAsBoolean()) {
          job.work().run();
          followers = job.followers().get();
        }
      } finally {
        finish(job, followers);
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
    Optional<BandRuns.Job> next = Optional.ofNullable(waiting.poll());
    next.ifPresent(running::add);
    return next;
  }

  private synchronized void finish(BandRuns.Job job, List<BandRuns.Job> followers) {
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
