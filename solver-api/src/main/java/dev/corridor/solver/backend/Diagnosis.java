package dev.corridor.solver.backend;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.corridor.solver.Limits;
import dev.corridor.solver.LinearProgram;
import dev.corridor.solver.Solution;
import dev.corridor.solver.Tolerances;
import dev.corridor.solver.Vector;
import dev.corridor.solver.internal.LeastViolation;
import java.util.stream.IntStream;

/**
 * Decides "infeasible" and "unbounded" by two linear programs that always have an optimum, and
 * whose optima can therefore be checked: the least total violation of the rows, and the steepest
 * direction that no limit blocks.
 */
final class Diagnosis {
  /** The rounding in a violation, relative to the largest entry of the point. */
  private static final double ROUNDING = 1e-12;

  private final LinearProgram original;
  private final Algorithm checked;
  private final Deadline deadline;
  private long work;

  /** A question that the algorithm left open, with its outcome. */
  static final class Undecided extends Exception {
    private static final long serialVersionUID = 1;

    Undecided(Solution outcome) {
      super(outcome.describe(), null, false, false);
    }
  }

  Diagnosis(LinearProgram program, Algorithm checked, Deadline deadline) {
    original = program;
    this.checked = checked;
    this.deadline = deadline;
  }

  long work() {
    return work;
  }

  /** Returns whether the relaxation's rows are broken at every point within the column limits. */
  boolean isInfeasible() throws Undecided {
    LinearProgram program = new Equilibration(original, 1).program();
    Solution least = optimum(LeastViolation.of(program));
    return least.objective() > Tolerances.CLEAR + ROUNDING * least.primal().orElseThrow().norm();
  }

  /** Returns whether some direction improves the objective and meets no limit. */
  boolean hasRay() throws Undecided {
    if (IntStream.range(0, original.columns().size()).noneMatch(this::improvesWithoutLimit)) {
      return false;
    }
    LinearProgram program = new Equilibration(original, 1).program();
    LinearProgram cone =
        program
            .withRows(directions(program.rows(), POSITIVE_INFINITY))
            .withColumns(directions(program.columns(), 1));
    return optimum(cone).objective() < -Tolerances.CLEAR;
  }

  private boolean improvesWithoutLimit(int column) {
    double cost = original.sense().sign() * original.cost().get(column);
    Limits limits = original.columns();
    return cost != 0 && Double.isInfinite(cost > 0 ? limits.low(column) : limits.high(column));
  }

  private static Limits directions(Limits limits, double reach) {
    return new Limits(
        Vector.tabulate(limits.size(), k -> Double.isFinite(limits.low(k)) ? 0 : -reach),
        Vector.tabulate(limits.size(), k -> Double.isFinite(limits.high(k)) ? 0 : reach));
  }

  private Solution optimum(LinearProgram program) throws Undecided {
    Solution answer = checked.solve(program, deadline);
    work += answer.work();
    if (!answer.isOptimal()) {
      throw new Undecided(answer);
    }
    return answer;
  }
}
