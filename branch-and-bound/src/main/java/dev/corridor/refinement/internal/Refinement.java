package dev.corridor.refinement.internal;

import dev.corridor.core.Activity;
import dev.corridor.core.Interval;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.core.band.IntervalSet;
import dev.corridor.gate.Finding;
import dev.corridor.solver.Cancellation;
import dev.corridor.toolkit.Cuts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The anytime spatial branch and bound of Derval, Ernst, Louveaux and Miftari: take the interval
 * with the largest gap × width, bound it, and split it if it stays open. All bounds go into one
 * band, so children inherit their parent's, and the band is valid whenever the run stops.
 */
public final class Refinement {
  private static final long TICK_MILLIS = 20;

  /** How long to wait for solves that cannot be interrupted before leaving them behind. */
  private static final long GRACE_MILLIS = 1500;

  private final Context context;
  private final Observer observer;
  private final Frontier frontier;
  private final Strategy strategy;
  private final DoubleAdder allWork = new DoubleAdder();
  private final LongAdder busyNanos = new LongAdder();
  private final List<Progress> history = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
  private final RoughBand roughBand;

  /** A step takes one of these, which the runs of a ranking share. */
  private final Semaphore cores;

  private final AtomicBoolean wantsRoughBand = new AtomicBoolean();

  /** How many threads are still at their first points. */
  private final AtomicInteger seeding = new AtomicInteger();

  private Sketches sketches = Sketches.none();
  private volatile boolean seeksRoughBand;
  private volatile boolean cutShort;

  /** Prepares a run, and takes over what came before; its clock starts here. */
  public Refinement(Setup setup, Start start, Observer observer) {
    this.observer = observer;
    context = new Context(setup, observer.witnesses());
    start.offerTo(context.ledger::offer);
    frontier =
        new Frontier(context.ledger, setup.range(), setup.goal().refines(), setup.goal().threads());
    strategy = Strategy.of(context, frontier, setup, allWork);
    roughBand = new RoughBand(context, setup);
    cores =
        setup
            .goal()
            .member()
            .map(member -> member.family().cores)
            .orElseGet(() -> new Semaphore(setup.goal().threads()));
  }

  /**
   * Runs until the goal is met, time is up or a stop is requested, and returns the band. Call it
   * once.
   */
  public Result run(Cancellation cancellation) {
    List<Interval> first = firstIntervals();
    first.forEach(frontier::addFirst);
    if (context.goal.refines()
        && first.equals(List.of(context.range))
        && !context.goal.isForExtremes()
        && context.survey.scouting.isCostly()) {
      sketches = Sketches.of(context.range, context.goal.threads());
    }
    wantsRoughBand.set(
        context.hasIntegers()
            && context.goal.refines()
            && context.instance.program().moves()
            && context.range.width() > 0);
    seeding.set(context.goal.threads());
    seeksRoughBand = wantsRoughBand.get();
    Seeds seeds =
        new Seeds(
            Stream.concat(first.stream(), toAudit()).toList(),
            context.goal.base() == Family.Base.WANTED);
    CountDownLatch running = new CountDownLatch(context.goal.threads());
    AtomicInteger users = new AtomicInteger(context.goal.threads());
    for (int k = 0; k < context.goal.threads(); k++) {
      Thread thread =
          new Thread(
              () -> {
                try {
                  work(seeds);
                } catch (InterruptedException | RuntimeException | Error e) {
                  fault.compareAndSet(null, e);
                  halt();
                } finally {
                  if (users.decrementAndGet() == 0) {
                    context.instance.close();
                  }
                  running.countDown();
                }
              },
              "corridor-" + k);
      thread.setDaemon(true);
      thread.start();
    }
    boolean interrupted = supervise(running, cancellation);
    Throwable thrown = fault.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw thrown instanceof RuntimeException exception
          ? exception
          : new IllegalStateException(thrown);
    }

