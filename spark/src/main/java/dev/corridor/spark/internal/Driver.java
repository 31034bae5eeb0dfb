package dev.corridor.spark.internal;

import dev.corridor.analysis.internal.Job;
import dev.corridor.core.Activity;
import dev.corridor.core.Interval;
import dev.corridor.core.Progress;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.core.band.IntervalSet;
import dev.corridor.gate.Evidence;
import dev.corridor.gate.NaturalProgram;
import dev.corridor.gate.Submission;
import dev.corridor.refinement.internal.Ledger;
import dev.corridor.refinement.internal.Observer;
import dev.corridor.refinement.internal.Setup;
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
import java.util.function.Function;
import java.util.stream.Stream;

/** One run on a cluster: keeps its slots busy, and merges each reply as it comes. */
final class Driver {
  private static final long POLL_MILLIS = 5;

  /** How long after the time limit the replies of tasks that it stopped are waited for. */
  private static final double GRACE_SECONDS = 5;

  private static final int MOST_NOTES = 10;

  private final Setup setup;
  private final Cluster cluster;
  private final Observer observer;
  private final Units units;
  private final Ledger ledger;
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
  Driver(Job job, Cluster cluster, double taskSeconds, Observer observer) {
    this.setup = job.setup();
    this.cluster = cluster;
    this.observer = observer;
    witnesses = observer.witnesses();
    NaturalProgram natural = new NaturalProgram(setup.program(), setup.range());
    units = natural.there();
    ledger = new Ledger(natural, setup.goal(), witnesses);
    job.start().offerTo(ledger::offer);
    schedule =
        setup.goal().intervals() > 0
            ? new GridSchedule(setup, ledger, cluster.slots())
            : new RefiningSchedule(setup, ledger, cluster.slots(), taskSeconds);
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
      if (running.isEmpty() || elapsed() > setup.goal().seconds() + GRACE_SECONDS) {
        cutShort |= !running.isEmpty();
        return;
      }
      observer.tick(this::activity, () -> result(Stop.INTERRUPTED));
      Thread.sleep(POLL_MILLIS);
    }
  }

  private void handOut(int idle) {
    double left = setup.goal().seconds() - elapsed();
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
        ledger.offer(new Submission.Solved(value.lambda(), value.solution(units)));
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
    ledger.offer(new Submission.Vouched(reply.findings(), reply.points()));
    if (setup.program().hasIntegers()) {
      // Most mixed-integer solves stop at a gap and give no exact point, but a closed band tells f.
      reply
          .findings()
          .forEach(
              finding ->
                  learnIfClosed(finding.interval().from(), ledger.toNatural(reply.tolerance())));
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
    cutShort |= reply.stop() == Stop.TIME_LIMIT && order.goal().intervals() > 0;
  }

  private void learnIfClosed(double lambda, double gap) {
    double lower = ledger.gate().at(Side.LOWER, lambda);
    double upper = ledger.gate().at(Side.UPPER, lambda);
    if (upper - lower <= gap) {
      ledger.learn(lambda, lower, upper);
    }
  }

  private List<Interval> unsettled() {
    return ledger.unsettled(setup.range());
  }

  private Stop stop(boolean interrupted) {
    boolean refines = setup.goal().intervals() == 0;
    if (refines && unsettled().isEmpty()) {
      return Stop.CONVERGED;
    }
    if (interrupted || cutShort) {
      return interrupted ? Stop.INTERRUPTED : Stop.TIME_LIMIT;
    }
    return refines ? Stop.RESOLUTION : Stop.INTERVALS;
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
    return ledger
        .result()
        .stop(stop)
        .stats(
            new Stats(
                cost.solves(),
                cost.intervals(),
                elapsed(),
                cost.busySeconds(),
                cost.solverSeconds()))
        .history(history)
        .notes(
            Stream.of(ledger.warnings().stream(), warnings.stream(), reasons)
                .flatMap(Function.identity())
                .distinct()
                .toList())
        .build();
  }

  private Activity activity() {
    return ledger.activity(
        ledger.knowsTolerance() ? Activity.Phase.TIGHTENING : Activity.Phase.FIRST_POINTS,
        cost.solves(),
        elapsed());
  }

  private Progress progress() {
    return ledger.progress(elapsed());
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
