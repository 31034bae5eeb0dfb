package dev.corridor.refinement.internal;

import dev.corridor.core.Interval;
import dev.corridor.toolkit.Cuts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The places on which a scout is asked for a rough band, which all threads share before any point
 * is tightened. Thread-safe.
 */
final class Sketches {
  private final Deque<Interval> waiting = new ArrayDeque<>();
  private int unfinished;

  private Sketches(List<Interval> places) {
    waiting.addAll(places);
    unfinished = places.size();
  }

  static Sketches none() {
    return new Sketches(List.of());
  }

  /**
   * The ends come first, and then parts from both ends in turn, so that threads seldom need the
   * same point.
   */
  static Sketches of(Interval range, int threads) {
    List<Interval> places =
        new ArrayList<>(
            List.of(
                new Interval(range.from(), range.from()), new Interval(range.to(), range.to())));
    Deque<Interval> parts =
        new ArrayDeque<>(Cuts.split(range, Math.max(Tuning.ROUGH_PARTS, threads)));
    while (!parts.isEmpty()) {
      places.add(places.size() % 2 == 0 ? parts.removeFirst() : parts.removeLast());
    }
    return new Sketches(places.stream().distinct().toList());
  }

  /** Takes a place, for which the caller later calls {@link #finish}. */
  synchronized Optional<Interval> next() {
    return Optional.ofNullable(waiting.poll());
  }

  synchronized void finish() {
    unfinished--;
  }

  synchronized boolean isDone() {
    return unfinished == 0;
  }
}
