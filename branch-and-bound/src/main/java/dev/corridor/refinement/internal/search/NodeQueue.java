package dev.corridor.refinement.internal.search;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.stream.Collectors.toSet;

import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.refinement.internal.goal.TrackedBand;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The queue of intervals that the threads share, with those that were given up. */
final class NodeQueue {
  private final TrackedBand band;
  private final PriorityQueue<Ranked> waiting =
      new PriorityQueue<>(
          Comparator.comparingDouble(Ranked::priority)
              .reversed()
              .thenComparingDouble(Ranked::place));
  private final List<Node> active = new ArrayList<>();
  private final IntervalSet givenUp = new IntervalSet();
  private final Deque<Interval> leftOpen = new ArrayDeque<>();
  private long setbacksSeen;
  private int starting;
  private long finished;
  private boolean closed;

  private record Ranked(Node node, double priority, double place) {}

  /** Creates the queue for some threads, each of which calls {@link #started} once. */
  NodeQueue(TrackedBand band, int threads) {
    this.band = band;
    starting = threads;
    setbacksSeen = band.goal().isFinal() ? Long.MAX_VALUE : 0;
  }

  /**
   * There is no tolerance to rank the first intervals by, and they must not wait for children. The
   * outer ones come first, since they tell most about the spread.
   */
  synchronized void addFirst(Interval interval) {
    double place =
        band.goal().isFinal()
            ? interval.from()
            : -Math.abs(interval.middle() - band.range().middle());
    waiting.add(new Ranked(new Node(interval, POSITIVE_INFINITY), POSITIVE_INFINITY, place));
  }

  /** Says that a thread has done its first solves, which until then may still open a stretch. */
  synchronized void started() {
    starting--;
    notifyAll();
  }

  synchronized boolean isStarting() {
    return starting > 0;
  }

  synchronized void add(Node node) {
    waiting.add(
        new Ranked(node, band.urgency(node.interval(), node.gap()), node.interval().from()));
    notifyAll();
  }

  /**
   * Returns the worst interval, waiting while other threads may still add one; empty at the end.
   */
  synchronized Optional<Node> next() throws InterruptedException {
    while (!closed && waiting.isEmpty()) {
      if (!active.isEmpty() || starting > 0) {
        wait();
      } else if (!reopen()) {
        band.unsettled(band.range(), band.tolerance())
            .forEach(open -> leftOpen.addAll(band.smoothParts(open)));
        close();
      }
    }
    if (closed) {
      return Optional.empty();
    }
    Node node = waiting.remove().node();
    active.add(node);
    return Optional.of(node);
  }

  /** Returns one of the stretches that were open when the queue ran out. */
  synchronized @Nullable Interval nextLeftOpen() {
    return leftOpen.poll();
  }

  /** What had closed opens again when a pole shrinks the tolerance, or bounds are withdrawn. */
  private boolean reopen() {
    long setbacks = band.setbacks();
    if (setbacks > setbacksSeen) {
      setbacksSeen = setbacks;
      band.toRefine(band.range()).stream()
          .flatMap(open -> givenUp.missingFrom(open).stream())
          .flatMap(open -> band.smoothParts(open).stream())
          .forEach(open -> add(new Node(open, POSITIVE_INFINITY)));
    }
    return !waiting.isEmpty();
  }

  /** Replaces a node by its children. What they leave out and is unsettled stays open for good. */
  synchronized void replace(Node node, List<Node> children) {
    IntervalSet handedOn = new IntervalSet(children.stream().map(Node::interval).toList());
    handedOn.missingFrom(node.interval()).stream()
        .filter(rest -> !band.isSettled(rest))
        .forEach(givenUp::add);
    children.forEach(this::add);
    finished += children.isEmpty() ? 1 : 0;
    active.remove(node);
    notifyAll();
  }

  /** Returns the ends of the intervals that are not finished, or were given up. */
  synchronized Set<Double> liveEnds() {
    List<Interval> live = new ArrayList<>(givenUp.toList());
    waiting.forEach(ranked -> live.add(ranked.node().interval()));
    active.forEach(node -> live.add(node.interval()));
    return live.stream().flatMap(one -> Stream.of(one.from(), one.to())).collect(toSet());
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
