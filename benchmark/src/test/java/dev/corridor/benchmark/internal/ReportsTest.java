package dev.corridor.benchmark.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.corridor.core.Interval;
import dev.corridor.core.Piece;
import dev.corridor.core.Point;
import dev.corridor.core.Polynomial;
import dev.corridor.core.Result;
import dev.corridor.core.Side;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
  @TempDir Path out;

  private static Row run(Experiment experiment, String instance) {
    return Row.EMPTY
        .with(Column.SET, "s")
        .with(Column.INSTANCE, instance)
        .with(Column.EXPERIMENT, experiment.word())
        .with(Row.State.DONE);
  }

  private static Row band(String instance, int threads, double seconds, double sweep) {
    return run(Experiment.BAND, instance)
        .with(Column.THREADS, threads)
        .with(Column.SECONDS, seconds)
        .with(Column.SWEEP_SECONDS, sweep)
        .with(Column.SWEEP_POINTS, 100)
        .with(Column.SWEEP_REACHED, 100)
        .with(Column.CLOSED, 1)
        .with(Column.BUSY_SECONDS, 4)
        .with(Column.SOLVER_SECONDS, 3);
  }

  private List<String> cells(String file, int line, String... columns) {
    return Stream.of(columns).map(Fixtures.lines(out.resolve(file)).get(line)::get).toList();
  }

  @Test
  void ratiosLeaveOutQuickAndCappedSweepsAndSpeedUpsShortRuns() {
    Reports.write(
        List.of(
            band("a", 1, 1, 1),
            band("a", 2, 1, 1),
            band("b", 1, 6, 2),
            band("b", 2, 4, 2),
            band("c", 1, 13, 1).with(Column.CLOSED, 0.99),
            band("quick", 1, 4, 0.1),
            band("cut", 1, 1, 60).with(Column.SWEEP_REACHED, 7)),
        out);

    assertThat(
            cells(
                "band-sets.csv",
                0,
                "measured",
                "closed",
                "sweeps_capped",
                "ratios",
                "ratios_not_closed",
                "median_ratio",
                "p90_ratio",
                "ratios_above_10",
                "outside_solver"))
        .containsExactly("5", "4", "1", "3", "1", "3", "11", "1", "0.25");
    assertThat(cells("band-sets.csv", 1, "threads", "long_runs", "speed_up"))
        .containsExactly("2", "1", "1.5");
  }

  @Test
  void timeIsForOneIntervalInColdSolves() {
    Reports.write(
        List.of(
            run(Experiment.TABLES, "a")
                .with(Column.INTERVALS, 10)
                .with(Column.SECONDS, 20)
                .with(Column.ENDS_SECONDS, 5)
                .with(Column.COLD_SECONDS, 0.5)),
        out);

    assertThat(cells("tables.csv", 0, "time", "time_less_ends")).containsExactly("4", "3");
  }

  @Test
  void theCurveIsTheMedianOfTheLastGapsSeen() {
    Function<String, Row> curve =
        history ->
            run(Experiment.CURVE, history)
                .with(Column.HORIZON, 5)
                .with(Column.COLD_SECONDS, 2)
                .with(Column.HISTORY, history);
    Reports.write(
        List.of(curve.apply("1:8 5:1"), curve.apply("3:4 9:0.5"), curve.apply("6:2")), out);

    assertThat(Fixtures.lines(out.resolve("curve.csv")))
        .extracting(line -> line.get("cold_solves") + " " + line.get("median_gap"))
        .containsExactly("1 Infinity", "1.5 8", "2 8", "3 2", "5 1");
  }

  @Test
  void aBoundContradictsOnlyBeyondTheTolerance() {
    Interval range = new Interval(0, 1);
    Result band =
        Result.builder(Sense.MIN, range)
            .pieces(Side.LOWER, List.of(new Piece(range, Polynomial.of(1000), "m", true)))
            .build();
    References references =
        new References(
            List.of(
                new Point(0, Status.OPTIMAL, 999.9991),
                new Point(0.25, Status.OPTIMAL, 999.9989),
                new Point(0.5, Status.INFEASIBLE, POSITIVE_INFINITY),
                new Point(1, Status.UNBOUNDED, NEGATIVE_INFINITY)));

    assertThat(references.contradictions(band))
        .containsExactly(
            "at 0.25 the lower bound is 1000.0 and the reference 999.9989",
            "at 1.0 the lower bound is 1000.0 and the reference unbounded");
  }
}
