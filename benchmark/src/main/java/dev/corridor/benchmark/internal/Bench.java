package dev.corridor.benchmark.internal;

import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import dev.corridor.analysis.Sweep;
import dev.corridor.core.Interval;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.core.Stats;
import dev.corridor.core.Stop;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Measures runs on one instance and back end. What they are compared with (a cold solve, the sweep,
 * the intervals' ends) is timed here too, once, and copied into each row: so every ratio is of two
 * times from one process.
 */
final class Bench {
  private static final double SHORT_SECONDS = 0.5;

  private final Corridor corridor;
  private final Subject subject;
  private final String solver;
  private final Plan.Conduct conduct;
  private final Cancellation cancellation;
  private final Map<Integer, Result> ends = new HashMap<>();
  private @Nullable Cold cold;
  private @Nullable Rival rival;

  /** The median of the solves that finished, NaN if none did, and the time of them all. */
  private record Cold(double median, double total) {}

  /** A sweep: the points that it came through before its cap, and how many of them failed. */
  private record Rival(double seconds, long reached, long failed) {}

  /** The back end must be available, or the fallback would take its place. */
  Bench(
      Corridor corridor,
      Subject subject,
      String solver,
      Plan.Conduct conduct,
      Cancellation cancellation) {
    this.corridor = corridor;
    this.subject = subject;
    this.solver = solver;
    this.conduct = conduct;
    this.cancellation = cancellation;
  }

  Row measure(Row question) {
    if (cold == null) {
      cold = timeColdSolves();
    }
    Row row =
        question
            .with(Column.COLD_SECONDS, cold.median())
            .with(Column.LONGEST_SECONDS, cold.total());
    return row.is(Experiment.TABLES)
        ? tables(row)
        : row.is(Experiment.CURVE) ? curve(row) : band(row);
  }

  private Row tables(Row question) {
    int intervals = (int) question.number(Column.INTERVALS);
    Side side = Side.valueOf(question.text(Column.SIDE).toUpperCase(Locale.ROOT));
    String method = question.text(Column.METHOD);
    Result bare = ends.computeIfAbsent(intervals, this::timeEnds);
    Result result =
        analysis(side == Side.LOWER ? method : Plan.NONE, side == Side.UPPER ? method : Plan.NONE)
            .intervals(intervals)
            .run();
    double[] errors = subject.references().errors(result, side);
    double meanSquare =
        DoubleStream.of(errors)
            .map(error -> Math.pow(error / subject.spread(), 2))
            .average()
            .orElse(Double.NaN);
    return lasted(answer(question, result), bare.stats().seconds())
        .with(
            Column.ENDS_SECONDS,
            bare.stop() == Stop.INTERVALS ? bare.stats().seconds() : Double.NaN)
        .with(Column.AVAILABILITY, (double) errors.length / subject.references().finite().size())
        .with(Column.RMSE, subject.spread() > 0 ? Math.sqrt(meanSquare) : Double.NaN);
  }

  private Row curve(Row question) {
    double horizon = question.number(Column.HORIZON) * question.number(Column.COLD_SECONDS);
    boolean reachesHorizon = horizon < conduct.timeLimit();
    Result result =
        refinement(question)
            .timeLimit(duration(reachesHorizon ? horizon : conduct.timeLimit()))
            .run();
    Row row =
        answer(question, result)
            .with(Column.HISTORY, GapHistory.of(result, subject.spread()).text());
    return reachesHorizon ? row.with(Row.State.DONE) : row;
  }

  private Row band(Row question) {
    Row row = question;
    int points = (int) question.number(Column.SWEEP_POINTS);
    if (points > 0) {
      if (rival == null) {
        rival = timeSweep(points);
      }
      row =
          lasted(row, rival.seconds())
              .with(Column.SWEEP_SECONDS, rival.seconds())
              .with(Column.SWEEP_REACHED, (double) rival.reached())
              .with(Column.SWEEP_FAILED, (double) rival.failed());
    }
    Result result = refinement(question).run();
    double tolerance = question.number(Column.GAP) * subject.spread();
    return answer(row, result)
        .with(Column.CLOSED, result.closedShare())
        .with(
            Column.CLOSED_BY_INDEX,
            subject.spread() > 0
                ? result.toBuilder().tolerance(tolerance).build().closedShare()
                : Double.NaN)
        .with(Column.OPEN, share(result.open()))
        .with(Column.INFEASIBLE, share(result.infeasible()));
  }

  private double share(List<Interval> stretches) {
    return stretches.stream().mapToDouble(Interval::width).sum() / subject.range().width();
  }

  private Row answer(Row question, Result result) {
    Stats stats = result.stats();
    List<String> contradictions = subject.references().contradictions(result);
    return lasted(question, stats.seconds())
        .with(result.stop() == Stop.TIME_LIMIT ? Row.State.CAPPED : Row.State.DONE)
        .with(Column.STOP, result.stop().word())
        .with(Column.SECONDS, stats.seconds())
        .with(Column.BUSY_SECONDS, stats.busySeconds())
        .with(Column.SOLVER_SECONDS, stats.solverSeconds())
        .with(Column.SOLVES, (double) stats.solves())
        .with(Column.REFERENCES, subject.references().points().size())
        .with(Column.CONTRADICTIONS, contradictions.size())
        .with(
            Column.DETAIL,
            Stream.concat(contradictions.stream(), result.notes().stream()).findFirst().orElse(""));
  }

  private static Row lasted(Row row, double seconds) {
    return row.with(Column.LONGEST_SECONDS, Math.max(seconds, row.number(Column.LONGEST_SECONDS)));
  }

  private Analysis refinement(Row question) {
    String method = question.text(Column.METHOD);
    return analysis(method, method)
        .gap(question.number(Column.GAP))
        .threads((int) question.number(Column.THREADS));
  }

  private Analysis analysis(String lower, String upper) {
    return corridor
        .analysis(subject.program(), subject.range())
        .solver(solver)
        .lower(lower)
        .upper(upper)
        .threads(1)
        .timeLimit(duration(conduct.timeLimit()))
        .cancellation(cancellation);
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos((long) (seconds * 1e9));
  }

  /** This time is taken off every method's, so a short one is the median of three. */
  private Result timeEnds(int intervals) {
    Analysis bare = analysis(Plan.NONE, Plan.NONE).intervals(intervals);
    Result first = bare.run();
    return first.stats().seconds() > SHORT_SECONDS
        ? first
        : Stream.of(first, bare.run(), bare.run())
            .sorted(Comparator.comparingDouble(run -> run.stats().seconds()))
            .toList()
            .get(1);
  }

  private Cold timeColdSolves() {
    Solver backEnd = corridor.solver(solver, warning -> {});
    List<Double> times = new ArrayList<>();
    try (Deadline deadline = Deadline.after(conduct.timeLimit(), cancellation)) {
      for (int k = 0; k < conduct.coldPoints() && !deadline.isOver(); k++) {
        LinearProgram fixed =
            subject.program().at(subject.range().at((k + 0.5) / conduct.coldPoints()));
        double start = deadline.elapsed();
        if (References.isDecided(backEnd.solve(fixed, deadline.options()).status())) {
          times.add(deadline.elapsed() - start);
        }
      }
      return new Cold(Sample.of(times, Double::doubleValue).median(), deadline.elapsed());
    }
  }

  private Rival timeSweep(int points) {
    Solver backEnd = corridor.solver(solver, warning -> {});
    List<Status> endings = new ArrayList<>();
    try (Deadline deadline = Deadline.after(conduct.timeLimit(), cancellation)) {
      Sweep.run(
          backEnd,
          subject.program(),
          subject.range(),
          points,
          deadline.options(),
          (lambda, solution) -> endings.add(solution.status()));
      double seconds = deadline.elapsed();
      long failed = Collections.frequency(endings, Status.FAILED);
      return new Rival(
          seconds, failed + endings.stream().filter(References::isDecided).count(), failed);
    }
  }
}
