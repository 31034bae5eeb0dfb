package dev.corridor.benchmark.internal;

import dev.corridor.analysis.Analysis;
import dev.corridor.analysis.Corridor;
import dev.corridor.core.InputException;
import dev.corridor.core.ParametricProgram;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What to run on each instance, and how.
 *
 * @param methods names or {@code auto}; none stands for each experiment's default
 * @param intervals each number of equal intervals for the tables
 * @param gap where the curve and the band stop, as a share of the spread
 * @param threads each number of threads for the band
 * @param sweepPoints the size of the band's rival; 0 for none
 * @param horizon where the curve ends, in cold solves
 */
public record Plan(
    Set<Experiment> experiments,
    List<String> solvers,
    List<String> methods,
    List<Integer> intervals,
    double gap,
    List<Integer> threads,
    int sweepPoints,
    int horizon,
    Conduct conduct) {
  static final String AUTO = "auto";
  static final String NONE = "none";

  /**
   * How runs are carried out and judged.
   *
   * @param timeLimit the cap on each run, in seconds
   * @param coldPoints how many cold solves the unit of time is the median of
   * @param warmUp the seconds to spend on a toy before a back end's first run
   * @param jobs how many instances run at once
   * @param anyBuild whether runs of another build count as done
   * @param requiredClosed the share that every band must close
   */
  public record Conduct(
      double timeLimit,
      int coldPoints,
      double warmUp,
      int jobs,
      boolean anyBuild,
      OptionalDouble requiredClosed) {
    public Conduct {
      require(timeLimit > 0, "--time-limit must be above 0");
      require(coldPoints >= 1, "--cold-points must be at least 1");
      require(warmUp >= 0, "--warm-up must be at least 0");
      require(jobs >= 1, "--jobs must be at least 1");
      require(
          requiredClosed.stream().allMatch(share -> share >= 0 && share <= 1),
          "--require-closed takes a share from 0 to 1");
    }
  }

  public Plan {
    require(
        !experiments.isEmpty() && !solvers.isEmpty() && !threads.isEmpty(),
        "--experiments, --solver and --threads each need a value");
    require(gap >= 0, "--gap must be at least 0");
    require(sweepPoints == 0 || sweepPoints >= 2, "--sweep-points must be 0 or at least 2");
    require(horizon >= 2, "--horizon must be at least 2");
    require(
        conduct.requiredClosed().isEmpty() || experiments.contains(Experiment.BAND),
        "--require-closed needs the experiment 'band'");
    solvers = solvers.stream().distinct().toList();
    methods = methods.stream().distinct().toList();
    intervals = intervals.stream().distinct().toList();
    threads = threads.stream().distinct().toList();
  }

  /** Refuses what no run could use, before any of them starts. */
  void check(Corridor corridor) {
    requireKnown("solver", solvers, corridor.solvers().keySet());
    requireKnown(
        "method",
        methods,
        Stream.concat(Stream.of(AUTO), corridor.methods().keySet().stream()).toList());
    Analysis trial = corridor.analysis(ParametricProgram.builder().build(), Recipe.RANGE);
    intervals.forEach(trial::intervals);
    threads.forEach(trial::threads);
  }

  private static void requireKnown(String kind, List<String> names, Collection<String> known) {
    names.forEach(
        name ->
            require(
                known.contains(name),
                "unknown "
                    + kind
                    + " '"
                    + Csv.oneLine(name)
                    + "'; choose from "
                    + String.join(", ", known)));
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new InputException(rule);
    }
  }
}
