package dev.corridor.spark.internal;

import dev.corridor.core.Activity;
import dev.corridor.core.Interval;
import dev.corridor.core.IntervalSet;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.refinement.BandTracker;
import dev.corridor.refinement.Observer;
import dev.corridor.refinement.Setup;
import dev.corridor.refinement.Start;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One run on a cluster: keeps its slots busy, and merges each reply as it comes.
 *
 * <p>At the time limit, running tasks get five more seconds to report.
 */
final class Driver {
  private static final long POLL_MILLIS = 5;

  /** How long after the time limit the replies of tasks that it stopped are waited for. */
  private static final double GRACE_SECONDS = 5;

  private static final int MOST_NOTES = 10;

  private final Setup setup;
  private final Cluster cluster;
  private final Observer observer;
  private final Units units;
  private final BandTracker band;
  private final Optional<Consumer<Evidence>> witnesses;
  private final Schedule schedule;
  private final List<Task> running = new ArrayList<>();
  private final List<Progress> history = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, IntervalSet> causes = new LinkedHashMap<>();
  private final long start = System.nanoTime();
  private Stats cost = Stats.NONE;
  private boolean cutShort;
  private Optional<String> failure = Optional.empty();

  private record Task(Order order, Future<List<byte[]>> reply) {}

  /** Prepares a run; its clock starts here. */
  Driver(Setup setup, Start earlier, Cluster cluster, double taskSeconds, Observer observer) {
    this.setup = setup;
    this.cluster = cluster;
    this.observer = observer;
    witnesses = observer.witnesses();
    NaturalProgram natural = new NaturalProgram(setup.program(), setup.range());
    units = natural.there();
    band = BandTracker.of(natural, setup.settings(), witnesses);
    earlier.offerTo(band::offer);
    schedule =
        setup.settings().intervals() > 0
            ? new GridSchedule(setup, band, units.objective(), cluster.slots())
            : new RefiningSchedule(setup, band, units.objective(), cluster.slots(), taskSeconds);
  }

  /** Runs until the goal is met, time is up, a stop is requested or a task has failed for good. */
  Result run(Cancellation cancellation) {
    try {
      supervise(cancellation);
    } catch (InterruptedException e) {
      cancellation.request();
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      // A signal also stops Spark, which then fails every task and takes no more.
      if (!cancellation.isRequested()) {
        failure =
            Optional.of(
                "the cluster failed: " + firstLine(Objects.requireNonNullElse(e.getCause(), e)));
        warnings.add(failure.get());
      }
    } finally {
      running.forEach(task -> task.reply().cancel(true));
    }
    history.add(progress());
    return result(stop(cancellation.isRequested() || failure.isPresent()));
  }

  /** Returns why the cluster could not go on, if it could not. The result is valid all the same. */
  Optional<String> failure() {
    return failure;
  }

  private void supervise(Cancellation cancellation)
      throws InterruptedException, ExecutionException {
    int slots = 0;
    while (!cancellation.isRequested()) {
      if (collect() || slots != cluster.slots()) {
        slots = cluster.slots();
        handOut(slots - running.size());
      }
      if (running.isEmpty() || elapsed() > setup.settings().seconds() + GRACE_SECONDS) {
        cutShort |= !running.isEmpty();
        return;
      }
      observer.tick(this::activity, () -> result(Stop.INTERRUPTED));
      Thread.sleep(POLL_MILLIS);
    }
  }

  private void handOut(int idle) {
    double left = setup.settings().seconds() - elapsed();
    List<Order> orders = idle > 0 ? schedule.next(idle, left) : List.of();
    if (left > 0) {
      orders.forEach(order -> running.add(new Task(order, cluster.submit(order))));
    } else if (!orders.isEmpty()) {
      cutShort = true;
    }
  }

  /** Merges the replies that have come, and returns whether there were any. */
  private boolean collect() throws InterruptedException, ExecutionException {
    List<Task> ended = running.stream().filter(task -> task.reply().isDone()).toList();
    for (Task task : ended) {
      Reply reply = Wire.read(task.reply().get().get(0), Reply.class);
      running.remove(task);
      if (reply instanceof Reply.Value value) {
        band.offer(new Submission.Solved(value.lambda(), value.solution(units)));
        cost = cost.plus(new Stats(1, 0, 0, value.seconds(), value.seconds()));
      } else {
        merge((Order.Refine) task.order(), (Reply.Refined) reply);
      }
      schedule.done(task.order(), reply);
    }
    if (!ended.isEmpty()
        && (history.isEmpty() || elapsed() > 1.25 * history.get(history.size() - 1).seconds())) {
      history.add(progress());
    }
    return !ended.isEmpty();
  }

  private void merge(Order.Refine order, Reply.Refined reply) {
    witnesses.ifPresent(reply.witnesses()::forEach);
    band.offer(new Submission.Vouched(reply.findings(), reply.points()));
    if (setup.program().hasIntegers()) {
      // Most mixed-integer solves stop at a gap and give no exact point, but a closed band tells f.
      reply
          .findings()
          .forEach(
              finding ->
                  learnIfClosed(finding.interval().from(), units.objective() * reply.tolerance()));
    }
    if (reply.stop() == Stop.CONVERGED) {
      // With nothing left open, a task's notes explain nothing, and can only be warnings.
      warnings.addAll(reply.notes());
    }
    reply
        .notes()
        .forEach(
            note -> causes.computeIfAbsent(note, unused -> new IntervalSet()).add(order.span()));
    cost = cost.plus(reply.stats());
    cutShort |= reply.stop() == Stop.TIME_LIMIT && order.settings().intervals() > 0;
  }

  private void learnIfClosed(double lambda, double gap) {
    double lower = band.gate().at(Side.LOWER, lambda);
    double upper = band.gate().at(Side.UPPER, lambda);
    if (upper - lower <= gap) {
      band.learn(lambda, lower, upper);
    }
  }

  private List<Interval> unsettled() {
    return band.unsettled(setup.range(), band.tolerance());
  }

  private Stop stop(boolean interrupted) {
    Stop cause = interrupted ? Stop.INTERRUPTED : Stop.TIME_LIMIT;
    return band.stop(Optional.of(cause).filter(unused -> interrupted || cutShort));
  }

  private Result result(Stop stop) {
    IntervalSet open = new IntervalSet(unsettled());
    Stream<String> reasons =
        causes.entrySet().stream()
            .filter(
                cause ->
                    cause.getValue().toList().stream()
                        .anyMatch(span -> !open.touching(span).isEmpty()))
            .map(Map.Entry::getKey)
            .limit(MOST_NOTES);
    return band.result(Stream.concat(warnings.stream(), reasons).toList())
        .stop(stop)
        .stats(
            new Stats(
                cost.solves(),
                cost.intervals(),
                elapsed(),
                cost.busySeconds(),
                cost.solverSeconds()))
        .history(history)
        .build();
  }

  private Activity activity() {
    return band.activity(
        band.restsOn(2) ? Activity.Phase.TIGHTENING : Activity.Phase.FIRST_POINTS,
        cost.solves(),
        elapsed());
  }

  private Progress progress() {
    return activity().band();
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  static String firstLine(Throwable fault) {
    return Objects.requireNonNullElse(fault.getMessage(), fault.toString())
        .lines()
        .findFirst()
        .orElse("");
  }
}
