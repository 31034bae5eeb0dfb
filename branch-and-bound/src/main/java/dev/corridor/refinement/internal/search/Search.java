package dev.corridor.refinement.internal.search;

import dev.corridor.core.Activity;
import dev.corridor.core.Interval;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.gate.Finding;
import dev.corridor.refinement.Observer;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.selection.Notes;
import dev.corridor.refinement.internal.selection.Persistence;
import dev.corridor.refinement.internal.selection.PointSource;
import dev.corridor.refinement.internal.solving.Clock;
import dev.corridor.refinement.internal.solving.Meter;
import dev.corridor.refinement.internal.solving.Run;
import dev.corridor.refinement.internal.task.Instance;
import dev.corridor.solver.Cancellation;
import dev.corridor.toolkit.Cuts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The loop that each thread of a run follows: a rough band, the first points, the queue of
 * intervals, and last the stretches that stay open.
 */
public final class Search {
  /** Up to this many resolutions, an open stretch is the sliver that any jump or edge leaves. */
  private static final double PLAIN_SLIVER = 64;

  private final Run run;
  private final Clock clock;
  private final int threads;
  private final TrackedBand band;
  private final Notes notes;
  private final Instance instance;
  private final PointSource source;
  private final NodeQueue queue;
  private final NodeProcessor processor;
  private final StallCheck stalls;
  private final Observer observer;
  private final FirstPoints firstPoints;
  private final Queue<Runnable> roughSteps = new ConcurrentLinkedQueue<>();
  private final AtomicInteger roughStepsLeft = new AtomicInteger();
  private final LongAdder busyNanos = new LongAdder();
  private final List<Progress> history = new ArrayList<>();
  private @Nullable Queue<Interval> leftOpen;
  private volatile boolean isCutShort;

  public Search(Components parts, Observer observer) {
    this.observer = observer;
    run = parts.run();
    clock = parts.clock();
    threads = parts.threads();
    band = parts.band();
    notes = parts.notes();
    instance = parts.instance();
    source = parts.source();
    queue = parts.queue();
    processor = parts.processor();
    stalls = new StallCheck(processor, parts.bounding(), source, notes, clock);
    List<Interval> first = firstIntervals();
    first.forEach(queue::addFirst);
    if (!first.isEmpty()
        && (instance.program().hasIntegers() || first.equals(List.of(run.range())))) {
      roughSteps.addAll(processor.roughBand());
    }
    roughStepsLeft.set(roughSteps.size());
    firstPoints =
        new FirstPoints(Stream.concat(first.stream(), toAudit()).toList(), run.peers().awaitBase());
  }

  private List<Interval> firstIntervals() {
    Stream<Interval> parts =
        band.goal().firstIntervals(run.range(), processor.firstParts()).stream().distinct();
    return run.isFinal()
        ? parts.toList()
        : parts
            .filter(part -> part.width() > 0 || run.range().width() == 0)
            .flatMap(part -> band.toRefine(part).stream())
            .toList();
  }

  /** Returns intervals at whose ends to test what was taken over without a witness. */
  private Stream<Interval> toAudit() {
    return band.gate().onTrust().stream()
        .map(Finding::interval)
        .reduce(
            (one, other) ->
                new Interval(Math.min(one.from(), other.from()), Math.max(one.to(), other.to())))
        .stream()
        .flatMap(trusted -> Cuts.split(trusted, processor.firstParts()).stream());
  }

  /**
   * Runs until the goal is met or out of reach, time is up or a stop is requested. Call it once.
   */
  public Result run(Cancellation cancellation) {
    boolean isInterrupted =
        new Workers(clock, this::halt)
            .run(threads, this::work, instance::close, cancellation, this::tick);
    history.add(activity().band());
    Stop cause = isInterrupted ? Stop.INTERRUPTED : Stop.TIME_LIMIT;
    return result(band.stop(Optional.of(cause).filter(unused -> isCutShort)));
  }

  private void work() throws InterruptedException {
    for (Runnable rough = roughSteps.poll(); rough != null; rough = roughSteps.poll()) {
      step(rough);
      roughStepsLeft.decrementAndGet();
    }
    for (Optional<Double> next = firstPoints.next(Optional.empty());
        next.isPresent();
        next = firstPoints.next(next)) {
      double lambda = next.get();
      step(() -> processor.sample(lambda));
    }
    queue.started();
    for (Optional<Node> next = queue.next(); next.isPresent(); next = queue.next()) {
      Node node = next.get();
      step(
          () ->
              queue.replace(node, stalls.filter(node, processor.process(node, Persistence.USUAL))));
      if (!instance.program().hasIntegers()
          && instance.points().kept() > 2 * queue.unfinished() + threads) {
        instance.retain(queue.liveEnds());
      }
    }
    for (Interval next = nextLeftOpen(); next != null; next = nextLeftOpen()) {
      Interval stretch = next;
      step(() -> processor.cover(stretch));
    }
  }

  private synchronized @Nullable Interval nextLeftOpen() {
    if (leftOpen == null) {
      leftOpen =
          new ArrayDeque<>(isCutShort ? List.of() : band.unsettled(run.range(), band.tolerance()));
    }
    return leftOpen.poll();
  }

  /** Does a piece of work on one of the cores, unless the run is over. */
  private void step(Runnable work) throws InterruptedException {
    Semaphore cores = run.peers().cores();
    cores.acquire();
    long start = System.nanoTime();
    try {
      if (!clock.isOver()) {
        work.run();
        source.reconsider();
      }
    } finally {
      busyNanos.add(System.nanoTime() - start);
      cores.release();
    }
    if (clock.isOver()) {
      halt();
    }
  }

  private void halt() {
    isCutShort = true;
    queue.close();
  }

  private void tick() {
    if (history.isEmpty() || clock.elapsed() >= 1.25 * history.get(history.size() - 1).seconds()) {
      history.add(activity().band());
    }
    observer.tick(this::activity, () -> result(Stop.INTERRUPTED));
  }

  private Activity activity() {
    Activity.Phase phase =
        roughStepsLeft.get() > 0
            ? Activity.Phase.ROUGH_BAND
            : queue.isStarting() || !band.knowsTolerance()
                ? Activity.Phase.FIRST_POINTS
                : Activity.Phase.TIGHTENING;
    return band.activity(phase, run.meter().solves(), clock.elapsed());
  }

  private Result result(Stop stop) {
    double sliver = Math.min(PLAIN_SLIVER * run.resolution(), run.range().width() / 1000);
    List<Interval> unexplained =
        band.unsettled(run.range(), band.tolerance()).stream()
            .filter(open -> open.width() >= sliver)
            .toList();
    Meter meter = run.meter();
    return band.result(notes.explain(unexplained))
        .stop(stop)
        .stats(
            new Stats(
                meter.solves(),
                queue.intervals(),
                clock.elapsed(),
                busyNanos.sum() / 1e9,
                meter.seconds()))
        .history(history)
        .build();
  }
}