    history.add(context.ledger.progress(context.elapsed()));
    return result(stop(interrupted));
  }

  private List<Interval> firstIntervals() {
    Interval range = context.range;
    if (!context.goal.refines()) {
      return range.split(context.goal.intervals()).stream().distinct().toList();
    }
    List<Interval> parts =
        context.goal.base() == Family.Base.WANTED
            ? List.of(new Interval(range.from(), 0), new Interval(0, range.to()))
            : Cuts.split(range, strategy.firstIntervals());
    return parts.stream()
        .distinct()
        .filter(interval -> interval.width() > 0 || range.width() == 0)
        .flatMap(interval -> context.ledger.toRefine(interval).stream())
        .toList();
  }

  /** Returns intervals at whose ends to test what was taken over without a witness. */
  private Stream<Interval> toAudit() {
    List<Interval> trusted =
        new IntervalSet(context.gate.onTrust().stream().map(Finding::interval).toList()).toList();
    return trusted.isEmpty()
        ? Stream.empty()
        : Cuts.split(
            new Interval(trusted.get(0).from(), trusted.get(trusted.size() - 1).to()),
            strategy.firstIntervals())
            .stream();
  }

  private void work(Seeds seeds) throws InterruptedException {
    if (wantsRoughBand.getAndSet(false)) {
      measure(roughBand::find);
      seeksRoughBand = false;
    }
    for (Optional<Interval> next = sketches.next();
        next.isPresent() && !context.isOver();
        next = sketches.next()) {
      Interval place = next.get();
      measure(() -> context.survey.sketch(place));
      sketches.finish();
    }
    for (Optional<Double> seed = seeds.next(Optional.empty());
        seed.isPresent() && !context.isOver();
        seed = seeds.next(seed)) {
      double lambda = seed.get();
      measure(() -> strategy.sample(lambda));
    }
    frontier.started();
    seeding.decrementAndGet();
    for (Optional<Leaf> next = frontier.next(); next.isPresent(); next = frontier.next()) {
      Leaf leaf = next.get();
      if (!context.isOver()) {
        measure(() -> frontier.replace(leaf, strategy.process(leaf)));
      }
      if (context.isOver()) {
        cutShort = true;
        frontier.close();
      } else if (!context.hasIntegers()
          && context.instance.kept() > 2 * frontier.unfinished() + context.goal.threads()) {
        context.instance.retain(frontier.liveEnds());
      }
    }
  }

  private void measure(Runnable step) throws InterruptedException {
    cores.acquire();
    try {
      long start = System.nanoTime();
      double work = context.meter.work();
      step.run();
      allWork.add(context.meter.work() - work);
      context.survey.scouting.reconsider(allWork.sum());
      busyNanos.add(System.nanoTime() - start);
    } finally {
      cores.release();
    }
  }

  /**
   * Keeps the observer informed until the threads end, and returns whether a stop was requested.
   */
  private boolean supervise(CountDownLatch running, Cancellation cancellation) {
    try {
      double nextRecord = 0;
      while (!running.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        if (cancellation.isRequested() || context.isOver()) {
          halt();
          boolean unused = running.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
          break;
        }
        if (context.elapsed() >= nextRecord) {
          history.add(context.ledger.progress(context.elapsed()));
          nextRecord = 1.25 * context.elapsed();
        }
        observer.tick(this::activity, () -> result(Stop.INTERRUPTED));
      }
      return cancellation.isRequested();
    } catch (InterruptedException e) {
      halt();
      Thread.currentThread().interrupt();
      return true;
    } finally {
      context.halt.request();
      frontier.close();
    }
  }

  private Activity activity() {
    Activity.Phase phase =
        seeksRoughBand || !sketches.isDone()
            ? Activity.Phase.ROUGH_BAND
            : seeding.get() > 0 || !context.knowsTolerance()
                ? Activity.Phase.FIRST_POINTS
                : Activity.Phase.TIGHTENING;
    return context.ledger.activity(phase, context.meter.solves(), context.elapsed());
  }

  private void halt() {
    cutShort = true;
    context.halt.request();
    frontier.close();
  }

  private Stop stop(boolean interrupted) {
    if (context.goal.refines() && context.ledger.unsettled(context.range).isEmpty()) {
      // A ranking's band is wide in places, which a result that has converged is not.
      boolean isWide =
          context.goal.isForExtremes()
              && !context
                  .gate
                  .unsettled(context.range, context.tolerance(), OptionalDouble.empty())
                  .isEmpty();
      return isWide ? Stop.RESOLUTION : Stop.CONVERGED;
    }
    if (cutShort) {
      return interrupted ? Stop.INTERRUPTED : Stop.TIME_LIMIT;
    }
    return context.goal.refines() ? Stop.RESOLUTION : Stop.INTERVALS;
  }

  /**
   * Returns the open stretches but for the slivers that every jump and edge of feasibility leaves.
   */
  private List<Interval> unexplained() {
    double sliver =
        Math.min(Tuning.PLAIN_SLIVER * context.resolution(), context.range.width() / 1000);
    return context.ledger.unsettled(context.range).stream()
        .filter(open -> open.width() >= sliver)
        .toList();
  }

  private Result result(Stop stop) {
    Stats stats =
        new Stats(
            context.meter.solves(),
            frontier.intervals(),
            context.elapsed(),
            busyNanos.sum() / 1e9,
            context.meter.seconds());
    return context
        .ledger
        .result()
        .stop(stop)
        .stats(stats)
        .history(history)
        .notes(
            Stream.concat(
                    context.ledger.warnings().stream(),
                    context.notes.explain(unexplained()).stream())
                .toList())
        .build();
  }
}
