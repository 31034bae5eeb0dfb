package dev.corridor.cli.internal;

import dev.corridor.analysis.Corridor;
import dev.corridor.analysis.Sweep;
import dev.corridor.core.Breaks;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.BandCsv;
import dev.corridor.report.Figures;
import dev.corridor.solver.SolveOptions;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description =
        "Solve at evenly spaced points with warm starts, which guarantees nothing between them.")
final class SweepCommand extends Subcommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "MODEL",
      description = "An MPS or LP file, or several exports of one model.")
  private List<Path> models = new ArrayList<>();

  @Mixin private RangeOptions range = new RangeOptions();
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private SolverOptions solver = new SolverOptions();

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The number of points, up to 1,000,000 (default: 100).")
  private int points = 100;

  @Option(
      names = "--abs-gap",
      paramLabel = "V",
      description = "With integers, how far above its proven bound a solve may stop (default: 0).")
  private double absoluteGap;

  @Mixin private TimeLimit limit = new TimeLimit();

  @Override
  public Integer call() {
    int count = Points.checked(points);
    limit.check();
    if (!(absoluteGap >= 0 && Double.isFinite(absoluteGap))) {
      throw new InputException("--abs-gap must be a number from 0 up, not " + absoluteGap);
    }
    Supplier<Corridor> corridor = solver.loadAhead();
    Interval whole = range.range(model.span());
    ParametricProgram program =
        limit.reading(model, () -> model.readParametric(models, whole, "λ", err()));
    Solver backEnd = corridor.get().solver(solver.name(), this::warn);
    out().println("lambda,value");
    long start = System.nanoTime();
    SolveOptions limits = limit.ofAll().withAbsoluteGap(absoluteGap);
    AtomicInteger done = new AtomicInteger();
    Set<String> obstacles = new HashSet<>();
    Breaks breaks = program.breaks(whole);
    Sweep.run(
        backEnd,
        program,
        whole,
        count,
        limits,
        (lambda, solution) -> {
          Optional<String> obstacle =
              breaks
                  .stepIn(new Interval(lambda, lambda))
                  .map(
                      step ->
                          "the data jumps somewhere in " + step + ", and is not known inside that")
                  .or(() -> solution.obstacle(program::rowName));
          obstacle.filter(obstacles::add).ifPresent(this::warn);
          boolean isBlocked = obstacle.isPresent() && !limits.cancellation().isRequested();
          boolean isCutShort =
              limit.isSet()
                  && !isBlocked
                  && EnumSet.of(Status.LIMIT, Status.CANCELLED).contains(solution.status());
          if (!isCutShort) {
            String word =
                (isBlocked ? Status.FAILED : solution.status()).name().toLowerCase(Locale.ROOT);
            out()
                .println(
                    BandCsv.number(lambda)
                        + ","
                        + (solution.isOptimal() && !isBlocked
                            ? BandCsv.number(solution.objective())
                            : word));
            out().flush();
            done.incrementAndGet();
          }
        });
    err()
        .printf(
            Locale.ROOT,
            "%s in %.3f s%n",
            Figures.count(done.get(), "point", "points"),
            (System.nanoTime() - start) / 1e9);
    if (done.get() < count) {
      warn(
          "the time limit ended the sweep, with "
              + Figures.count(count - done.get(), "point", "points")
              + " left");
    }
    return 0;
  }
}
