package dev.corridor.benchmark;

import dev.corridor.analysis.Corridor;
import dev.corridor.benchmark.internal.Benchmark;
import dev.corridor.benchmark.internal.Experiment;
import dev.corridor.benchmark.internal.Plan;
import dev.corridor.benchmark.internal.Selection;
import dev.corridor.benchmark.internal.Tally;
import dev.corridor.core.InputException;
import dev.corridor.solver.Cancellation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The options of {@code corridor benchmark} as a picocli mixin, and the experiments that they
 * describe. See docs/benchmark.md.
 */
public final class BenchmarkOptions {
  @Parameters(paramLabel = "INDEX.csv", description = "The list of instances.")
  private Path index;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the runs and the reports.")
  private Path folder;

  @Option(
      names = "--experiments",
      split = ",",
      paramLabel = "E",
      description = "Any of tables, curve and band (default: all).")
  private List<Experiment> experiments = new ArrayList<>(List.of(Experiment.values()));

  @Option(
      names = "--set",
      split = ",",
      paramLabel = "SET",
      description = "Only these sets; * and ? are wildcards.")
  private List<String> sets = new ArrayList<>();

  @Option(
      names = "--instance",
      split = ",",
      paramLabel = "NAME",
      description = "Only these instances, as NAME or SET/NAME; * and ? are wildcards.")
  private List<String> instances = new ArrayList<>();

  @Option(
      names = "--max-nonzeros",
      paramLabel = "N",
      description = "Only instances up to this size.")
  private long mostNonzeros = Long.MAX_VALUE;

  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "M",
      description = "Methods or auto (default: every method for tables; auto,coefwise for curve).")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = "--solver",
      split = ",",
      paramLabel = "NAME",
      description = "Back ends (default: highs).")
  private List<String> solvers = new ArrayList<>(List.of("highs"));

  @Option(
      names = "--intervals",
      paramLabel = "N",
      description = "tables: the number of equal intervals (default: 10).")
  private int intervals = 10;

  @Option(names = "--skip-single", description = "tables: leave out the extra run with N = 1.")
  private boolean skipSingle;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "curve, band: refine to this share of the spread (default: 0.01).")
  private double gap = 0.01;

  @Option(
      names = "--horizon",
      paramLabel = "N",
      description = "curve: stop after the time of N cold solves (default: 300).")
  private int horizon = 300;

  @Option(
      names = "--threads",
      split = ",",
      paramLabel = "N",
      description = "band: the numbers of threads (default: 1,2).")
  private List<Integer> threads = new ArrayList<>(List.of(1, 2));

  @Option(
      names = "--sweep-points",
      paramLabel = "N",
      description = "band: the size of the sweep; 0 skips it (default: 100).")
  private int sweepPoints = 100;

  @Option(
      names = "--require-closed",
      paramLabel = "SHARE",
      description = "band: exit with 1 if a band closes less of its range.")
  private @Nullable Double requiredClosed;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds for each run (default: 60).")
  private double seconds = 60;

  @Option(
      names = "--cold-points",
      paramLabel = "N",
      description = "Cold solves whose median is the unit of time (default: 5).")
  private int coldPoints = 5;

  @Option(
      names = "--warm-up",
      paramLabel = "S",
      description = "Seconds on a toy before a back end is timed (default: 3).")
  private double warmUp = 3;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Instances to run at once (default: 1).")
  private int jobs = 1;

  @Option(names = "--any-build", description = "Count runs from another build of corridor as done.")
  private boolean anyBuild;

  @Option(
      names = "--report-only",
      description = "Write the reports from the runs in DIR, and run nothing.")
  private boolean reportOnly;

  /**
   * Runs what the options ask for, and returns whether every check passed.
   *
   * @param corridor is asked once the options are known to be sound
   * @param out gets the problems and the summary
   * @param progress gets a line for each run, from any thread
   */
  public boolean run(
      Supplier<Corridor> corridor,
      Cancellation cancellation,
      Consumer<String> out,
      Consumer<String> progress) {
    OptionalDouble required =
        requiredClosed == null ? OptionalDouble.empty() : OptionalDouble.of(requiredClosed);
    Plan plan =
        new Plan(
            Set.copyOf(experiments),
            solvers,
            methods,
            skipSingle ? List.of(intervals) : List.of(intervals, 1),
            gap,
            threads,
            sweepPoints,
            horizon,
            new Plan.Conduct(seconds, coldPoints, warmUp, jobs, anyBuild, required));
    Benchmark benchmark = new Benchmark(corridor.get(), folder, progress);
    String written = "wrote " + folder.resolve("report.html") + ", report.md and the CSV files";
    if (reportOnly) {
      if (required.isPresent()) {
        throw new InputException(
            "--report-only checks nothing, so it cannot go with --require-closed");
      }
      benchmark.report();
      out.accept(written);
      return true;
    }
    Tally tally =
        benchmark.run(index, new Selection(sets, instances, mostNonzeros), plan, cancellation);
    tally.problems().forEach(out);
    out.accept(tally.summary());
    out.accept(written);
    return tally.problems().isEmpty();
  }
}
