package dev.corridor.benchmark.internal;

import static dev.corridor.benchmark.internal.Fixtures.ALL;
import static dev.corridor.benchmark.internal.Fixtures.hyperbola;
import static dev.corridor.benchmark.internal.Fixtures.lines;
import static dev.corridor.benchmark.internal.Fixtures.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.corridor.analysis.Corridor;
import dev.corridor.solver.Cancellation;
import dev.corridor.solver.Capability;
import dev.corridor.solver.IncrementalSolver;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Sense;
import dev.corridor.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkTest {
  private static final double CAP = 600;

  private final Corridor corridor =
      Corridor.create(
          new AbstractModule() {
            @Override
            protected void configure() {
              MapBinder<String, Solver> solvers =
                  MapBinder.newMapBinder(binder(), String.class, Solver.class);
              solvers
                  .addBinding("absent")
                  .toInstance(new Broken(Optional.of("/opt/secret/libabsent.so is missing")));
              solvers.addBinding("greedy").toInstance(new Broken(Optional.empty()));
            }
          });

  private record Broken(Optional<String> unavailable) implements Solver {
    @Override
    public String version() {
      return "0";
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of();
    }

    @Override
    public IncrementalSolver open(LinearProgram program) {
      throw new OutOfMemoryError();
    }
  }

  @TempDir Path folder;
  private Path index;
  private Path out;
  private IndexEntry first;

  @BeforeEach
  void addOneInstance() throws IOException {
    index = folder.resolve("index.csv");
    out = folder.resolve("out");
    first = Fixtures.add(index, "toys", hyperbola("first", Sense.MIN));
    Files.writeString(first.file(IndexEntry.TRUTH), "lambda,value\n1,1\n1.25,0.8\n2,0.5\n");
  }

  private Tally run(Plan plan) {
    return new Benchmark(corridor, out, message -> {}).run(index, ALL, plan, new Cancellation());
  }

  @Test
  void theTablesHoldTheErrorsThatTheMethodMustHave() {
    assertThat(run(plan(Experiment.TABLES, CAP, "highs")).problems()).isEmpty();

    // On [1, 1.5] and [1.5, 2] the constant bounds are f at the right ends and at the left ends.
    double lower = Math.sqrt((Math.pow(1 - 2 / 3.0, 2) + Math.pow(0.8 - 2 / 3.0, 2)) / 3) / 0.5;
    double upper = Math.sqrt((Math.pow(1 - 0.8, 2) + Math.pow(2 / 3.0 - 0.5, 2)) / 3) / 0.5;
    List<Csv.Line> table = lines(out.resolve("tables.csv"));
    assertThat(table)
        .extracting(line -> line.get("side") + line.get("availability"))
        .containsExactly("lower1", "upper1");
    assertThat(table.get(0).number("rmse")).isCloseTo(lower, within(1e-5));
    assertThat(table.get(1).number("rmse")).isCloseTo(upper, within(1e-5));
  }

  @Test
  void missingReferencesAreComputedOnceAndInTheProgramsSense() throws IOException {
    Fixtures.add(index, "toys", hyperbola("max", Sense.MAX));
    assertThat(run(plan(Experiment.BAND, CAP, "highs")).problems()).isEmpty();

    try (Stream<Path> kept = Files.list(out.resolve("references/toys"))) {
      assertThat(lines(kept.findAny().orElseThrow()))
          .hasSize(100)
          .allSatisfy(
              line ->
                  assertThat(line.number("value"))
                      .isCloseTo(-1 / line.number("lambda"), within(1e-9)));
    }
    assertThat(lines(out.resolve("bands.csv")))
        .extracting(
            line ->
                line.get("stop")
                    + line.get("closed")
                    + line.get("closed_by_index")
                    + line.get("open"))
        .containsExactly("converged110", "converged110");
    assertThat(run(plan(Experiment.BAND, CAP, "highs")).summary())
        .startsWith("2 runs (2 from earlier calls)");
  }

  @Test
  void aContradictionFailsEveryCallUntilTheDataChange() throws IOException {
    Files.writeString(
        first.file(IndexEntry.TRUTH), "lambda,value\n1,1.1\n1.25,infeasible\n2,0.5\n");
    for (int resumed = 0; resumed < 2; resumed++) {
      Tally tally = run(plan(Experiment.BAND, CAP, "highs"));
      assertThat(tally.summary())
          .isEqualTo("1 run (" + resumed + " from earlier calls): 1 done, 2 contradictions");
      assertThat(tally.problems()).singleElement().asString().contains("at 1.0 the upper bound");
    }
    Files.writeString(first.file(IndexEntry.TRUTH), "lambda,value\n1,1\n2,0.5\n");
    assertThat(run(plan(Experiment.BAND, CAP, "highs")).problems()).isEmpty();
    assertThat(out.resolve("report.md")).content().doesNotContain("Problems");
  }

  @Test
  void failuresAreRecordedWithoutPathsAndTheRestRuns() throws IOException {
    IndexEntry bad = Fixtures.add(index, "toys", hyperbola("bad", Sense.MIN));
    Files.writeString(bad.file(IndexEntry.TRUTH), "lambda,value\n1,one\n");

    assertThat(run(plan(Experiment.BAND, CAP, "absent", "greedy", "highs")).problems())
        .satisfiesExactly(
            problem -> assertThat(problem).endsWith("unavailable: libabsent.so is missing"),
            problem -> assertThat(problem).contains("greedy", "failed: out of memory"),
            problem ->
                assertThat(problem)
                    .endsWith("failed: toys/bad.truth.csv:2: value 'one' is not a finite number"));
    assertThat(lines(out.resolve("bands.csv")))
        .extracting(line -> line.get("stop"))
        .containsExactly("unavailable", "failed", "converged");
    for (String file : List.of("runs.csv", "report.md", "report.html")) {
      assertThat(out.resolve(file)).content().doesNotContain(folder.toString(), "secret");
    }

    Files.writeString(bad.file(IndexEntry.TRUTH), "lambda,value\n1,1\n");
    assertThat(run(plan(Experiment.BAND, CAP, "highs")).problems()).isEmpty();
    assertThat(out.resolve("report.md")).content().doesNotContain("'one'");
  }

  @Test
  void aTornLineIsRunAgainAndNothingElse() throws IOException {
    run(plan(Experiment.TABLES, CAP, "highs"));
    Path runs = out.resolve("runs.csv");
    String whole = Files.readString(runs);
    Files.writeString(runs, whole.substring(0, whole.length() - 3));

    assertThat(run(plan(Experiment.TABLES, CAP, "highs")).summary())
        .startsWith("2 runs (1 from earlier calls)");
    assertThat(lines(runs))
        .extracting(line -> line.get("side"))
        .containsExactly("", "lower", "upper");
  }

  @Test
  void aCappedRunIsMarkedAndGivesWayToAHigherCap() {
    assertThat(run(plan(Experiment.TABLES, 1e-9, "highs")).summary()).contains("2 capped");
    assertThat(lines(out.resolve("tables.csv")))
        .extracting(
            line ->
                List.of(
                    line.get("capped"),
                    line.get("availability"),
                    line.get("availability_uncapped")))
        .containsOnly(List.of("1", "0", ""));

    assertThat(run(plan(Experiment.TABLES, CAP, "highs")).summary())
        .contains("(0 from earlier calls): 2 done");
    assertThat(run(plan(Experiment.TABLES, 2 * CAP, "highs")).summary())
        .contains("(2 from earlier calls)");
    run(plan(Experiment.TABLES, 2e-9, "highs"));
    assertThat(lines(out.resolve("tables.csv")))
        .extracting(line -> line.get("availability_uncapped"))
        .containsExactly("1", "1");
  }

  @Test
  void anInterruptedCallLeavesReportsAndIsResumed() {
    Cancellation stop = new Cancellation();
    Tally tally =
        new Benchmark(corridor, out, message -> stop.request())
            .run(index, ALL, plan(Experiment.TABLES, CAP, "highs"), stop);

    assertThat(tally.problems()).singleElement().asString().startsWith("interrupted");
    assertThat(lines(out.resolve("tables.csv"))).hasSize(1);
    assertThat(run(plan(Experiment.TABLES, CAP, "highs")).summary())
        .startsWith("2 runs (1 from earlier calls)");
  }

  @Test
  void namesStayTextInEveryReport() throws IOException {
    Fixtures.add(index, "=<b>|*", hyperbola("@<i>,\"", Sense.MIN));
    run(plan(Experiment.BAND, CAP, "highs"));
    run(plan(Experiment.CURVE, CAP, "highs"));

    assertThat(out.resolve("report.html"))
        .content()
        .contains("=&lt;b&gt;|*", "<polyline")
        .doesNotContain("<b>", "<i>", "NaN");
    assertThat(out.resolve("report.md")).content().contains("=\\<b\\>\\|\\*").doesNotContain("<i>");
    for (String file : List.of("runs.csv", "bands.csv", "band-sets.csv", "curve.csv")) {
      assertThat(lines(out.resolve(file)))
          .extracting(line -> line.get("set"))
          .containsOnly("toys", "'=<b>|*");
    }
    assertThat(run(plan(Experiment.BAND, CAP, "highs")).summary())
        .contains("(2 from earlier calls)");
  }

  @Test
  void aFolderInUseOrAForeignFileIsLeftAlone() throws IOException {
    try (Journal unused = Journal.open(Files.createDirectories(out))) {
      assertThatThrownBy(() -> run(plan(Experiment.BAND, CAP, "highs")))
          .hasMessageContaining("another benchmark");
    }
    Files.writeString(out.resolve("runs.csv"), "my notes");
    assertThatThrownBy(() -> run(plan(Experiment.BAND, CAP, "highs")))
        .hasMessageContaining("choose another --out");
    assertThat(out.resolve("runs.csv")).hasContent("my notes");
  }

  @Test
  void aRunThatTheProcessDiedInTwiceIsNotStartedAgain() {
    Guard guard = new Guard(index, out);
    // A run inside a run finds the marks as a later process would.
    Row third =
        guard.run(
            Row.EMPTY,
            () ->
                guard.run(
                    Row.EMPTY, () -> guard.run(Row.EMPTY, () -> Row.EMPTY.with(Row.State.DONE))));

    assertThat(third.problem()).get().asString().contains("died twice");
    assertThat(out.resolve("unfinished")).isEmptyDirectory();
  }
}
