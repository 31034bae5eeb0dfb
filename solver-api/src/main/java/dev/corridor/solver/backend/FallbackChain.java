package dev.corridor.solver.backend;

import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Status;
import dev.corridor.solver.Vector;
import dev.corridor.solver.internal.AnswerCheck;
import java.util.List;
import java.util.function.Predicate;

/**
 * Gets a dependable answer from libraries that are sometimes wrong. It tries algorithms in turn
 * until an optimum passes the check, and takes no library's word that a linear program has none.
 */
public final class FallbackChain {
  private final List<Algorithm> cold;

  /** Takes the algorithms to fall back on, which solve any linear program from scratch. */
  public FallbackChain(List<Algorithm> cold) {
    this.cold = List.copyOf(cold);
  }

  /** Solves a linear program, first with an algorithm that may remember an earlier solve. */
  public Solution solveLinear(LinearProgram program, Algorithm warm, Deadline deadline) {
    Solution answer = checked(warm, program, deadline);
    long work = answer.work();
    if (answer.status() == Status.FAILED) {
      answer = firstAnswer(program, deadline, FallbackChain::hasNoOptimum);
      work += answer.work();
    }
    if (hasNoOptimum(answer)) {
      answer = diagnose(program, deadline);
      work += answer.work();
    }
    return answer.withWork(work);
  }

  private Solution diagnose(LinearProgram program, Deadline deadline) {
    Diagnosis diagnosis = new Diagnosis(program, this::firstOptimum, deadline);
    Solution answer;
    try {
      if (diagnosis.isInfeasible()) {
        answer = Solution.of(Status.INFEASIBLE);
      } else {
        answer =
            diagnosis.hasRay() ? Solution.of(Status.UNBOUNDED) : firstOptimum(program, deadline);
      }
    } catch (Diagnosis.Undecided e) {
      answer = deadline.unanswered("no optimum was found, and the reason was " + e.getMessage());
    }
    return answer.withWork(answer.work() + diagnosis.work());
  }

  private Solution firstOptimum(LinearProgram program, Deadline deadline) {
    Solution answer = firstAnswer(program, deadline, other -> false);
    return hasNoOptimum(answer)
        ? Solution.failed("the library's \"" + answer.describe() + "\" could not be confirmed")
            .withWork(answer.work())
        : answer;
  }

  private Solution firstAnswer(LinearProgram program, Deadline deadline, Predicate<Solution> also) {
    Solution answer = Solution.failed("there is no other way to solve it");
    long work = 0;
    for (Algorithm algorithm : cold) {
      answer = checked(algorithm, program, deadline);
      work += answer.work();
      if (also.test(answer) || (answer.status() != Status.FAILED && !hasNoOptimum(answer))) {
        break;
      }
    }
    return answer.withWork(work);
  }

  private static boolean hasNoOptimum(Solution answer) {
    return answer.status() == Status.INFEASIBLE || answer.status() == Status.UNBOUNDED;
  }

  /**
   * Solves a mixed-integer program. Searches confuse unbounded with infeasible, so where the
   * relaxation has a ray the search is asked only for a feasible point.
   */
  public Solution solveInteger(LinearProgram program, Algorithm search, Deadline deadline) {
    Diagnosis diagnosis = new Diagnosis(program, this::firstOptimum, deadline);
    boolean ray;
    try {
      ray = diagnosis.hasRay();
    } catch (Diagnosis.Undecided e) {
      return deadline.unanswered("whether it is bounded was " + e.getMessage());
    }
    LinearProgram asked = ray ? program.withCost(Vector.zeros(program.cost().size()), 0) : program;
    Solution answer = checked(search, asked, deadline);
    long work = answer.work() + diagnosis.work();
    if (answer.status() == Status.UNBOUNDED) {
      answer = Solution.failed("the library's \"unbounded\" could not be confirmed");
    } else if (ray && answer.status() != Status.FAILED) {
      answer = Solution.of(answer.primal().isPresent() ? Status.UNBOUNDED : answer.status());
    }
    return answer.withWork(work);
  }

  /** Checks an answer while there is still another way to try. */
  private static Solution checked(Algorithm algorithm, LinearProgram program, Deadline deadline) {
    if (deadline.isOver()) {
      return deadline.cutShort();
    }
    try {
      return AnswerCheck.check(program, algorithm.solve(program, deadline), deadline.options());
    } catch (RuntimeException e) {
      return Solution.failed("the back end threw " + e);
    }
  }
}
