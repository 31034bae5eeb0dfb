package dev.corridor.cli.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.analysis.Corridor;
import dev.corridor.core.InputException;
import dev.corridor.core.Interval;
import dev.corridor.core.ParametricProgram;
import dev.corridor.formats.BandCsv;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Solver;
import dev.corridor.solver.Status;
import dev.corridor.solver.backend.Deadline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Solve the model at one value of the parameter.")
final class SolveCommand extends Subcommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "MODEL",
      description = "An MPS or LP file, or several exports of one model.")
  private List<Path> models = new ArrayList<>();

  @Option(names = "--at", paramLabel = "λ", description = "The parameter's value (default: 0).")
  private @Nullable Double lambda;

  @Option(
      names = "--from",
      paramLabel = "A",
      description = "Where the first of two exports was written, or where --export starts.")
  private @Nullable Double from;

  @Option(
      names = "--to",
      paramLabel = "B",
      description = "Where the second was written, or where --export ends.")
  private @Nullable Double to;

  @Option(names = "--plan", description = "Also print the optimal solution, as 'solution' does.")
  private boolean printsPlan;

  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private TimeLimit limit = new TimeLimit();

  @Override
  public Integer call() {
    limit.check();
    Supplier<Corridor> corridor = solver.loadAhead();
    ParametricProgram program =
        limit.reading(model, () -> model.read(models, this::exportRange, "λ", err()));
    if (lambda == null && model.span().isPresent()) {
      throw new InputException("exports need --at, with a value in " + model.span().get());
    }
    double at = lambda == null ? 0 : lambda;
    model.requireDefined(program, new Interval(at, at));
    if (lambda != null && lambda != 0 && !model.isParametric(models)) {
      throw new InputException("--at needs --delta, --scale or a second export");
    }
    Solver backEnd = corridor.get().solver(solver.name(), this::warn);
    Deadline deadline = new Deadline(limit.ofOne());
    Solution solution = backEnd.solve(program.at(at), deadline.options());
    Optional<String> obstacle = solution.obstacle(program::rowName);
    if (obstacle.isPresent() && !deadline.isOver()) {
      Range known = Range.of(solution, program);
      err()
          .println(
              "error: the optimum is only known to lie between "
                  + BandCsv.number(known.lower())
                  + " and "
                  + BandCsv.number(known.upper())
                  + ", because "
                  + obstacle.get());
      return Main.FAILED;
    }
    if (solution.status() == Status.LIMIT && limit.isSet()) {
      obstacle.ifPresent(this::warn);
      printUnfinished(solution, program);
      return 0;
    }
    if (!EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)
        .contains(solution.status())) {
      err()
          .println("error: the model was " + solution.describe() + "; another --solver may manage");
      return Main.FAILED;
    }
    out().println("status: " + solution.describe());
    double infinity = program.sense().sign() * (solution.status() == Status.INFEASIBLE ? 1 : -1);
    out()
        .println(
            "objective: "
                + BandCsv.number(
                    solution.isOptimal() ? solution.objective() : infinity * POSITIVE_INFINITY));
    if (printsPlan && solution.isOptimal()) {
      SolutionCommand.print(
          IntStream.range(0, program.columns()).mapToObj(program::columnName).toList(),
          solution.primal().orElseThrow(),
          out());
    }
    return 0;
  }

  /** The best point is not printed as the objective, which a script would take for the optimum. */
  private void printUnfinished(Solution solution, ParametricProgram program) {
    Range known = Range.of(solution, program);
    out().println("status: time-limit");
    out().println("lower: " + BandCsv.number(known.lower()));
    out().println("upper: " + BandCsv.number(known.upper()));
  }

  /** Where an unfinished search leaves the optimum. */
  private record Range(double lower, double upper) {
    static Range of(Solution solution, ParametricProgram program) {
      double worst = program.sense().sign() * POSITIVE_INFINITY;
      double found = solution.primal().isPresent() ? solution.objective() : worst;
      double proved = solution.bound().orElse(-worst);
      return new Range(Math.min(found, proved), Math.max(found, proved));
    }
  }

  private Interval exportRange() {
    if (model.hasCommand() && from == null && to == null) {
      if (lambda == null) {
        throw new InputException("--export needs --at");
      }
      return new Interval(lambda, lambda);
    }
    if (from == null || to == null) {
      throw new InputException("exports need --from and --to, or --values");
    }
    Interval range = new Interval(from, to);
    if (lambda == null || !range.contains(lambda)) {
      throw new InputException("exports need --at, with a value in " + range);
    }
    return range;
  }
}
