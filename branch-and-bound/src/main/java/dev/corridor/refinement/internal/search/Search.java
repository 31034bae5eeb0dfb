package dev.corridor.refinement.internal.search;

import dev.corridor.core.Activity;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Stop;
import dev.corridor.gate.Finding;
import dev.corridor.refinement.Observer;
import dev.corridor.refinement.internal.goal.TrackedBand;
import dev.corridor.refinement.internal.selection.Notes;
import dev.corridor.refinement.internal.selection.Persistence;
import dev.corridor.refinement.internal.selection.PointSource;
import dev.corridor.refinement.internal.task.Clock;
import dev.corridor.refinement.internal.task.Instance;
import dev.corridor.refinement.internal.task.Run;
import dev.corridor.solver.Cancellation;
import dev.corridor.toolkit.Cuts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/**
 * The loop that each thread of a run follows: a rough band, the first points, the queue of
 * intervals, and last the stretches that stay open.
 *
 * <p>On those stretches a side that has no bound gets whichever is cheap, so that the best case
 * stays known.
 */
public record Search(
    Run run,
    Clock clock,
    int threads,
    TrackedBand band,
    Notes notes,
    Instance instance,
    PointSource source,
    NodeQueue queue,
    NodeProcessor processor,
    StallCheck stalls) {
  /** Up to this many resolutions, an open stretch is the sliver that any jump or edge leaves. */
  private static final double PLAIN_SLIVER = 64;

  /** Runs until the goal is met or out of reach, time is up or a stop is requested. */
  public Result run(Observer observer, Cancellation cancellation) {
    List<Interval> first = firstIntervals();
    first.forEach(queue::addFirst);
    Opening opening =
        new Opening(
            processor.roughBand(first),
            Stream.concat(first.stream(), toAudit()).toList(),
            run.peers().awaitBase());
    List<Progress> history = new ArrayList<>();
    Runnable tick =
        () -> {
          if (history.isEmpty()
              || clock.elapsed() >= 1.25 * history.get(history.size() - 1).seconds()) {
            history.add(activity(opening).band());
          }
          observer.tick(() -> activity(opening), () -> result(Stop.INTERRUPTED, history));
        };
    Workers workers = new Workers(clock, queue::close, cancellation, tick);
    Stop cause = workers.run(threads, () -> work(opening), instance::close);
    history.add(activity(opening).band());
    return result(
        band.stop(Optional.of(cause).filter(unused -> clock.halt().isRequested())), history);
  }

  private void work(Opening opening) throws InterruptedException {
    for (Runnable rough = opening.nextRoughStep(); rough != null; rough = opening.nextRoughStep()) {
      step(rough);
      opening.finishRoughStep();
    }
    for (Double next = opening.nextPoint(null); next != null; next = opening.nextPoint(next)) {
      double lambda = next;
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
    for (Interval next = queue.nextLeftOpen(); next != null; next = queue.nextLeftOpen()) {
      Interval stretch = next;
      step(() -> processor.cover(stretch));
    }
  }

  /** Does a piece of work on one of the cores, unless the run is over. */
  private void step(Runnable work) throws InterruptedException {
    Semaphore cores = run.peers().cores();
    cores.acquire();
    try {
      if (!clock.isOver()) {
        run.meter().whileBusy(work);
        source.reconsider();
      }
    } finally {
      cores.release();
    }
    if (clock.isOver()) {
      clock.halt().request();
      queue.close();
    }
  }

  private List<Interval> firstIntervals() {
    Interval range = band.range();
    // Kinks cut the range as well as equal parts would, if there are enough of them.
    int wanted = processor.firstParts();
    List<Interval> parts =
        band.goal().firstIntervals(range, band.smoothParts(range).size() >= wanted ? 1 : wanted);
    return parts.stream()
        .distinct()
        .filter(part -> part.width() > 0 || range.width() == 0)
        .flatMap(part -> run.isFinal() ? Stream.of(part) : band.toRefine(part).stream())
        .flatMap(part -> band.smoothParts(part).stream())
        .toList();
  }

  /** Returns intervals at whose ends to test what was taken over without a witness. */
  private Stream<Interval> toAudit() {
    List<Interval> trusted =
        new IntervalSet(band.gate().onTrust().stream().map(Finding::interval).toList()).toList();
    if (trusted.isEmpty()) {
      return Stream.empty();
    }
    Interval hull = new Interval(trusted.get(0).from(), trusted.get(trusted.size() - 1).to());
    return Cuts.split(hull, processor.firstParts()).stream();
  }

  private Activity activity(Opening opening) {
    boolean isSizing = queue.isStarting() || !band.knowsTolerance();
    Activity.Phase later = isSizing ? Activity.Phase.FIRST_POINTS : Activity.Phase.TIGHTENING;
    Activity.Phase phase = opening.seeksRoughBand() ? Activity.Phase.ROUGH_BAND : later;
    return band.activity(phase, run.meter().solves(), clock.elapsed());
  }

  private Result result(Stop stop, List<Progress> history) {
    double sliver = Math.min(PLAIN_SLIVER * band.resolution(), band.range().width() / 1000);
    List<Interval> open = band.unsettled(band.range(), band.tolerance());
    return band.result(notes.explain(open.stream().filter(one -> one.width() >= sliver).toList()))
        .stop(stop)
        .stats(run.meter().stats(queue.intervals(), clock.elapsed()))
        .history(history)
        .build();
  }
}
