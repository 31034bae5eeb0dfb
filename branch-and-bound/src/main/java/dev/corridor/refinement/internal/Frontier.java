package dev.corridor.refinement.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.core.Interval;
import dev.corridor.core.band.IntervalSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The queue of intervals that the threads share, with those that were given up. */
final class Frontier {

  private final Ledger ledger;
  private final Interval range;
  private final PriorityQueue<Ranked> waiting =
      new PriorityQueue<>(
          Comparator.comparingDouble(Ranked::priority)
              .reversed()
              .thenComparingDouble(ranked -> ranked.leaf().interval().from()));
  private final List<Leaf> active = new ArrayList<>();
  private final IntervalSet givenUp = new IntervalSet();
  private final Map<Integer, Integer> stalledBySize = new HashMap<>();
  private long setbacksSeen;
  private int starting;
  private long finished;
  private boolean closed;

  private record Ranked(Leaf leaf, double priority) {}

  /** Creates the queue for some threads, each of which calls {@link #started} once. */
  Frontier(Ledger ledger, Interval range, boolean reopens, int threads) {
    starting = threads;
    this.ledger = ledger;
    this.range = range;
    setbacksSeen = reopens ? 0 : Long.MAX_VALUE;
  }

  /** There is no tolerance to rank the first intervals by, and they must not wait for children. */
  synchronized void addFirst(Interval interval) {
    waiting.add(new Ranked(new Leaf(interval, POSITIVE_INFINITY), POSITIVE_INFINITY));
  }

  /** Says that a thread has done its first solves, which until then may still open a stretch. */
  synchronized void started() {
    starting--;
    notifyAll();
  }

  synchronized void add(Leaf leaf) {
    waiting.add(new Ranked(leaf, ledger.urgency(leaf.interval(), leaf.gap())));
    notifyAll();
  }

  /**
   * Returns the worst interval, waiting while other threads may still add one; empty at the end.
   */
  synchronized Optional<Leaf> next() throws InterruptedException {
    while (!closed && waiting.isEmpty()) {
      if (!active.isEmpty() || starting > 0) {
        wait();
      } else if (!reopen()) {
        close();
      }
    }
    if (closed) {
      return Optional.empty();
    }
    Leaf leaf = waiting.remove().leaf();
    active.add(leaf);
    return Optional.of(leaf);
  }

  /**
   * Stretches that had closed open again when a pole shrinks the tolerance, or bounds are
   * withdrawn.
   */
  private boolean reopen() {
    long setbacks = ledger.setbacks();
    if (setbacks > setbacksSeen) {
      setbacksSeen = setbacks;
      ledger.toRefine(range).stream()
          .flatMap(open -> givenUp.missingFrom(open).stream())
          .forEach(open -> add(new Leaf(open, POSITIVE_INFINITY)));
    }
    return !waiting.isEmpty();
  }

  /**
   * Replaces an interval by its children. What they leave out and is unsettled stays open for good.
   */
  synchronized void replace(Leaf leaf, List<Leaf> children) {
    IntervalSet handedOn = new IntervalSet(children.stream().map(Leaf::interval).toList());
    for (Interval rest : handedOn.missingFrom(leaf.interval())) {
      if (!ledger.unsettled(rest).isEmpty()) {
        givenUp.add(rest);
      }
    }
    children.forEach(this::add);
    finished += children.isEmpty() ? 1 : 0;
    active.remove(leaf);
    notifyAll();
  }

  /**
   * Counts an interval whose gap did not shrink, and returns whether it may be split all the same.
   */
  synchronized boolean tolerateStall(Interval interval) {
    return stalledBySize.merge(Math.getExponent(interval.width()), 1, Integer::sum)
        <= Tuning.MOST_STALLED;
  }

  /** Returns the ends of the intervals that are not finished. */
  synchronized Set<Double> liveEnds() {
    return Stream.concat(waiting.stream().map(Ranked::leaf), active.stream())
        .flatMap(leaf -> Stream.of(leaf.interval().from(), leaf.interval().to()))
        .collect(Collectors.toSet());
  }

  synchronized int unfinished() {
    return waiting.size() + active.size();
  }

  synchronized long intervals() {
    return finished + unfinished();
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }
}
