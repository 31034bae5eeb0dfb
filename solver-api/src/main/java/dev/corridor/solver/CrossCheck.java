package dev.corridor.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.backend.Deadline;
import dev.corridor.solver.backend.ForwardingSolver;
import dev.corridor.solver.backend.ProgramSession;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Has two checked back ends solve each mixed-integer program, and keeps the weaker bound. A program
 * is infeasible only if both say so. Linear programs go to the first alone: their claims have
 * witnesses.
 */
public final class CrossCheck extends ForwardingSolver {
  private final Solver second;
  private final Consumer<String> warnings;

  /** Returns the one solver to use for one back end or two, each of which is checked. */
  public static Solver of(Collection<Solver> backEnds, Consumer<String> warnings) {
    return backEnds.stream()
        .<Solver>map(CheckedSolver::new)
        .reduce((first, second) -> new CrossCheck(first, second, warnings))
        .orElseThrow();
  }

  private CrossCheck(Solver first, Solver second, Consumer<String> warnings) {
    super(first);
    this.second = second;
    this.warnings = warnings;
  }

  @Override
  public IncrementalSolver open(LinearProgram program) {
    if (!program.hasIntegers()) {
      return target().open(program);
    }
    return new ProgramSession(program) {
      @Override
      protected Solution solve(LinearProgram edited, @Nullable Vector start, Deadline deadline) {
        Solution own = search(target(), edited, Optional.ofNullable(start), deadline);
        if (own.bound().isEmpty() && own.status() != Status.INFEASIBLE) {
          return own;
        }
        Solution other = search(second, edited, own.primal(), deadline);
        return weaker(own, other, edited.sense().sign()).withWork(own.work() + other.work());
      }
    };
  }

  private static Solution search(
      Solver solver, LinearProgram program, Optional<Vector> start, Deadline deadline) {
    try (IncrementalSolver session = solver.open(program)) {
      start.ifPresent(session::setStart);
      return session.solve(deadline.options());
    }
  }

  private Solution weaker(Solution own, Solution other, double sign) {
    if (own.status() == Status.INFEASIBLE && other.status() == Status.INFEASIBLE) {
      return own;
    }
    Solution best =
        other.primal().isPresent() && !(sign * own.objective() <= sign * other.objective())
            ? other
            : own;
    double value = best.primal().isPresent() ? sign * best.objective() : POSITIVE_INFINITY;
    double first = bound(own, sign);
    double last = bound(other, sign);
    if (Math.max(first, last) > value + Tolerances.AGREEMENT * Tolerances.objectiveSize(value)) {
      warnings.accept(
          "in the cross-check one solver found a solution that the other had ruled out; the weaker bound was kept");
    } else if (other.status() == Status.FAILED || other.status() == Status.UNBOUNDED) {
      warnings.accept(
          "the second solver could not confirm a bound, which was left out: its program was "
              + other.describe());
    }
    boolean closed =
        best.isOptimal()
            && Stream.of(own, other)
                .allMatch(answer -> answer.isOptimal() || answer.status() == Status.INFEASIBLE);
    Solution joined =
        Solution.of(closed ? Status.OPTIMAL : Status.LIMIT)
            .withBound(sign * Math.min(value, Math.min(first, last)));
    return best.primal().map(x -> joined.withPrimal(x, best.objective())).orElse(joined);
  }

  /** Returns what a solver says that nothing is below, when minimising. */
  private static double bound(Solution answer, double sign) {
    if (answer.status() == Status.INFEASIBLE) {
      return POSITIVE_INFINITY;
    }
    return answer.bound().isPresent() ? sign * answer.bound().getAsDouble() : NEGATIVE_INFINITY;
  }
}
